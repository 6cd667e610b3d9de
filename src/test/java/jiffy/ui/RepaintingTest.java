package jiffy.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import jiffy.desktop.settings.Settings;
import jiffy.fixture.Decoded;
import jiffy.fixture.Games;
import jiffy.fixture.Pictures;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.io.staging.StagedFiles;
import jiffy.read.document.Geometry;
import jiffy.ui.command.Command;
import jiffy.ui.state.Repaint;
import org.junit.jupiter.api.Test;

class RepaintingTest extends WindowHarness {
    private static final int STROKE = 0xFF12F4F5;

    private Path opened;

    /** Chooses a stand-in for the paint program, which writes down the picture that it is given. */
    private void useStandIn() throws IOException {
        Requires.linux();
        opened = folder.resolve("opened.txt");
        Path editor = Files.writeString(folder.resolve("my editor"), "#!/bin/sh\nprintf %s \"$1\" >'" + opened + "'\n");
        editor.toFile().setExecutable(true);
        runOnEdt(() -> session.preferences.painting.set(new Settings.Painting(editor, folder.resolve("Repaints"))));
    }

    private Path repaint() throws IOException {
        useStandIn();
        Files.deleteIfExists(opened);
        press("ctrl shift E");
        eventually(() -> assertThat(opened).isNotEmptyFile());
        expect(() -> assertThat(session.repaint.get().map(Repaint::repainted)).isPresent());
        return Path.of(Files.readString(opened));
    }

    /** Saves as many editors do: under another name, which is then renamed. */
    private static void paint(Path picture, BiConsumer<int[], Integer> painting) throws IOException {
        Path temporary = Files.copy(picture, picture.resolveSibling("saving.tmp"));
        Pictures.repaintAsColours(temporary, painting);
        Files.move(temporary, picture, StandardCopyOption.ATOMIC_MOVE);
    }

    private void expectShownPixel(int x, int y, int colour) {
        expect(() -> assertThat(session.displayed
                        .get()
                        .map(shown -> shown.picture().palette()[shown.picture().indexAt(x, y)]))
                .contains(colour));
    }

    @Test
    void gunDroneIsRepaintedWhileItPlaysAndSavedOverACopy() throws IOException {
        Path mod = Requires.shared().resolve("corpus/civ3-mod/Art/Units/GunDrone");
        byte[] original = Files.readAllBytes(mod.resolve("GunDroneRun.flc"));
        Path unit = write("GunDroneRun.flc", original);
        Path ini = write("GunDrone.ini", Files.readAllBytes(mod.resolve("GunDrone.ini")));
        int background = Decoded.palettes(unit).get(0)[255];
        Geometry size = Decoded.of(original).document().geometry();
        launchWith(ini + "!/RUN");
        press("C", "C", "shift V", "shift V", "ctrl 1");
        Path sheet = repaint();
        assertThat(sheet).startsWith(folder.resolve("Repaints")).hasFileName("GunDroneRun.png");
        expectText("Draft status", "Save GunDroneRun.png");
        assertThat(ImageIO.read(sheet.toFile()).getHeight()).isEqualTo(8 * size.height());

        paint(
                sheet,
                (argb, width) -> IntStream.range(0, argb.length)
                        .filter(i -> i % size.width() == 0 && i / width % size.height() == 0)
                        .forEach(i -> argb[i] = STROKE));
        expectShownPixel(0, 0, STROKE);
        expect(() -> assertThat(List.of(
                        session.playing.get(),
                        session.view.zoom.get(),
                        session.displayed.get().orElseThrow().clip().name()))
                .containsExactly(true, 1, "SE"));
        press("Y");
        expectShownPixel(0, 0, background);
        expectText("Draft status", "The original");
        press("Y");
        expectText("Draft status", "not saved yet");
        assertThat(unit).hasBinaryContent(original);

        prompts.replies.add("Replace the Original");
        click("Save…");
        expectText("Draft status", "and saved");
        expectText("Hint", "kept as GunDroneRun.flc.bak");
        assertThat(folder.resolve("GunDroneRun.flc.bak")).hasBinaryContent(original);
        List<byte[]> expected = Decoded.indices(folder.resolve("GunDroneRun.flc.bak"));
        List<byte[]> saved = Decoded.indices(unit);
        expected.forEach(frame -> frame[0] = saved.get(0)[0]);
        assertThat(saved).containsExactlyElementsOf(expected);
        assertThat(Decoded.palettes(unit).get(0)[saved.get(0)[0] & 0xFF]).isEqualTo(STROKE);
    }

    @Test
    void aHalfWrittenPictureIsWaitedForAndALossStaysOnShowUntilItIsMended() throws IOException {
        launchPaused(
                Games.sprite(Games.onBackground(64, 48, 16), 8, 240, 70, 55).build());
        press("RIGHT");
        Path sheet = repaint();
        byte[] exported = Files.readAllBytes(sheet);
        Files.write(sheet, Arrays.copyOf(exported, exported.length - 60));
        expectText("Draft warnings", "cannot be read", "cut off");
        expectFrameOnScreen(1);
        Files.write(sheet, exported);
        paint(
                sheet,
                (argb, width) -> Arrays.setAll(argb, i -> argb[i] == TestAnimation.colourOf(255) ? STROKE : argb[i]));
        expectText("Draft warnings", "background is gone");
        expectCorner(STROKE);
        expectFrame(1);

        press("shift D");
        eventually(() -> assertThat(List.of(colourAt("Picture", 0.4, 0.4), colourAt("Picture", 0.6, 0.6)))
                .doesNotContain(STROKE, TestAnimation.colourOf(2))
                .satisfies(colours -> assertThat(colours.get(0) >> 8 & 0xFF).isGreaterThan(200)));
        press("shift D", "ESCAPE");
        prompts.replies.addAll(List.of("Save as a New File…", folder.resolve("new.flc")));
        click("Save…");
        expectText("Draft status", "and saved");
        assertThat(prompts.asked).anyMatch(question -> question.contains("background is gone"));
        expectText("Draft warnings", "background is gone");
        Files.write(sheet, exported);
        expect(() -> assertThat(lookFor("Draft warnings")).isEmpty());
    }

    @Test
    void quittingLosesNoPaintingAndClosingShowsTheFileAgain() throws IOException {
        Path file = write("a.flc", TestAnimation.counting(64, 48, 1).flc().build());
        launch(file);
        Path sheet = repaint();
        paint(sheet, (argb, width) -> Arrays.fill(argb, STROKE));
        expectCorner(STROKE);
        quit();
        launch(file);
        assertThat(callOnEdt(() -> session.preferences.painting.get().program()))
                .hasFileName("my editor");
        prompts.replies.add("Go On");
        assertThat(repaint()).isEqualTo(sheet);
        expectCorner(STROKE);
        click("Close the Edit or Repaint");
        expectText("Hint", "painting is kept");
        expectCorner(TestAnimation.colourOf(0));
    }

    @Test
    void withNoProgramChosenTheSystemsIsUsed() throws IOException {
        launch(write("a.flc", Samples.FILM.flc().build()));
        runOnEdt(() -> session.preferences.painting.set(new Settings.Painting(null, folder)));
        run(Command.REPAINT);
        eventually(() -> assertThat(prompts.asked).contains("Edit " + folder.resolve("a/a.png")));
    }

    @Test
    void theExportDialogsSheetIsTheWholeUnitAndMakeShowsWhatItWouldLose() throws IOException {
        TestAnimation film = Games.onBackground(64, 48, 16);
        launchPaused(Games.sprite(film, 8, 240, 70, 55).build());
        prompts.replies.add(folder.resolve("s.json"));
        press("ctrl E");
        choose("Format", "Sprite sheet with JSON");
        expectText("Export summary", "16 frames");
        click("Export…");
        expectText("Hint", "Saved s.png and s.json");
        paint(
                folder.resolve("s.png"),
                (argb, width) -> Arrays.setAll(argb, i -> argb[i] == TestAnimation.colourOf(255) ? STROKE : argb[i]));

        DroppedFile.dropOn(window, folder.resolve("s.json"));
        expectText("Make summary", "Civilization III unit", "64×48 pixels, 16 frames in 8 directions");
        expectText("Make notes", "background is gone");
        expectSomewhere("Make preview", TestAnimation.colourOf(5));
        prompts.replies.addAll(List.of(folder.resolve("absent/new.flc"), folder.resolve("new.flc")));
        click("Make…");
        expectText("Message", "does not exist");
        expectText("Chosen pictures", "s.json");
        click("Make…");
        expectTitle("new.flc");
        expectText("Message", "saved with losses", "background is gone");
    }

    @Test
    void anAppliedPaletteIsSavedWithTheRepaintAndALaterOneIsSaidNotToBe() throws IOException {
        launchPaused(TestAnimation.counting(64, 48, 3).flc().build());
        Path palette = write("p.gpl", "GIMP Palette\n1 2 3\n".getBytes(UTF_8));
        DroppedFile.dropOn(window, palette);
        expectCorner(0xFF010203);
        repaint();
        expectText("Draft status", "not saved yet");
        prompts.replies.add("Replace the Original");
        click("Save…");
        expectText("Draft status", "and saved");
        assertThat(Decoded.palettes(folder.resolve("clip.flc")).get(0)[0]).isEqualTo(0xFF010203);
        DroppedFile.dropOn(window, palette);
        expectText("Draft warnings", "p.gpl", "will not be saved");
    }

    @Test
    void jiffysOwnSaveRaisesNoBannerAndAnotherProgramsIsSaidOnSavingAndOnGoingOn() throws IOException {
        launchPaused(TestAnimation.counting(64, 48, 3).flc().build());
        repaint();
        prompts.replies.add("Replace the Original");
        click("Save…");
        expectText("Hint", "Saved");
        robot.delay(2200);
        assertThat(callOnEdt(session.notice::get)).isEmpty();
        assertThat(prompts.asked).noneMatch(question -> question.contains("Something else"));
        StagedFiles.replace(
                folder.resolve("clip.flc"),
                TestAnimation.counting(64, 48, 5).flc().build());
        click("Save…");
        eventually(() -> assertThat(prompts.asked).last().asString().contains("Something else", "If you replace"));
        run(Command.END_DRAFT);
        expectText("Frame", "/ 5");
        run(Command.REPAINT);
        eventually(() -> assertThat(prompts.asked).last().asString().contains("Something else", "before"));
    }

    @Test
    void theInstalledProgramsAreOfferedOnceAndASpoiledSheetCanBeTrueColour() throws IOException {
        launchPaused(TestAnimation.counting(64, 48, 3).flc().build());
        useStandIn();
        prompts.paintPrograms.put("Mine", folder.resolve("my editor"));
        prompts.replies.add("Mine");
        runOnEdt(() -> session.preferences.painting.set(new Settings.Painting(null, folder.resolve("Repaints"))));
        run(Command.REPAINT);
        eventually(() -> assertThat(opened).isNotEmptyFile());
        Path sheet = Path.of(Files.readString(opened));
        Files.delete(opened);
        // As KolourPaint saves it: in the nearest colours of a palette of its own.
        BufferedImage image = ImageIO.read(sheet.toFile());
        BufferedImage spoiled = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED);
        spoiled.setRGB(
                0,
                0,
                image.getWidth(),
                image.getHeight(),
                image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()),
                0,
                image.getWidth());
        ImageIO.write(spoiled, "png", sheet.toFile());
        expectText("Draft warnings", "a palette of its own");
        click("Use a True-Colour Sheet");
        eventually(() -> assertThat(opened).isNotEmptyFile());
        assertThat(ImageIO.read(new File(Files.readString(opened))).getRaster().getNumBands())
                .isEqualTo(3);
        assertThat(prompts.asked).hasSize(1);
    }
}
