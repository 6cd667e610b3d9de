package jiffy.ui;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.accessibility.AccessibleContext;
import jiffy.fixture.Games;
import jiffy.fixture.TestAnimation;
import jiffy.play.playback.FrameRate;
import jiffy.ui.look.Theme;
import org.junit.jupiter.api.Test;

class PlaylistTest extends WindowHarness {
    private final byte[] film = TestAnimation.counting(64, 48, 3).flc().build();

    @Test
    void severalFilesAreAListThatStartsAtTheFirstThatPlays() throws IOException {
        write("between.flc", film);
        launchWith(write("bad.flc", new byte[9]), write("z.flc", film), write("other/a.flc", film));
        expectTitle("z.flc (2 of 3)");
        expectText("Message", "bad.flc");
        press("PAGE_DOWN");
        expectTitle("a.flc (3 of 3)");
        press("PAGE_DOWN");
        expectText("Hint", "last file in the list");
        open(folder.resolve("z.flc"));
        expectTitle("z.flc (2 of 2)");
    }

    @Test
    void aFoldersFilesAreCountedAndTheMouseGoesThroughThem() throws IOException {
        write("a.flc", film);
        write("notes.txt", new byte[200]);
        write("z.dat", film);
        launchPaused(film);
        expectTitle("clip.flc (2 of 3)");
        click("Next File");
        expectTitle("z.dat (3 of 3)");
        click("Previous File");
        expectTitle("clip.flc (2 of 3)");
        open(write("alone/one.flc", film));
        expectTitle("one.flc – Jiffy");
        expect(() -> assertThat(lookFor("Next File")).isEmpty());
    }

    @Test
    void pagingFromAPlayingFilmStartsTheNextAtTheStartOfTheSameDirection() throws IOException {
        byte[] unit =
                Games.sprite(Games.onBackground(64, 48, 24), 8, 240, 70, 55).build();
        write("d.flc", unit);
        launchPaused(unit);
        press("C");
        expectFrame(3);
        press("RIGHT");
        expectFrame(4);
        runOnEdt(() -> session.playback.fixedDelay.set(FrameRate.parse("0.1")));
        press("SPACE");
        expect(() -> assertThat(session.playing.get()).isTrue());
        List<Integer> shown = new CopyOnWriteArrayList<>();
        runOnEdt(() ->
                session.displayed.onChange(() -> session.displayed.get().ifPresent(frame -> shown.add(frame.frame()))));
        press("PAGE_DOWN");
        expectTitle("d.flc");
        assertThat(shown).startsWith(3);
        assertThat(callOnEdt(session.playing::get)).isTrue();
    }

    @Test
    void playingOnPassesRefusedFilesAndGoesRoundOnlyWhenLooping() throws IOException {
        launch(null);
        List<String> opened = new CopyOnWriteArrayList<>();
        runOnEdt(() -> session.file.onChange(() -> session.file.get().ifPresent(file -> opened.add(file.name()))));
        prompts.replies.add(new Path[] {write("b.flc", film), write("bad.flc", new byte[9]), write("a.flc", film)});
        press("shift L", "ctrl O");
        eventually(() -> assertThat(opened).containsSequence("b.flc", "a.flc", "b.flc"));
        expectText("Playback modes", "Playing on");
        press("L");
        expect(() -> assertThat(window.getTitle().startsWith("a.flc")
                        && !session.playing.get()
                        && session.displayed.get().orElseThrow().frame() == 2)
                .isTrue());
    }

    @Test
    void theStartScreenOffersRecentFiles() throws IOException {
        launch(write("earlier.flc", film));
        press("ctrl W");
        click("earlier.flc");
        expectTitle("earlier.flc");
    }

    @Test
    void aSecondWindowDoesNotCoverTheFirst() throws IOException {
        Path file = write("a.flc", film);
        launch(file);
        Point first = callOnEdt(window::getLocation);
        launch(file);
        assertThat(callOnEdt(window::getLocation).distance(first)).isGreaterThan(20);
    }

    @Test
    void thumbnailsMarkDamagedAndRefusedFiles() throws IOException {
        write("set/cut.flc", Arrays.copyOf(film, film.length / 10 * 7));
        write("set/ruined.flc", new byte[200]);
        launch(folder.resolve("set"));
        expectText("File count", "2 files");
        AccessibleContext list = find("Thumbnails").getAccessibleContext();
        expect(() -> {
            assertThat(list.getAccessibleChild(0).getAccessibleContext().getAccessibleDescription())
                    .contains("2 of the 3");
            assertThat(list.getAccessibleChild(1).getAccessibleContext().getAccessibleDescription())
                    .contains("not a FLIC");
        });
        expectSomewhere("Thumbnails", Theme.DAMAGE.getRGB());
    }
}
