package jiffy.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JList;
import jiffy.fixture.Archives;
import jiffy.fixture.Games;
import jiffy.fixture.TestAnimation;
import jiffy.ui.state.OpenFile;
import org.junit.jupiter.api.Test;

/** The thumbnails keep the user's place, and say what is damaged. */
class KeepingPlaceTest extends WindowHarness {
    private final byte[] film =
            TestAnimation.counting(64, 48, 5).flc().speed(500).build();

    private void expectSelected(String label) {
        JList<?> list = (JList<?>) find("Thumbnails");
        expect(() -> assertThat(String.valueOf(list.getSelectedValue())).isEqualTo(label));
    }

    @Test
    void goingUpSelectsTheFolderThatWasLeftAndLettersOnAButtonFilter() throws IOException {
        write("top/a/one.flc", film);
        write("top/b/x/one.flc", film);
        launch(write("top/b/y/one.flc", film));
        press("ctrl B");
        expectSelected("one.flc");
        press("BACK_SPACE");
        expectSelected("y");
        press("alt UP");
        expectSelected("b");
        JComponent up = find("Parent folder");
        runOnEdt(up::requestFocusInWindow);
        expect(() -> assertThat(up.hasFocus()).isTrue());
        press("P", "S");
        expect(() -> assertThat(session.window.filter.get()).isEqualTo("ps"));
        assertThat(callOnEdt(() -> session.preferences.paletteVisible.get() || session.preferences.squarePixels.get()))
                .isFalse();
    }

    @Test
    void pagingFollowsTheTilesThatWereOnShow() throws IOException {
        launch(write(
                "disc.zip",
                Archives.zip(
                        Archives.STORED,
                        "A/caf\u0082 1.flc",
                        film,
                        "A/other.flc",
                        film,
                        "B/caf\u0082 2.flc",
                        film,
                        "B/more.flc",
                        film)));
        expectSelected("A");
        press("C", "A", "F", "E");
        expectSelected("café 1.flc");
        press("ENTER");
        expectTitle("café 1.flc (1 of 2)");
        press("PAGE_DOWN");
        expectTitle("café 2.flc");
        press("PAGE_DOWN");
        expectText("Hint", "last file");
    }

    @Test
    void damagedFilesAreCountedAndShownAloneAndTheFolderIsCatalogued() throws IOException {
        write("in/a.flc", film);
        launch(write("in/b.flc", Arrays.copyOf(film, film.length * 2 / 3)).getParent());
        expect(() -> assertThat(lookFor("Damaged files").map(button -> ((AbstractButton) button).getText()))
                .contains("1 damaged"));
        click("Damaged files");
        expectSelected("b.flc");
        prompts.replies.add(folder.resolve("out"));
        click("Catalogue This Folder…");
        expectText("Hint", "Saved index.html", "1 whole, 1 damaged");
        assertThat(folder.resolve("out/catalogue.csv")).content().hasLineCount(3);
    }

    @Test
    void aTrackBesideTheFilmIsOffered() throws IOException {
        write("INTRO.WAV", Games.wav(200));
        launch(write("intro.fli", film));
        expectText("Message", "lies beside this film");
        click("Play with Sound");
        expect(() -> assertThat(session.has(OpenFile::hasSound)).isTrue());
    }
}
