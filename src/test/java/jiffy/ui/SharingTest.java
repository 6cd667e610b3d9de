package jiffy.ui;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import jiffy.fixture.Games;
import jiffy.fixture.TestAnimation;
import jiffy.ui.command.Command;
import jiffy.ui.look.Backdrops;
import org.junit.jupiter.api.Test;

/** The dialogs for sharing a clip, and for making one from what people have. */
class SharingTest extends WindowHarness {
    @Test
    void aVideoStartsFromAutoOverGreyAndOneMeansOne() throws IOException {
        launchPaused(
                Games.sprite(Games.onBackground(64, 48, 16), 8, 240, 70, 55).build());
        press("ctrl E");
        choose("Format", "MP4 video");
        expectText("Export summary", "1408×1056");
        expectSomewhere("Export preview", 0xFF000000 | Backdrops.GREY);
        click("Auto");
        expectText("Export summary", "64×48 pixels, 2 frames");
        click("Times in a row");
        expectText("Export summary", "8 frames");
        click("Background", 0.1, 0.5);
        expectSomewhere("Export preview", 0xFF000000);
    }

    @Test
    void theDialogStartsFromTheShapeOnShowNamesATypedRangeAndFollowsATypedExtension() throws IOException {
        launchPaused(TestAnimation.counting(320, 200, 4).inSixBits().fli().build());
        press("ctrl E");
        expectText("Export summary", "320×240");
        type("Last frame", "2");
        expect(() -> assertThat(shownIn((JComboBox<?>) lookFor("Frames").orElseThrow()))
                .isEqualTo("The frames below"));
        prompts.replies.add(folder.resolve("forum.apng"));
        click("Export…");
        expectText("Hint", "Saved forum.apng");
        assertThat(folder.resolve("forum.apng")).content(ISO_8859_1).contains("acTL");
    }

    private static <T> String shownIn(JComboBox<T> box) {
        return ((JLabel) box.getRenderer()
                        .getListCellRendererComponent(
                                new JList<>(), box.getItemAt(box.getSelectedIndex()), -1, false, false))
                .getText();
    }

    @Test
    void aSoundFileGivesASilentFilmATrackUntilItIsTakenAway() throws IOException {
        launchPaused(TestAnimation.counting(64, 48, 4).flc().build());
        prompts.replies.add(write("track.wav", Games.wav(100)));
        run(Command.SOUND_FILE);
        find("Mute");
        run(Command.SOUND_FILE);
        expect(() -> assertThat(lookFor("Mute")).isEmpty());
    }

    @Test
    void makeFitsAnotherFlicToAnFliAndShowsOnlyWhatApplies() throws IOException {
        launch(null);
        press("ctrl shift M");
        prompts.replies.add(
                write("a.flc", TestAnimation.counting(64, 48, 4).flc().build()));
        click("Choose Files…");
        expectText("Make summary", "64×48");
        choose("Kind of FLIC", "FLI (320×200)");
        expectText("Make summary", "320×200");
        assertThat(callOnEdt(() -> Stream.of("A unit's offset", "At most")
                        .flatMap(name -> lookFor(name).stream())
                        .toList()))
                .isEmpty();
        click("Colours…");
        find("At most");
        choose("Kind of FLIC", "FLT (true colour)");
        expect(() -> assertThat(lookFor("At most")).isEmpty());
    }
}
