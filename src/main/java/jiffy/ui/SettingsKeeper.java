package jiffy.ui;

import java.util.List;
import javax.swing.Timer;
import jiffy.settings.Settings;
import jiffy.settings.SettingsFile;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Latest;
import jiffy.ui.state.Value;

/** Stores the settings shortly after they change, off the event thread, and once more on closing. */
final class SettingsKeeper {
    private static final int SETTLE_MILLIS = 1500;

    private final SettingsFile file;
    private final Choices choices;
    private final WindowGeometry geometry;
    private final Latest writing = new Latest();
    private final Timer settle = new Timer(SETTLE_MILLIS, event -> saveThen(() -> {}));

    SettingsKeeper(SettingsFile file, Choices choices, WindowGeometry geometry) {
        this.file = file;
        this.choices = choices;
        this.geometry = geometry;
        for (Value<?> stored : List.of(
                choices.lightTheme,
                choices.paletteVisible,
                choices.inspectorVisible,
                choices.squarePixels,
                choices.recentFiles)) {
            stored.onChange(settle::restart);
        }
    }

    /** The action runs whether or not the file could be written. */
    void saveThen(Runnable action) {
        settle.stop();
        Settings settings = new Settings(
                geometry.remembered(),
                geometry.isMaximised(),
                choices.lightTheme.get(),
                choices.paletteVisible.get(),
                choices.inspectorVisible.get(),
                choices.squarePixels.get(),
                choices.recentFiles.get());
        writing.run(superseded -> file.write(settings), written -> action.run(), failure -> action.run());
    }
}
