package jiffy.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jiffy.settings.Settings;

/** The choices that are saved between runs. */
public final class Preferences {
    public final ObservableValue<Boolean> squarePixels;
    public final ObservableValue<Boolean> lightTheme;
    public final ObservableValue<Boolean> paletteVisible;
    public final ObservableValue<Boolean> inspectorVisible;
    public final ObservableValue<List<Path>> recentFiles;

    Preferences(Settings settings) {
        squarePixels = new ObservableValue<>(settings.squarePixels());
        lightTheme = new ObservableValue<>(settings.lightTheme());
        paletteVisible = new ObservableValue<>(settings.paletteVisible());
        inspectorVisible = new ObservableValue<>(settings.inspectorVisible());
        recentFiles = new ObservableValue<>(settings.recentFiles());
    }

    void addRecent(Path file) {
        recentFiles.set(Stream.concat(Stream.of(file), recentFiles.get().stream())
                .distinct()
                .limit(Settings.MAX_RECENT)
                .toList());
    }
}
