package jiffy.ui;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import jiffy.fixture.TestAnimation;
import jiffy.play.render.EntryRange;
import jiffy.ui.command.Command;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The picture moves on while the event thread is held up, as it is by a panel or a dialog on its first use. */
@Tag("alsoAt200Percent")
class BusyWindowTest extends WindowHarness {
    private static final int FRAMES = 6;

    private void play() throws IOException {
        launch(write(
                "clip.flc",
                TestAnimation.counting(64, 48, FRAMES).flc().speed(100).build()));
        expectFrameOnScreen(2);
    }

    /** Runs checks while the event thread is stuck, just after it has run an action. They cannot ask it anything. */
    private void whileBusyAfter(Runnable action, Runnable checks) {
        Semaphore stuck = new Semaphore(0);
        Semaphore released = new Semaphore(0);
        EventQueue.invokeLater(() -> {
            action.run();
            stuck.release();
            released.acquireUninterruptibly();
        });
        stuck.acquireUninterruptibly();
        try {
            checks.run();
        } finally {
            released.release();
        }
    }

    private int colourAt(Point point) {
        return robot.getPixelColor(point.x, point.y).getRGB();
    }

    private void expectFrameAt(Point point, int frame) {
        eventually(() -> assertThat(colourAt(point)).inHexadecimal().isEqualTo(TestAnimation.colourOf(frame + 1)));
    }

    private void expectALapAt(Point point) {
        IntStream.of(0, 2, 4, 0).forEach(frame -> expectFrameAt(point, frame));
    }

    private int[] capture(Rectangle area) {
        return robot.createScreenCapture(area).getRGB(0, 0, area.width, area.height, null, 0, area.width);
    }

    private static Rectangle areaOf(JComponent part) {
        return callOnEdt(() -> new Rectangle(part.getLocationOnScreen(), part.getSize()));
    }

    @Test
    void thePictureMovesOnAndTheControlsCatchUp() throws IOException {
        play();
        Point middle = place("Picture", 0.6, 0.6);

        whileBusyAfter(() -> session.playback.loop.set(false), () -> expectFrameAt(middle, FRAMES - 1));

        expectText("Frame", "6 / 6");
        expectFrameOnScreen(FRAMES - 1);
    }

    @Test
    void everyPixelIsWhatTheEventThreadWouldHavePainted() throws IOException {
        launchPaused(TestAnimation.random(70, 61, 47, 9).flc().speed(30).build());
        runOnEdt(() -> {
            session.playback.loop.set(false);
            session.view.zoom.set(5);
            session.view.diffVisible.set(true);
            session.view.selection.set(Optional.of(new EntryRange(0, 127)));
            session.view.toggleTransparent(200);
        });
        press("END");
        expectFrame(8);
        expect(() -> assertThat(session.toast.get()).isEmpty());
        robot.waitForIdle();
        Rectangle area = areaOf(find("Picture"));
        int[] last = capture(area);
        press("HOME");
        expectFrame(0);
        robot.waitForIdle();
        assertThat(Arrays.mismatch(last, capture(area))).isNotNegative();

        whileBusyAfter(
                () -> session.command(player -> player.setPlaying(true)),
                () -> eventually(
                        () -> assertThat(Arrays.mismatch(last, capture(area))).isEqualTo(-1)));
    }

    @Test
    void aFrameThatWasCollectedBeforeAStallNeverCoversANewerOne() throws IOException {
        launchPaused(TestAnimation.counting(64, 48, 200).flc().speed(14).build());
        Point middle = place("Picture", 0.6, 0.6);
        IntSupplier onScreen = () -> (colourAt(middle) >> 16 & 0xFF) - 1;
        List<Integer> seen = new CopyOnWriteArrayList<>();
        AtomicInteger overtaken = new AtomicInteger();
        runOnEdt(() -> {
            session.playback.loop.set(false);
            // This is told between the collecting of a frame and its presenting.
            session.upcoming.onChange(() -> {
                if (session.upcoming.get().isEmpty()) {
                    LockSupport.parkNanos(60_000_000);
                    seen.add(onScreen.getAsInt());
                }
            });
            session.displayed.onChange(() -> session.displayed.get().ifPresent(shown -> {
                overtaken.addAndGet(seen.get(seen.size() - 1) > shown.frame() ? 1 : 0);
                seen.add(onScreen.getAsInt());
            }));
            session.command(player -> player.setPlaying(true));
        });
        expectFrame(199);
        assertThat(overtaken).hasPositiveValue();
        assertThat(seen).isSorted();
    }

    @Test
    void aToastIsNotPaintedOver() throws IOException {
        play();
        Point middle = place("Picture", 0.6, 0.6);
        runOnEdt(() -> session.showToast("W".repeat(40)));
        expectSomewhere("Hint", Color.WHITE.getRGB());
        Rectangle area = areaOf(find("Hint"));

        whileBusyAfter(() -> {}, () -> {
            expectALapAt(middle);
            assertThat(Arrays.stream(capture(area)).anyMatch(pixel -> pixel == Color.WHITE.getRGB()))
                    .isTrue();
        });
    }

    @Test
    void thePictureMovesOnWhileAPanelWidensTheWindow() throws IOException {
        play();
        Point middle = place("Picture", 0.6, 0.6);

        whileBusyAfter(() -> window.commands().run(Command.PALETTE), () -> expectALapAt(middle));
    }
}
