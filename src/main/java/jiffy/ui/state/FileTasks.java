package jiffy.ui.state;

import java.awt.EventQueue;
import java.awt.Toolkit;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Timer;
import jiffy.engine.FrameScan;
import jiffy.engine.PaletteHistory;
import jiffy.io.Failures;
import jiffy.io.source.ByteSource;
import jiffy.play.playback.AudioOutput;
import jiffy.play.playback.Clock;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.playback.Player;
import org.jspecify.annotations.Nullable;

/**
 * What runs for an open file: its player, the scan of all its frames, and a watch on the disk. They report to the
 * session.
 */
final class FileTasks implements Player.Listener {
    private static final int WATCH_MILLIS = 1000;

    private final Session session;
    private final OpenFile file;
    private final LatestTaskRunner scanning = new LatestTaskRunner();
    private final LatestTaskRunner checking = new LatestTaskRunner();
    private final Timer watch = new Timer(WATCH_MILLIS, event -> checkDisk());
    private final OverdueFrames overdue = new OverdueFrames();
    private @Nullable Player player;
    private @Nullable Runnable onFirstFrame;

    /**
     * @param firstCommands are given to the player before it starts
     * @param onFirstFrame is run once the player's first frame and the controls have been painted
     */
    FileTasks(
            Session session, OpenFile file, AudioOutput audio, Consumer<Player> firstCommands, Runnable onFirstFrame) {
        this.onFirstFrame = onFirstFrame;
        this.session = session;
        this.file = file;
        if (file.hasPicture()) {
            int frame = file.firstFrame().orElseThrow().frame();
            player = Player.start(
                    file.animation(), frame, session.playMode(), Clock.system(), audio, this, firstCommands);
            overdue.start(player, session.overduePainter.get());
        }
        PaletteHistory history = new PaletteHistory(file.document().frameCount());
        session.paletteHistory.set(Optional.of(history).filter(any -> file.hasPalette()));
        publish(FrameScan.beforeScan(file.document()));
        scanning.run(
                superseded -> Optional.ofNullable(FrameScan.of(file.animation(), history, superseded)),
                found -> found.ifPresent(this::publish),
                this::reportUnreadable);
        // A repaint replaces its own file with every stroke, and shows the new one by itself.
        if (!file.isSubstituted()) {
            watch.start();
        }
    }

    void command(Consumer<Player> command) {
        Optional.ofNullable(player).ifPresent(command);
    }

    void stop() {
        scanning.cancel();
        checking.cancel();
        watch.stop();
        overdue.close();
        command(Player::close);
        player = null;
    }

    private void publish(FrameScan found) {
        boolean alreadyWarned = session.scan.get().filter(FrameScan::isDamaged).isPresent();
        session.scan.setAndNotify(Optional.of(found));
        if (found.isDamaged() && !alreadyWarned) {
            String text =
                    "This file is damaged. " + file.describe(found.problems().get(0));
            session.showNotice(new Notice(Notice.Severity.WARNING, text, Notice.Action.SHOW_PROBLEMS));
        }
    }

    private void checkDisk() {
        ByteSource source = file.animation().source();
        checking.run(
                superseded -> {
                    source.requireUnchanged();
                    return source.isReplaced();
                },
                replaced -> {
                    if (replaced) {
                        offerReload(
                                Notice.Severity.INFO,
                                "Another file now has this name. The one that was opened is still shown.");
                    }
                },
                this::reportUnreadable);
    }

    private void reportUnreadable(Throwable failure) {
        offerReload(Notice.Severity.ERROR, Failures.report(failure));
    }

    private void offerReload(Notice.Severity severity, String sentence) {
        watch.stop();
        session.showNotice(new Notice(severity, file.name() + ": " + sentence, Notice.Action.RELOAD));
    }

    @Override
    public void frameReady() {
        post(() -> command(
                running -> running.collect(this::display, early -> session.upcoming.setAndNotify(Optional.of(early)))));
        overdue.frameReady();
    }

    private void display(DecodedFrame frame) {
        session.upcoming.setAndNotify(Optional.empty());
        session.displayed.setAndNotify(Optional.of(frame));
        session.playing.set(frame.isPlaying());
        // X11 buffers drawing, so without a flush after their repaints the controls would lag a frame behind the
        // picture.

        EventQueue.invokeLater(Toolkit.getDefaultToolkit()::sync);
        if (onFirstFrame != null) {
            post(onFirstFrame);
            onFirstFrame = null;
        }
    }

    @Override
    public void reachedEnd() {
        post(() -> session.endsReached.set(session.endsReached.get() + 1));
    }

    @Override
    public void failed(Throwable cause) {
        post(() -> {
            session.pause();
            reportUnreadable(cause);
        });
    }

    @Override
    public void soundUnavailable() {
        String sentence = "No audio device can play this file's sound, so it plays without.";
        file.document().problems().note(sentence);
        post(() -> {
            session.showToast(sentence);
            session.scan.set(session.scan.get().map(found -> found.withProblemsOf(file.document())));
        });
    }

    /** Brings a player's event to the event thread, and drops it if the file has been closed meanwhile. */
    private void post(Runnable event) {
        EventQueue.invokeLater(() -> command(running -> event.run()));
    }
}
