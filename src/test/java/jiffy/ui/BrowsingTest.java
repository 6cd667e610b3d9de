package jiffy.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.swing.JComponent;
import jiffy.fixture.Await;
import jiffy.fixture.Chunks;
import jiffy.fixture.Games;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import jiffy.io.staging.StagedFiles;
import jiffy.ui.command.Command;
import org.junit.jupiter.api.Test;

class BrowsingTest extends WindowHarness {
    private final byte[] film = TestAnimation.counting(64, 48, 1).flc().build();

    @Test
    void pagingGoesInNaturalOrderByContentAndPastARefusedFile() throws IOException {
        write("CLIP2.dat", film);
        write("clip3.txt", new byte[9]);
        write("clip4.flc", Arrays.copyOf(film, 128));
        write("clip10.vid", film);
        launch(write("clip1.flc", film));
        press("PAGE_DOWN");
        expectTitle("CLIP2.dat");
        press("PAGE_DOWN");
        expectText("Message", "clip4.flc");
        press("PAGE_DOWN");
        expectTitle("clip10.vid");
        press("PAGE_DOWN");
        expectText("Hint", "last file");
        press("PAGE_UP");
        expectText("Message", "clip4.flc");
        press("PAGE_UP");
        expectTitle("CLIP2.dat");
    }

    @Test
    void aDroppedFolderOf5000FilesFillsWithThumbnailsAndOpensOne() throws IOException {
        for (int i = 1; i <= 5000; i++) {
            write(
                    "game/clip" + i + ".dat",
                    i == 5000 ? TestAnimation.counting(64, 48, 1).flc().speed(1).build() : film);
        }
        write("game/readme.txt", new byte[9]);
        launch(null);
        DroppedFile.dropOn(window, folder.resolve("game"));
        expectText("File count", "5000 files");
        expect(() -> assertThat(lookFor("Thumbnails").orElseThrow().hasFocus()).isTrue());
        press("END");
        JComponent list = find("Thumbnails");
        String viewport = "Grid viewport";
        runOnEdt(() -> list.getParent().getAccessibleContext().setAccessibleName(viewport));
        expectSomewhere(viewport, TestAnimation.colourOf(1));
        press("ENTER");
        expectTitle("clip5000.dat");
        press("ctrl B");
        find("Thumbnails");
        press("ESCAPE");
        expectFrameOnScreen(0);
    }

    @Test
    void filesComeByDropByMacEventByTheRecentListAndByReload() throws IOException {
        Requires.linux(); // Windows allows no such name.
        launch(null);
        Path first = write("<html><i>first.flc", film);
        DroppedFile.dropOn(window, first);
        expectTitle("<html><i>first.flc");
        Path second = write("second.flc", film);
        runOnEdt(() -> MacEvents.open(session, List.of(second.toFile())));
        expectTitle("second.flc");
        click("File");
        click("Open Recent");
        assertThat(find("<html><i>first.flc").getClientProperty("html")).isNull();
        click("<html><i>first.flc");
        expectTitle("<html><i>first.flc");
        StagedFiles.replace(first, TestAnimation.counting(64, 48, 7).flc().build());
        press("F5");
        expectText("Frame", "/ 7");
    }

    @Test
    void aFileRewrittenWhilePlayingOffersAReload() throws IOException {
        Path file = write("a.flc", TestAnimation.counting(64, 48, 9).flc().build());
        launch(file);
        Files.write(file, film);
        expectText("Message", "a.flc", "changed on disk");
        click("Reload");
        expectText("Frame", "1 / 1");
    }

    @Test
    void aLargeFileShowsItsFirstFrameBeforeItIsIndexed() throws IOException {
        TestAnimation big = TestAnimation.counting(640, 480, 20);
        launch(null);
        List<Boolean> indexed = new CopyOnWriteArrayList<>();
        runOnEdt(() -> session.displayed.onChange(() -> session.displayed
                .get()
                .ifPresent(shown -> indexed.add(session.openFile().indexed()))));
        open(write(
                "big.flc",
                big.encode(4, (from, to) -> Chunks.copy(big.pixels(to))).build()));
        expectText("Frame", "/ 20");
        assertThat(indexed).startsWith(false, true);
    }

    @Test
    void closingOrTurningBackCancelsAPageThatIsOnItsWay() throws IOException {
        write("a.flc", film);
        write("c.flc", film);
        launch(write("b.flc", film));
        runOnEdt(() -> Stream.of(Command.NEXT_FILE, Command.PREVIOUS_FILE).forEach(window.commands()::run));
        awaitBackground();
        expectTitle("b.flc");
        assertThat(callOnEdt(session.toast::get)).isEmpty();
        runOnEdt(() -> Stream.of(Command.NEXT_FILE, Command.CLOSE).forEach(window.commands()::run));
        awaitBackground();
        assertThat(callOnEdt(session.file::get)).isEmpty();
    }

    private void awaitBackground() {
        for (int round = 0; round < 3; round++) {
            eventually(() -> assertThat(Await.threads("jiffy-background"))
                    .noneMatch(thread -> thread.getState() == Thread.State.RUNNABLE));
            robot.waitForIdle();
        }
    }

    @Test
    void aDroppedPaletteOfAnyKindRecoloursThePicture() throws IOException {
        launch(write("a.flc", film));
        DroppedFile.dropOn(window, write("p.gpl", "GIMP Palette\n1 2 3\n".getBytes(UTF_8)));
        expectCorner(0xFF010203);
        expectFrameOnScreen(0);
        DroppedFile.dropOn(window, write("p.pcx", Games.pcx(0x445566)));
        expectCorner(0xFF445566);
    }
}
