package jiffy.ui;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import jiffy.desktop.settings.SettingsFile;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.io.staging.StagedFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The window keeps its place, size and state unless the user changes them. */
class WindowStabilityTest extends WindowHarness {
    private final byte[] film = TestAnimation.counting(64, 48, 30).flc().build();

    @Test
    void filesWithOtherControlsNeitherMoveTheWindowNorFixItsSize() throws IOException {
        Path sound = write("a/sound.flc", EgiSamples.sound());
        Path unit = write("b/unit.flc", Samples.civilization(80, 0));
        launch(sound);
        Rectangle first = callOnEdt(window::getBounds);
        for (int round = 0; round < 3; round++) {
            open(unit);
            find("Clip");
            open(sound);
            find("Mute");
            robot.waitForIdle();
        }
        expect(() -> assertThat(window.getBounds()).isEqualTo(first));
        quit();
        assertThat(new SettingsFile(folder.resolve(".config/settings.properties"))
                        .read()
                        .window())
                .isNull();
    }

    @Test
    void aPanelsButtonStaysUnderThePointer() throws IOException {
        launchPaused(film);
        for (String button : List.of("Palette", "Inspector", "Palette", "Inspector")) {
            Point before = place(button, 0.5, 0.5);
            int width = callOnEdt(window::getWidth);
            click(button);
            expect(() -> assertThat(window.getWidth()).isNotEqualTo(width));
            eventually(() -> assertThat(place(button, 0.5, 0.5)).isEqualTo(before));
        }
    }

    @Test
    void reloadingKeepsTheFrameThePauseAndTheRange() throws IOException {
        launchPaused(film);
        press("shift RIGHT");
        expectFrame(10);
        press("A", "RIGHT");
        expectFrame(11);
        StagedFiles.replace(
                folder.resolve("clip.flc"),
                TestAnimation.counting(64, 48, 31).flc().build());
        press("F5");
        expectText("Frame", "12 / 31");
        expectText("Playback modes", "20 frames");
        assertThat(callOnEdt(session.playing::get)).isFalse();
        expectFrameOnScreen(11);
    }

    @Test
    @Tag("alsoAt200Percent")
    void thePlayerShrinksToA320x240PictureAndHidesControls() throws IOException {
        launchPaused(EgiSamples.sound());
        find("Time");
        runOnEdt(() -> window.setSize(window.getMinimumSize()));
        JComponent picture = find("Picture");
        expect(() -> assertThat(picture.getSize()).isEqualTo(new Dimension(320, 240)));
        assertThat(callOnEdt(() -> lookFor("Time"))).isEmpty();
        Stream.of("Play or Pause", "Position", "Frame", "Palette").forEach(WindowHarness::find);
    }
}
