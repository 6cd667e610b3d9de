package jiffy.ui;

import java.awt.Component;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JFrame;
import javax.swing.JLayeredPane;
import javax.swing.Timer;
import jiffy.desktop.settings.Settings;
import jiffy.desktop.settings.SettingsFile;
import jiffy.desktop.settings.WindowSlot;
import jiffy.files.location.Location;
import jiffy.ui.browse.FileCommands;
import jiffy.ui.browse.FileDrop;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Menus;
import jiffy.ui.command.Prompts;
import jiffy.ui.command.Shortcuts;
import jiffy.ui.export.ExportCommands;
import jiffy.ui.export.ExtractAction;
import jiffy.ui.look.Icons;
import jiffy.ui.make.MakeAction;
import jiffy.ui.notice.KeyFeedback;
import jiffy.ui.notice.Toast;
import jiffy.ui.palette.PaletteCommands;
import jiffy.ui.repaint.RepaintCommands;
import jiffy.ui.sprite.SpriteCommands;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Notice;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import jiffy.ui.transport.PlaybackCommands;
import org.jspecify.annotations.Nullable;

/** The main window. It only assembles parts, which communicate through the session and the commands. */
final class PlayerWindow extends JFrame {
    /** If the file takes longer than this to open, the window appears without it. */
    private static final int MAX_WAIT_MILLIS = 1500;

    private final transient Session session;
    private final transient Commands commands = new Commands();
    private final Workspace workspace;
    private final transient WindowSlot slot;
    private final transient WindowGeometry geometry;
    private final transient SettingsSaver settingsSaver;
    private @Nullable Toast toast;

    PlayerWindow(
            Session session, Settings settings, SettingsFile settingsFile, Function<Component, Prompts> promptsFor) {
        this.session = session;
        Prompts prompts = promptsFor.apply(this);
        FileCommands files = new FileCommands(session);
        PaletteCommands palette = new PaletteCommands(session);
        SpriteCommands sprites = new SpriteCommands(session, prompts);
        WindowCommands.bind(this, session, commands);
        commands.bindOnDemand(() -> new PlaybackCommands(session, commands, prompts).bind());
        commands.bindOnDemand(() -> files.bind(commands, prompts));
        commands.bindOnDemand(() -> {
            palette.bind(commands, prompts);
            sprites.bind(commands);
        });
        commands.bindOnDemand(() -> new ExportCommands(session, prompts, this).bind(commands));
        commands.bindOnDemand(() -> {
            commands.bind(Command.MAKE, () -> new MakeAction(session, prompts, this).ask(List.of()));
            new RepaintCommands(session, prompts, this).bind(commands);
            new ExtractAction(session, prompts, this).bind(commands);
        });
        workspace = new Workspace(session, commands);
        setContentPane(workspace);

        setTransferHandler(new FileDrop(
                session, palette::apply, dropped -> new MakeAction(session, prompts, this).askOrOpen(dropped)));
        setDefaultCloseOperation(DISPOSE_ON_CLOSE);
        session.toast.onChange(() -> buildToastOnce(prompts));
        session.window.painted.onChange(this::loadIcons);
        Shortcuts.install(this, new KeyFeedback(session, commands)::run);
        FullScreen.install(this, workspace, session);
        slot = new WindowSlot(settingsFile);
        geometry = new WindowGeometry(this, workspace, session, settings, slot.number());
        commands.bind(Command.SIZE_WINDOW, geometry::followPicture);
        setJMenuBar(Menus.bar(commands, files::recentMenu));
        settingsSaver = new SettingsSaver(settingsFile, session, geometry);
        ObservableValue.watchAll(
                () -> setTitle(session.file.get().map(this::titleFor).orElse("Jiffy")), session.file, session.playlist);
    }

    /** Most runs show no toast, and building one takes 25 ms. */
    private void buildToastOnce(Prompts prompts) {
        if (toast == null) {
            toast = new Toast(session, prompts, workspace.centre());
            getLayeredPane().add(toast, JLayeredPane.MODAL_LAYER);
            toast.place();
        }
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
                    Preloader.start(
                            this,
                            commands,
                            List.of(
                                    () -> Optional.of(workspace.palette()),
                                    () -> Optional.of(workspace.inspector()),
                                    () -> ExportCommands.sampleForm(session, this)));
                },
                failure -> session.showNotice(Notice.error("Icons", failure)));
    }

    /** Runs an action once the window has closed and its settings are stored. */
    void onClosed(Runnable action) {
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                session.repaint.get().ifPresent(open -> commands.run(Command.END_REPAINT));
                session.opener.close();
                BackgroundTasks.close(slot);
                settingsSaver.saveThen(action);
            }
        });
    }
}
