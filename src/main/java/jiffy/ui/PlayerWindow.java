package jiffy.ui;

import java.awt.Component;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.function.Function;
import javax.swing.JFrame;
import javax.swing.JLayeredPane;
import javax.swing.Timer;
import jiffy.location.Location;
import jiffy.settings.Settings;
import jiffy.settings.SettingsFile;
import jiffy.settings.WindowSlot;
import jiffy.ui.browse.FileCommands;
import jiffy.ui.browse.FileDrop;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Menus;
import jiffy.ui.command.Prompts;
import jiffy.ui.command.Shortcuts;
import jiffy.ui.export.ExportCommands;
import jiffy.ui.export.ExtractAction;
import jiffy.ui.export.MakeAction;
import jiffy.ui.look.Icons;
import jiffy.ui.notice.KeyFeedback;
import jiffy.ui.notice.Toast;
import jiffy.ui.palette.PaletteCommands;
import jiffy.ui.palette.SpriteCommands;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Notice;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import jiffy.ui.transport.PlaybackCommands;

/** The main window. It only assembles parts, which communicate through the session and the commands. */
final class PlayerWindow extends JFrame {
    /** A file that takes longer to open gets its window first. */
    private static final int MAX_WAIT_MILLIS = 1500;

    private final transient Session session;
    private final transient Commands commands = new Commands();
    private final Workspace workspace;
    private final transient WindowSlot slot;
    private final transient WindowGeometry geometry;
    private final transient SettingsSaver settingsSaver;

    PlayerWindow(Session session, Settings settings, SettingsFile settingsFile, Function<Component, Prompts> asker) {
        this.session = session;
        Prompts prompts = asker.apply(this);
        FileCommands files = new FileCommands(session);
        PaletteCommands palette = new PaletteCommands(session);
        files.bind(commands, prompts);
        palette.bind(commands, prompts);
        SpriteCommands sprites = new SpriteCommands(session, prompts);
        sprites.bind(commands);
        new MakeAction(session, prompts, this).bind(commands);
        new ExtractAction(session, prompts, this).bind(commands);
        new PlaybackCommands(session, commands, prompts).bind();
        new ExportCommands(session, prompts, this).bind(commands);
        WindowCommands.bind(this, session, commands);
        workspace = new Workspace(session, commands);
        setContentPane(workspace);
        setJMenuBar(Menus.bar(commands, files::recentMenu, () -> sprites.civilisationMenu(commands)));
        setTransferHandler(new FileDrop(session, palette::apply));
        setDefaultCloseOperation(DISPOSE_ON_CLOSE);
        session.window.painted.onChange(
                () -> getLayeredPane().add(new Toast(session, prompts, workspace.centre()), JLayeredPane.MODAL_LAYER));
        session.window.painted.onChange(this::loadIcons);
        Shortcuts.install(this, new KeyFeedback(session, commands)::run);
        FullScreen.install(this, workspace, session);
        slot = new WindowSlot(settingsFile);
        geometry = new WindowGeometry(this, workspace, session, settings, slot.number());
        commands.bind(Command.SIZE_WINDOW, geometry::followPicture);
        settingsSaver = new SettingsSaver(settingsFile, session, geometry);
        ObservableValue.watchAll(
                () -> setTitle(session.file.get().map(this::titleFor).orElse("Jiffy")), session.file, session.playlist);
    }

    private String titleFor(OpenFile file) {
        List<Location> list = session.playlist.get();
        int place = list.indexOf(file.location());
        return file.name() + (place < 0 ? "" : " (" + (place + 1) + " of " + list.size() + ")") + " – Jiffy";
    }

    Session session() {
        return session;
    }

    Commands commands() {
        return commands;
    }

    /** Shows the window. If a file is being opened, it waits for that first, so that it appears at the right size. */
    void showWhenReady() {
        if (!session.opening.get()) {
            appear();
            return;
        }
        Timer showTimeout = new Timer(MAX_WAIT_MILLIS, event -> appear());
        showTimeout.setRepeats(false);
        showTimeout.start();
        session.opening.onChange(() -> {
            if (showTimeout.isRunning()) {
                showTimeout.stop();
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
        BackgroundTasks.run(
                Icons::load,
                images -> {
                    setIconImages(images);
                    repaint();
                },
                failure -> session.showNotice(Notice.error("Icons", failure)));
    }

    /** Runs an action once the window has closed and its settings are stored. */
    void onClosed(Runnable action) {
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                session.close();
                BackgroundTasks.close(slot);
                settingsSaver.saveThen(action);
            }
        });
    }
}
