package jiffy.ui;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.datatransfer.DataFlavor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JProgressBar;
import javax.swing.JSpinner;
import jiffy.fixture.Decoded;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.Pictures;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.io.staging.StagedFiles;
import jiffy.model.Delay;
import jiffy.ui.command.Command;
import org.junit.jupiter.api.Test;

class ExportingTest extends WindowHarness {
    private final TestAnimation film = TestAnimation.counting(64, 48, 5);

    @Test
    void exportTakesTheRangeAsksBeforeReplacingAndSaysWhereItWent() throws IOException {
        launchPaused(film.flc().build());
        press("RIGHT", "RIGHT");
        expectFrame(2);
        Path target = write("out.gif", new byte[1]);
        prompts.replies.addAll(List.of(folder.resolve("out"), true));
        press("A", "ctrl E");
        click("Export…");
        expectText("Hint", "Saved out.gif");
        assertThat(callOnEdt(session.notice::get)).isEmpty();
        click("Show in Folder");
        eventually(() -> assertThat(prompts.asked).last().isEqualTo("Show " + target));
        assertThat(prompts.replies).isEmpty();
        assertThat(Ffmpeg.pictures(target, 64 * 48))
                .containsExactlyElementsOf(film.pictures().subList(2, 5));
    }

    @Test
    void cancellingLeavesNothingAndThePlayerAnswersMeanwhile() throws IOException {
        launchPaused(TestAnimation.random(1, 320, 200, 3000).flc().build());
        prompts.replies.add(folder.resolve("out.gif"));
        press("ctrl E");
        JSpinner scale = (JSpinner) find("Scale factor");
        runOnEdt(() -> scale.setValue(8));
        click("Export…");
        JProgressBar bar = (JProgressBar) find("Export progress");
        expect(() -> assertThat(bar.getValue()).isPositive());
        run(Command.NEXT_FRAME);
        expectFrame(1);
        click("Cancel");
        expectText("Hint", "cancelled");
        assertThat(folder.toFile().list()).isSubsetOf("clip.flc", ".config");
    }

    @Test
    void theFrameGoesToAPngOrTheClipboard() throws Exception {
        launchPaused(film.flc().build());
        press("END");
        expectFrame(4);
        prompts.replies.add(folder.resolve("frame.png"));
        press("ctrl S");
        expectText("Hint", "frame.png");
        assertThat(ImageIO.read(folder.resolve("frame.png").toFile()).getRGB(0, 0, 64, 48, null, 0, 64))
                .isEqualTo(film.pictures().get(4));
        press("ctrl C");
        expectText("Hint", "clipboard");
        BufferedImage copied =
                (BufferedImage) window.getToolkit().getSystemClipboard().getData(DataFlavor.imageFlavor);
        assertThat(copied.getRGB(0, 0, 64, 48, null, 0, 64))
                .isEqualTo(film.pictures().get(4));
    }

    @Test
    void whatIsSavedIsTheOpenFileEvenAfterAnotherTakesItsName() throws IOException {
        Requires.linux();
        launchPaused(film.flc().build());
        press("END");
        expectFrame(4);
        StagedFiles.replace(folder.resolve("clip.flc"), Samples.bullfrog());
        expectText("Message", "Another file now has this name");
        find("Reload");
        prompts.replies.add(folder.resolve("frame.png"));
        press("ctrl S");
        expectText("Hint", "frame.png");
        assertThat(ImageIO.read(folder.resolve("frame.png").toFile()).getRGB(0, 0, 64, 48, null, 0, 64))
                .isEqualTo(film.pictures().get(4));
    }

    @Test
    void aNumberOutOfRangeStopsTheExportAndOneJustTypedIsTaken() throws IOException {
        launchPaused(film.flc().build());
        prompts.replies.add(folder.resolve("out.jpg"));
        press("ctrl E");
        type("Last frame", "5000");
        expectText("Error message", "from 1 to 5");
        assertThat(find("Export…").isEnabled()).isFalse();
        type("Last frame", "2");
        type("Scale factor", "999");
        expectText("Error message", "from 1 to 16");
        type("Scale factor", "3");
        JButton export = (JButton) find("Export…");
        runOnEdt(() -> export.doClick(0));
        expectText("Hint", "out.jpg.gif");
        assertThat(folder.resolve("out.jpg")).doesNotExist();
        assertThat(Ffmpeg.hashes(folder.resolve("out.jpg.gif"))).hasSize(2);
        assertThat(ImageIO.read(folder.resolve("out.jpg.gif").toFile()).getWidth())
                .isEqualTo(192);
    }

    @Test
    void theQuestionNamesAllThatWouldBeReplaced() throws IOException {
        launchPaused(film.flc().build());
        for (int frame = 1; frame < 4; frame++) {
            write("out-000" + frame + ".png", new byte[1]);
        }
        prompts.replies.addAll(List.of(folder.resolve("out.png"), false));
        press("ctrl E");
        choose("Format", "PNG sequence");
        expectText("Export summary", "numbered from 0", "0000.png");
        click("Export…");
        expectText("Hint", "nothing was written");
        assertThat(prompts.asked)
                .last()
                .isEqualTo("3 files, out-0001.png to out-0003.png, already exist. Replace them?");
    }

    @Test
    void theDialogStartsFromTheShownClipAndSpeedAndRemembersFormatScaleAndFolder() throws IOException {
        launchPaused(Samples.civilization(80, 0));
        press("C", "R", "PERIOD", "PERIOD");
        expectFrame(3);
        prompts.replies.add(Files.createDirectory(folder.resolve("elsewhere")).resolve("n.apng"));
        press("ctrl E");
        choose("Format", "Animated PNG");
        type("Scale factor", "2");
        expectText("Export summary", "16×8 pixels, 3 frames");
        expectColour("Export preview", 0.6, 0.6, TestAnimation.colourOf(6));
        click("Export…");
        expectText("Hint", "Saved n.apng");
        Path result = folder.resolve("elsewhere/n.apng");
        assertThat(Ffmpeg.pictures(result, 16 * 8))
                .extracting(picture -> picture[127])
                .containsExactly(TestAnimation.colourOf(6), TestAnimation.colourOf(5), TestAnimation.colourOf(4));
        assertThat(Ffmpeg.delays(result)).containsOnly(0.04);
        quit();
        launchPaused(Samples.civilization(80, 0));
        press("ctrl E");
        expectText("Export summary", "16×8 pixels");
        click("Export…");
        eventually(() -> assertThat(prompts.asked)
                .last()
                .isEqualTo("Save Animated PNG: " + folder.resolve("elsewhere/clip-S.apng")));
        awaitFocus();
        press("C", "RIGHT");
        expectText("Frame", "2 / 3");
        press("ctrl S");
        eventually(() -> assertThat(prompts.asked)
                .last()
                .isEqualTo("Save Frame as PNG: " + folder.resolve("elsewhere/clip-N-2.png")));
    }

    @Test
    void theSelectedThumbnailsAreExportedTogether() throws IOException {
        for (String name : List.of("a.flc", "b.flc", "c.flc")) {
            write("set/" + name, name.equals("b.flc") ? new byte[9] : film.flc().build());
        }
        write("set/d.flc", film.flc().build());
        launch(folder.resolve("set"));
        expectText("File count", "4 files");
        expect(() -> assertThat(lookFor("Thumbnails").orElseThrow().hasFocus()).isTrue());
        prompts.replies.add(Files.createDirectory(folder.resolve("out")));
        press("shift RIGHT", "shift RIGHT", "ctrl E");
        click("Export…");
        expectText("Hint", "Saved a.gif and c.gif", "1 could not be saved: b.flc");
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("a.gif", "c.gif");
    }

    @Test
    void aMadeFlicTakesTheOpenFilesFormAndOpens() throws IOException {
        launchPaused(film.fli().speed(3).build());
        TestAnimation painted = TestAnimation.random(4, 64, 48, 5).inSixBits();
        prompts.replies.addAll(List.of(Pictures.write(folder.resolve("in"), painted), folder.resolve("new.fli")));

        press("ctrl shift M");
        assertThat(find("Make…").isEnabled()).isFalse();
        click("Choose Folder…");
        choose("Kind of FLIC", "Like clip.flc");
        expectText("Make summary", "FLI");
        click("Make…");
        expect(() -> assertThat(window.getTitle()).startsWith("new.fli"));
        expectText("Hint", "Saved new.fli");
        assertThat(Decoded.of(Files.readAllBytes(folder.resolve("new.fli")))
                        .isWholeAndShows(painted.pictures())
                        .delays())
                .containsOnly(Delay.ofJiffies(3));
    }
}
