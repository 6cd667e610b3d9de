package jiffy.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JSlider;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.ui.look.Theme;
import org.junit.jupiter.api.Test;

class PlayingTest extends WindowHarness {
    private final byte[] film = TestAnimation.counting(64, 48, 101).flc().build();

    @Test
    void aFileOpensCentredInItsTrueShapeAndLoops() throws IOException {
        launch(write(
                "tall.fli",
                TestAnimation.counting(320, 200, 3)
                        .flc()
                        .kind(0xAF11, 8)
                        .speed(20)
                        .build()));
        Stream.of(1, 2, 0, 1).forEach(this::expectFrameOnScreen);
        Dimension picture = callOnEdt(find("Picture")::getSize);
        assertThat(picture.width % 320).isZero();
        assertThat(picture.height).isEqualTo(picture.width * 3 / 4);
        Rectangle screen = window.getGraphicsConfiguration().getBounds();
        assertThat(window.getBounds().getCenterX()).isCloseTo(screen.getCenterX(), within(30.0));
        assertThat(window.getBounds().getCenterY()).isCloseTo(screen.getCenterY(), within(30.0));
        press("S");
        expect(() -> assertThat(lookFor("Picture").orElseThrow().getHeight()).isEqualTo(picture.width * 200 / 320));
    }

    @Test
    void theEmptyWindowOffersTheDemos() {
        launch(null);
        click("Moonrise");
        expectTitle("moonrise.fli");
        expectText("Frame", "/ 64");
    }

    @Test
    void theSliderJumpsToAClickAndShowsFramesLiveBothWays() throws IOException {
        launchPaused(film);
        JSlider slider = (JSlider) find("Position");
        point("Position", 0.5, 0.5);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        for (double across : new double[] {0.5, 0.9, 0.2}) {
            point("Position", across, 0.5);
            expect(() -> assertThat(slider.getValue()).isCloseTo((int) (100 * across), within(2)));
            expectFrameOnScreen(callOnEdt(slider::getValue));
        }
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        expectText("Frame", callOnEdt(slider::getValue) + 1 + " / 101");
        assertThat(callOnEdt(session.playing::get)).isFalse();
        click("Play or Pause");
        expect(() -> assertThat(session.playing.get()).isTrue());
        click("Position", 0.1, 0.5);
        expect(() -> assertThat(slider.getValue())
                .as("playing goes on after a scrub")
                .isGreaterThan(15));
    }

    @Test
    void keysWorkWhereverTheFocusIs() throws IOException {
        launchPaused(film);
        press("I");
        for (String focused : List.of("Position", "Last Frame", "Inspector pages")) {
            JComponent component = find(focused);
            runOnEdt(component::requestFocusInWindow);
            expect(() -> assertThat(component.hasFocus()).isTrue());
            press("END", "LEFT", "LEFT", "RIGHT");
            expectFrameOnScreen(99);
            press("HOME");
            expectFrame(0);
            press("SPACE");
            expect(() ->
                    assertThat(session.displayed.get().orElseThrow().frame()).isBetween(1, 98));
            press("SPACE");
            expect(() -> assertThat(session.playing.get()).isFalse());
        }
        press("L", "END", "LEFT", "SPACE");
        expectFrame(100);
        expect(() -> assertThat(session.playing.get()).isFalse());
        expectText("Time", "0:05.00 / 0:05.05");
    }

    @Test
    void hoveringPreviewsAFrameWithoutGoingThere() throws IOException {
        launchPaused(film);
        point("Position", 0.999, 0.5);
        expectText("Preview", "Frame 101");
        expectColour("Preview", 0.6, 0.6, TestAnimation.colourOf(101));
        expectFrameOnScreen(0);
    }

    @Test
    void rangeDirectionRateAndSpeedReachThePlayerAndAreShown() throws IOException {
        launchPaused(film);
        prompts.replies.addAll(List.of("11", "13", "200", "5"));
        press("G");
        expectFrame(10);
        press("A", "G");
        expectFrame(12);
        press("B", "G");
        expectText("Hint", "from 1 to 101");
        press("shift F", "R", "PERIOD");
        expectText("Playback modes", "Reverse", "3 frames", "5 fps");
        assertThat(((JButton) find("Speed")).getText()).isEqualTo("1.5×");
        List<Integer> seen = new CopyOnWriteArrayList<>();
        runOnEdt(() ->
                session.displayed.onChange(() -> session.displayed.get().ifPresent(shown -> seen.add(shown.frame()))));
        press("SPACE");
        eventually(() -> assertThat(seen).containsSequence(12, 11, 10, 12));
        press("shift R");
        eventually(() -> assertThat(seen).containsSequence(10, 11, 12, 11));
        assertThat(seen).containsOnly(10, 11, 12);
    }

    @Test
    void zoomIsByWholeNumbersAndDraggingPans() throws IOException {
        launchPaused(film);
        press("ctrl 1");
        eventually(() -> assertThat(Arrays.stream(pixelsOf("Picture"))
                        .filter(pixel -> pixel == TestAnimation.colourOf(0))
                        .count())
                .isEqualTo(32 * 24));
        press("ctrl EQUALS");
        eventually(() -> assertThat(Arrays.stream(pixelsOf("Picture"))
                        .filter(pixel -> pixel == TestAnimation.colourOf(0))
                        .count())
                .isEqualTo(64 * 48));
        runOnEdt(() -> session.view.zoom.set(32));
        point("Picture", 0.3, 0.3);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        point("Picture", 0.7, 0.7);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        expectColour("Picture", 0.8, 0.8, TestAnimation.colourOf(0));
        press("ctrl 0");
        expectFrameOnScreen(0);
    }

    @Test
    void aRefusedFileLeavesTheOpenOneAndADamagedOnePlaysUnderABanner() throws IOException {
        Requires.linux(); // Windows allows no such name.
        launchPaused(film);
        prompts.replies.add(write("<html><u>notes.txt", "text".getBytes(UTF_8)));
        press("ctrl O");
        expectText("Message", "<html><u>notes.txt: This is not a FLIC");
        expectTitle("clip.flc");
        expectFrameOnScreen(0);
        FlicBuilder builder = TestAnimation.counting(64, 48, 4).flc().speed(300);
        open(write("cut.flc", Arrays.copyOf(builder.build(), builder.offsetOf(3) + 30)));
        expectText("Message", "damaged", "Frame 4");
        expectFrameOnScreen(2);
    }

    @Test
    void clipsAreChosenByNameAndLabelsShowAtTheirFrames() throws IOException {
        launchPaused(EgiSamples.segments(0xFFFF));
        expectSomewhere("Position", Theme.LABEL_MARK.getRGB());
        press("RIGHT");
        JComponent picture = find("Picture");
        expect(() -> assertThat(picture.getAccessibleContext().getAccessibleDescription())
                .contains("step", "<html><b>plain"));
        click("Clip");
        click("jump");
        expectFrameOnScreen(2);
        expect(() -> assertThat(picture.getAccessibleContext().getAccessibleDescription())
                .isEmpty());
    }

    @Test
    void withNoAudioDeviceThePicturePlaysWithANote() throws IOException {
        launch(write("sound.flc", EgiSamples.sound()));
        expectText("Hint", "No audio device");
        expectFrame(3);
        click("Mute");
        expect(() -> assertThat(session.playMode().isAudible()).isFalse());
    }

    @Test
    void originsAlignFramesAndAnOverlayCanBeLaidOn() throws IOException {
        launchPaused(EgiSamples.overlays());
        expectColour("Picture", 0.6, 0.45, TestAnimation.colourOf(0));
        press("O");
        expectColour("Picture", 0.6, 0.45, TestAnimation.colourOf(200));
        press("RIGHT");
        expectColour("Picture", 0.4, 0.55, TestAnimation.colourOf(2));
    }

    @Test
    void everyKindOfFileOpensWithItsPanels() throws IOException {
        launch(null);
        press("P", "I");
        for (Map.Entry<String, byte[]> sample : Samples.all().entrySet()) {
            open(write(sample.getKey(), sample.getValue()));
            expectText("Name", sample.getKey());
            find(sample.getKey().endsWith(".opt") ? "Moves" : "Picture");
            assertThat(callOnEdt(session.notice::get)).isEmpty();
        }
    }
}
