package jiffy.ui;

import java.awt.Component;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.function.Function;
import javax.swing.JFrame;
import javax.swing.Timer;
import jiffy.settings.Settings;
import jiffy.settings.SettingsFile;
import jiffy.ui.browse.FileCommands;
import jiffy.ui.browse.FileDrop;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Menus;
import jiffy.ui.command.Prompts;
import jiffy.ui.command.Shortcuts;
import jiffy.ui.export.ExportCommands;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Theme;
import jiffy.ui.notice.Toast;
import jiffy.ui.palette.PaletteCommands;
import jiffy.ui.state.Background;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;
import jiffy.ui.transport.PlaybackCommands;

/** The main window. It only assembles parts, which talk through the session, the choices and the commands. */
final class PlayerWindow extends JFrame {
    /** A file that takes longer to open gets its window first. */
    private static final int LONGEST_WAIT_MILLIS = 1500;

    private final transient Session session;
    private final transient Choices choices;
    private final transient Commands commands = new Commands();
    private final Workspace workspace;
    private final transient WindowGeometry geometry;
    private final transient SettingsKeeper keeper;

    private PlayerWindow(
            Session session,
            Choices choices,
            Settings settings,
            SettingsFile file,
            Function<Component, Prompts> asker) {
        this.session = session;
        this.choices = choices;
        Prompts prompts = asker.apply(this);
        FileCommands files = new FileCommands(session, choices);
        PaletteCommands palette = new PaletteCommands(session, choices);
        files.bind(commands, prompts);
        palette.bind(commands, prompts);
        new PlaybackCommands(session, choices, commands, prompts).bind();
        new ExportCommands(session, choices, prompts, this).bind(commands);
        WindowCommands.bind(this, session, choices, commands);
        workspace = new Workspace(session, choices, commands);
        setContentPane(workspace);
        setJMenuBar(Menus.bar(commands, files::recentMenu));
        setTransferHandler(new FileDrop(session, palette::apply));
        setDefaultCloseOperation(DISPOSE_ON_CLOSE);
        Toast.install(session, workspace.centre(), getLayeredPane());
        choices.windowPainted.onChange(this::loadIcons);
        Shortcuts.install(this, commands);
        FullScreen.install(this, workspace, choices);
        geometry = new WindowGeometry(this, workspace, session, choices, settings);
        commands.bind(Command.SIZE_WINDOW, geometry::followPicture);
        keeper = new SettingsKeeper(file, choices, geometry);
        session.media.watch(media ->
                setTitle(media.map(open -> open.origin().name() + " – Jiffy").orElse("Jiffy")));
    }

    static PlayerWindow create(
            Session session,
            Choices choices,
            Settings settings,
            SettingsFile file,
            Function<Component, Prompts> asker) {
        Theme.apply(choices.lightTheme.get());
        return new PlayerWindow(session, choices, settings, file, asker);
    }

    Session session() {
        return session;
    }

    Choices choices() {
        return choices;
    }

    Commands commands() {
        return commands;
    }

    /** Shows the window, if a file is on its way then once that has come, so that it appears at its proper size. */
    void showWhenReady() {
        if (!session.opening.get()) {
            appear();
            return;
        }
        Timer impatience = new Timer(LONGEST_WAIT_MILLIS, event -> appear());
        impatience.setRepeats(false);
        impatience.start();
        session.opening.onChange(() -> {
            if (impatience.isRunning()) {
                impatience.stop();
                appear();
            }
        });
    }

    private void appear() {

        geometry.place();
        workspace.canvas().requestFocusInWindow();
        setVisible(true);
    }

    private void loadIcons() {
        Background.run(
                Icons::load,
                images -> {
                    setIconImages(images);
                    repaint();
                },
                failure -> session.tell(Notice.error("Icons", failure)));
    }

    /** Runs an action once the window has closed and its settings are stored. */
    void onClosed(Runnable action) {
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                session.close();
                keeper.saveThen(action);
            }
        });
    }
}
