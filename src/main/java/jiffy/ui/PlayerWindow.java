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
import jiffy.ui.browse.FileCommands;
import jiffy.ui.browse.FileDrop;
import jiffy.ui.browse.RecentFiles;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Menus;
import jiffy.ui.command.Prompts;
import jiffy.ui.command.Shortcuts;
import jiffy.ui.draft.DraftCommands;
import jiffy.ui.edit.ColourCommands;
import jiffy.ui.edit.EditCommands;
import jiffy.ui.edit.Editor;
import jiffy.ui.export.CatalogueAction;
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
    private final transient Commands commands = new Commands(this::bind);
    private final transient Prompts prompts;
    private final transient PaletteCommands palette;
    private final transient SpriteCommands sprites;
    private final Workspace workspace;
    private final transient WindowSlot slot;
    private final transient WindowGeometry geometry;
    private final transient SettingsSaver settingsSaver;
    private @Nullable Toast toast;

    PlayerWindow(
            Session session, Settings settings, SettingsFile settingsFile, Function<Component, Prompts> promptsFor) {
        this.session = session;
        prompts = promptsFor.apply(this);
        palette = new PaletteCommands(session);
        sprites = new SpriteCommands(session, prompts);
        // Before the workspace's watcher, so that the icons load while that builds the controls.
        session.window.painted.onChange(this::loadIcons);
        workspace = new Workspace(session, commands);
        setContentPane(workspace);

        setTransferHandler(new FileDrop(
                session, palette::apply, dropped -> new MakeAction(session, prompts, this).askOrOpen(dropped)));
        setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                commands.run(Command.QUIT);
            }
        });
        addWindowStateListener(event -> session.window.minimised.set((event.getNewState() & ICONIFIED) != 0));
        session.toast.onChange(this::buildToastOnce);
        Shortcuts.install(this, new KeyFeedback(session, commands)::run);
        // Before the geometry starts to watch the session, since it measures the parts.
        workspace.showParts();
        slot = new WindowSlot(settingsFile);
        geometry = new WindowGeometry(this, workspace, session, settings, slot.number());
        setJMenuBar(Menus.bar(commands, () -> RecentFiles.menu(session)));
        settingsSaver = new SettingsSaver(settingsFile, settings, session, geometry);
        ObservableValue.watchAll(
                () -> setTitle(session.file.get().map(this::titleFor).orElse("Jiffy")), session.file, session.position);
    }

    private void bind(Commands table) {
        WindowCommands.bind(this, session, table);
        table.bind(Command.SIZE_WINDOW, () -> geometry.followPicture());
        workspace.canvas().bind(table);
        new PlaybackCommands(session, table, prompts).bind();
        Editor editor = new Editor(session, prompts, this, () -> table.run(Command.END_DRAFT));
        new EditCommands(session, prompts, editor).bind(table);
        new ColourCommands(session, prompts, editor).bind(table);
        table.bind(Command.QUIT, () -> editor.endThen(this::dispose));
        new FileCommands(session).bind(table, prompts, editor::endThen);
        palette.bind(table, prompts);
        sprites.bind(table);
        new ExportCommands(session, prompts, this).bind(table);
        table.bind(Command.MAKE, () -> new MakeAction(session, prompts, this).ask(List.of()));
        RepaintCommands repainting = new RepaintCommands(session, prompts, this, editor);
        repainting.bind(table);
        new DraftCommands(session, editor, repainting).bind(table);
        new CatalogueAction(session, prompts, this).bind(table);
        new ExtractAction(session, prompts, this).bind(table);
    }

    /** Most runs show no toast, and building one takes 25 ms. */
    private void buildToastOnce() {
        if (toast == null) {
            toast = new Toast(session, prompts, workspace.centre());
            getLayeredPane().add(toast, JLayeredPane.MODAL_LAYER);
            toast.place();
        }
    }

    private String titleFor(OpenFile file) {
        String place = session.position
                .get()
                .map(among -> " (" + among.number() + " of " + among.count() + ")")
                .orElse("");
        return file.name() + place + " – Jiffy";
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
        // AWT ends the program after a second in which no window exists and no event comes. A timer does not count.
        addNotify();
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
                    getRootPane().paintImmediately(getRootPane().getVisibleRect());
                    session.window.ready.set(true);
                },
                failure -> {
                    session.showNotice(Notice.error("Icons", failure));
                    session.window.ready.set(true);
                });
    }

    /** Runs an action once the window has closed and its settings are stored. */
    void onClosed(Runnable action) {
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                if (isDisplayable()) {
                    return; // It has only lost or regained its borders.
                }
                session.repaint.get().ifPresent(open -> commands.run(Command.END_DRAFT));
                session.editing.set(Optional.empty());
                session.window.browsing.set(Optional.empty());
                session.opener.close();
                BackgroundTasks.close(slot);
                settingsSaver.saveThen(action);
            }
        });
    }
}
