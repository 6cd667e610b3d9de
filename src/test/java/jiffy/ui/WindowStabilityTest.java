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
import javax.swing.JScrollPane;
import jiffy.desktop.settings.SettingsFile;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.Games;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.io.staging.StagedFiles;
import jiffy.model.PixelShape;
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
    void aPanelMovesNeitherThePictureNorItsOwnButton() throws IOException {
        launchPaused(film);
        runOnEdt(() -> window.setLocation(10, window.getY()));
        expect(() -> assertThat(window.getLocationOnScreen().x).isEqualTo(10));
        robot.waitForIdle();
        Point picture = place("Picture", 0.5, 0.5);
        for (String button : List.of("Palette", "Inspector", "Palette", "Inspector")) {
            Point before = place(button, 0.5, 0.5);
            int width = callOnEdt(window::getWidth);
            click(button);
            expect(() -> assertThat(window.getWidth()).isNotEqualTo(width));
            eventually(() -> assertThat(place(button, 0.5, 0.5)).isEqualTo(before));
            eventually(() -> assertThat(place("Picture", 0.5, 0.5)).isEqualTo(picture));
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

    @Test
    @Tag("alsoAt200Percent")
    void panelsStayOnTheScreenAndLeaveTheSmallestWindowAsItWas() throws IOException {
        launchPaused(film);
        runOnEdt(() -> window.setSize(window.getMinimumSize()));
        JComponent picture = find("Picture");
        expect(() -> assertThat(picture.getSize()).isEqualTo(new Dimension(320, 240)));
        robot.delay(600);
        int width = callOnEdt(window::getWidth);
        press("P");
        find("Palette view");
        press("I");
        expect(() -> assertThat(window.getGraphicsConfiguration().getBounds().contains(window.getBounds()))
                .isTrue());
        press("I", "P");
        expect(() -> assertThat(window.getWidth()).isEqualTo(width));
    }

    @Test
    @Tag("alsoAt200Percent")
    void theHelpSheetNeverScrollsSideways() throws IOException {
        launchPaused(film);
        press("F1");
        JScrollPane sheet = (JScrollPane) find("Keys");
        assertThat(callOnEdt(() -> sheet.getHorizontalScrollBar().isVisible())).isFalse();
    }

    @Test
    void pagingBetweenFilesOfOneSizeKeepsTheDirectionFramePauseAndZoom() throws IOException {
        byte[] unit =
                Games.sprite(Games.onBackground(64, 48, 24), 8, 240, 70, 55).build();
        write("d.flc", unit);
        write("e.flc", TestAnimation.counting(32, 32, 30).flc().speed(5000).build());
        launchPaused(unit);
        press("C");
        expectFrame(3);
        press("RIGHT", "ctrl 1");
        expectFrame(4);
        press("PAGE_DOWN");
        expectTitle("d.flc");
        expectFrame(4);
        assertThat(callOnEdt(() -> List.of(session.playing.get(), session.view.zoom.get())))
                .containsExactly(false, 1);
        press("PAGE_DOWN");
        expectTitle("e.flc");
        expectFrame(0);
        expect(() -> assertThat(List.of(session.playing.get(), session.view.zoom.get()))
                .containsExactly(true, 1));
    }

    @Test
    void aPanelWidensTheNarrowestWindowByItsWholeWidthEveryTime() throws IOException {
        launchPaused(TestAnimation.counting(600, 700, 2).flc().build());
        JComponent picture = find("Picture");
        Dimension before = callOnEdt(picture::getSize);
        for (int round = 0; round < 6; round++) {
            press("I");
            robot.delay(200);
            expect(() -> assertThat(picture.getSize()).isEqualTo(before));
        }
    }

    @Test
    void a640x480FilmOpensAsLargeAsA320x200One() {
        for (Dimension room : List.of(new Dimension(1920, 920), new Dimension(1366, 620))) {
            assertThat(PictureArea.sizeFor(new Dimension(640, 480), PixelShape.SQUARE, room))
                    .isEqualTo(PictureArea.sizeFor(new Dimension(320, 200), new PixelShape(6, 5), room));
        }
    }
}
