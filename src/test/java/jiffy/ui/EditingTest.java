package jiffy.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import jiffy.desktop.settings.Settings;
import jiffy.files.disk.DiskFolder;
import jiffy.fixture.Decoded;
import jiffy.fixture.Games;
import jiffy.fixture.TestAnimation;
import jiffy.model.Delay;
import jiffy.play.render.EntryRange;
import jiffy.read.document.FrameRange;
import jiffy.ui.command.Command;
import jiffy.ui.save.SaveTarget;
import org.junit.jupiter.api.Test;

class EditingTest extends WindowHarness {
    private static final TestAnimation FILM = TestAnimation.counting(320, 200, 8);

    private void expectFrames(int count) {
        expect(() -> assertThat(
                        session.opening.get()
                                ? 0
                                : session.openFile().timeline().frameCount())
                .isEqualTo(count));
    }

    private void expectEntry(int entry, int colour) {
        expect(() -> assertThat(
                        session.displayed.get().map(shown -> shown.picture().palette()[entry]))
                .contains(colour));
    }

    private Path saveAs(String name) {
        prompts.replies.addAll(List.of(SaveTarget.AS_NEW, folder.resolve(name)));
        click("Save…");
        expectText("Draft status", "Edited and saved");
        return folder.resolve(name);
    }

    @Test
    void aFilmIsTrimmedHeldTitledAndSavedAndUndoingBringsItBack() throws IOException {
        Path title = folder.resolve("title.png");
        ImageIO.write(new BufferedImage(320, 200, BufferedImage.TYPE_INT_RGB), "png", title.toFile());
        launchPaused(FILM.flc().speed(40).build());
        assertThat(callOnEdt(() -> lookFor("Filmstrip"))).isEmpty();
        press("DELETE", "DELETE");
        expectFrames(6);
        expectFrameOnScreen(2);
        expectText("Draft status", "not saved yet");
        prompts.replies.add(title);
        run(Command.INSERT_BEFORE);
        expectFrames(7);
        press("END");
        expectFrame(6);
        prompts.replies.add("2000");
        press("ctrl T");
        expect(() -> assertThat(session.openFile().timeline().delay(6)).isEqualTo(Delay.ofMillis(2000)));
        Decoded saved = Decoded.of(Files.readAllBytes(saveAs("new.flc")));
        assertThat(saved.pictures().subList(1, 7))
                .containsExactlyElementsOf(FILM.pictures().subList(2, 8));
        assertThat(saved.delays())
                .startsWith(Delay.ofMillis(1000), Delay.ofMillis(40))
                .endsWith(Delay.ofMillis(2000));
        press("ctrl Z");
        expectText("Draft status", "not saved yet");
        press("ctrl Z", "ctrl Z", "ctrl Z");
        expectFrames(8);
        expectText("Draft status", "as it was opened");
        press("ctrl Y");
        expectFrames(7);
        press("Y");
        expectFrames(8);
        assertThat(callOnEdt(() -> window.commands().isEnabled(Command.DELETE_FRAMES)))
                .isFalse();
    }

    @Test
    void theFilmstripSelectsByMouseAndKeysAndACropIsDragged() throws IOException {
        launchPaused(FILM.flc().build());
        run(Command.FILMSTRIP);
        click("Filmstrip", 1.5 * UIScale.scale(84) / find("Filmstrip").getWidth(), 0.5);
        expectFrame(1);
        press("shift RIGHT", "shift RIGHT");
        expect(() -> assertThat(session.playback.range.get()).contains(new FrameRange(1, 3)));
        run(Command.KEEP_FRAMES);
        expectFrames(3);
        expectFrameOnScreen(1);
        press("ctrl K");
        drag("Picture", 0.6, 0.6, place("Picture", 1.01, 1.01));
        expect(() ->
                assertThat(session.openFile().document().geometry().width()).isBetween(100, 159));
        assertThat(Decoded.indices(saveAs("corner.flc")).get(0)).containsOnly(2);
    }

    @Test
    void coloursChangeWhileASliderIsDraggedAndTheFilmPlaysOn() throws IOException {
        launch(write("clip.flc", FILM.flc().build()));
        press("P");
        find("Palette entries");
        runOnEdt(() -> session.view.selection.set(Optional.of(new EntryRange(0, 20))));
        point("Lightness", 0.5, 0.5);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        Point end = place("Lightness", 1, 0.5);
        robot.mouseMove(end.x, end.y);
        expectCorner(0xFFFFFFFF);
        assertThat(callOnEdt(session.editing::get)).isEmpty();
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        expectEntry(20, 0xFFFFFFFF);
        expectEntry(21, TestAnimation.colourOf(21));
        expect(() -> assertThat(session.playing.get()).isTrue());
        prompts.replies.add(Color.RED);
        point("Palette entries", 0.02, 0.02);
        for (int click = 0; click < 2; click++) {
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
        expectEntry(0, 0xFFFF0000);
        expectCorner(0xFFFF0000);
    }

    @Test
    void closingAsksAndReplacingKeepsACopy() throws IOException {
        byte[] original = FILM.flc().build();
        launchPaused(original);
        press("DELETE");
        expectFrames(7);
        press("ctrl W");
        runOnEdt(() -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
        assertThat(prompts.asked)
                .filteredOn(question -> question.contains("not saved yet"))
                .hasSize(2);
        expect(() ->
                assertThat(window.isShowing() && session.file.get().isPresent()).isTrue());
        prompts.replies.addAll(List.of("Save…", SaveTarget.REPLACE));
        press("ctrl W");
        expect(() -> assertThat(session.file.get()).isEmpty());
        assertThat(folder.resolve("clip.flc.bak")).hasBinaryContent(original);
        assertThat(Decoded.indices(folder.resolve("clip.flc"))).hasSize(7);
    }

    @Test
    void aUnitIsRecolouredInEveryAction() throws IOException {
        Path ini = Games.writeUnit(folder.resolve("Art/Units/Pike"));
        Files.copy(ini.resolveSibling("RUN.FLC"), ini.resolveSibling("idle.flc"));
        Files.writeString(ini, Files.readString(ini).replace("DEFAULT=", "DEFAULT=idle.flc"));
        launchWith(ini + "!/RUN");
        runOnEdt(() -> session.view.selection.set(Optional.of(EntryRange.of(70))));
        prompts.replies.add(Color.BLUE);
        run(Command.EDIT_COLOUR);
        expectEntry(70, 0xFF0000FF);
        prompts.replies.addAll(List.of("Save the Whole Unit…", folder.resolve("Blue")));
        click("Save…");
        expectText("Draft status", "and saved");
        assertThat(DiskFolder.entries(folder.resolve("Blue")))
                .filteredOn(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".flc"))
                .hasSizeGreaterThan(1)
                .allSatisfy(
                        file -> assertThat(Decoded.palettes(file).get(0)[70]).isEqualTo(0xFF0000FF));
    }

    @Test
    void exportAndRepaintTakeTheEdit() throws IOException {
        launchPaused(FILM.flc().build());
        runOnEdt(() -> session.preferences.painting.set(new Settings.Painting(null, folder.resolve("Repaints"))));
        press("DELETE");
        expectFrames(7);
        prompts.replies.add(folder.resolve("first.png"));
        press("ctrl S");
        expectText("Hint", "Saved first.png");
        assertThat(ImageIO.read(folder.resolve("first.png").toFile()).getRGB(319, 199))
                .isEqualTo(TestAnimation.colourOf(2));
        run(Command.REPAINT);
        expectText("Draft status", "Repainted, not saved yet");
        expectFrames(7);
        prompts.asked.clear();
        prompts.replies.add(SaveTarget.REPLACE);
        click("Save…");
        expectText("Draft status", "and saved");
        assertThat(prompts.asked).noneMatch(question -> question.contains("Something else"));
        assertThat(Decoded.indices(folder.resolve("clip.flc"))).hasSize(7);
    }
}
