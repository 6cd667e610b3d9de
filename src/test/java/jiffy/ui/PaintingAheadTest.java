package jiffy.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.RepaintManager;
import jiffy.fixture.TestAnimation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A frame is painted before it is due, and copied to the screen when it is. */
@Tag("alsoAt200Percent")
class PaintingAheadTest extends WindowHarness {
    /** Runs on the event thread whenever a frame has just been painted ahead. */
    private void whenUpcoming(IntConsumer action) {
        runOnEdt(() -> session.upcoming.onChange(
                () -> session.upcoming.get().ifPresent(early -> action.accept(early.frame()))));
    }

    private void playToTheEnd(int lastFrame) {
        runOnEdt(() -> {
            session.playback.loop.set(false);
            session.command(player -> player.setPlaying(true));
        });
        expectFrame(lastFrame);
        expect(() -> assertThat(session.playing.get()).isFalse());
        robot.waitForIdle();
    }

    private void assertThatAFreshPaintingChangesNothing() {
        int[] played = pixelsOf("Picture");
        runOnEdt(find("Picture")::repaint);
        robot.waitForIdle();
        assertThat(Arrays.mismatch(played, pixelsOf("Picture"))).isEqualTo(-1);
    }

    @Test
    void theScreenAndTheReadoutKeepTheOldFrameUntilTheNewOneIsDue() throws IOException {
        launchPaused(TestAnimation.counting(64, 48, 8).flc().speed(120).build());
        Point middle = place("Picture", 0.6, 0.6);
        List<Integer> early = new CopyOnWriteArrayList<>();
        whenUpcoming(frame -> {
            int onScreen = session.displayed.get().orElseThrow().frame();
            assertThat(onScreen).isLessThan(frame);
            assertThat(robot.getPixelColor(middle.x, middle.y).getRGB())
                    .isEqualTo(TestAnimation.colourOf(onScreen + 1));
            assertThat(((JLabel) lookFor("Frame").orElseThrow()).getText()).isEqualTo(onScreen + 1 + " / 8");
            early.add(frame);
        });
        playToTheEnd(7);
        assertThat(early).isNotEmpty();
        expectFrameOnScreen(7);
    }

    @Test
    void copiedRowsAddUpToTheWholePicture() throws IOException {
        launchPaused(TestAnimation.random(70, 61, 47, 25).flc().speed(40).build());
        playToTheEnd(24);
        assertThatAFreshPaintingChangesNothing();
    }

    @Test
    void whatWasPaintedAheadIsDroppedWhenTheViewChanges() throws IOException {
        launchPaused(TestAnimation.counting(64, 48, 3).flc().speed(200).build());
        JComponent picture = find("Picture");
        whenUpcoming(frame -> {
            session.view.zoom.set(frame);
            picture.paintImmediately(picture.getVisibleRect());
            RepaintManager.currentManager(picture).markCompletelyClean(picture);
        });
        playToTheEnd(2);
        assertThatAFreshPaintingChangesNothing();
    }
}
