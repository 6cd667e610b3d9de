package jiffy.ui;

import javax.swing.Timer;
import jiffy.desktop.settings.Settings;
import jiffy.desktop.settings.SettingsFile;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.Session;

/** Stores the settings shortly after they change, off the event thread, and once more on closing. */
final class SettingsSaver {
    private static final int SAVE_DELAY_MILLIS = 1500;

    private final SettingsFile file;
    private final Session session;
    private final WindowGeometry geometry;
    private final LatestTaskRunner writing = new LatestTaskRunner();
    private final Timer saveTimer = new Timer(SAVE_DELAY_MILLIS, event -> saveThen(() -> {}));

    /** What the file last had from this window. Only the writing task uses it, and one of those runs at a time. */
    private volatile Settings saved;

    SettingsSaver(SettingsFile file, Settings read, Session session, WindowGeometry geometry) {
        saved = read;
        this.file = file;
        this.session = session;
        this.geometry = geometry;
        saveTimer.setRepeats(false);
        session.preferences.onChange(saveTimer::restart);
    }

    /** Saves now, and then runs an action, whether or not the file could be written. */
    void saveThen(Runnable action) {
        saveTimer.stop();
        Settings settings = session.preferences.toSettings(geometry.remembered(), geometry.isMaximised());
        writing.run(superseded -> write(settings), written -> action.run(), failure -> action.run());
    }

    private boolean write(Settings settings) {
        boolean written = file.write(saved, settings);
        if (written) {
            saved = settings;
        }
        return written;
    }
}
