package jiffy.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import jiffy.engine.Animation;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.fixture.Decoded;
import jiffy.fixture.Games;
import jiffy.fixture.TestAnimation;
import jiffy.model.Delay;
import jiffy.read.document.FrameRange;
import jiffy.read.document.IndexScope;
import jiffy.ui.state.Editing;
import jiffy.write.edit.EditSaver;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class EditPropertiesTest {
    private static Step anyStep(Random random, Edit edit, Animation other) {
        int first = random.nextInt(edit.length());
        FrameRange range = new FrameRange(first, 1 + random.nextInt(edit.length() - first));
        int x = random.nextInt(edit.area().width());
        int y = random.nextInt(edit.area().height());
        int tint = random.nextInt();
        int[] reference = TestAnimation.random(tint, 1, 1, 1).frames().get(0).palette();
        return switch (random.nextInt(9)) {
            case 0 -> range.frameCount() < edit.length() ? FrameSteps.delete(range) : FrameSteps.backAndForth();
            case 1 -> FrameSteps.choose(FrameList.of(range.lastFrame(), range.firstFrame()));
            case 2 -> FrameSteps.duplicate(range);
            case 3 -> FrameSteps.thin(range, 1 + random.nextInt(3));
            case 4 -> FrameSteps.delay(FrameList.of(first, first), Delay.ofMillis(10 + random.nextInt(200)));
            case 5 ->
                FrameSteps.crop(
                        new Region(x, y, edit.area().width() - x, edit.area().height() - y));
            case 6 -> FrameSteps.insert(first, other);
            case 7 ->
                edit.form().profile().hasOnePalette()
                        ? FrameSteps.reverse(range)
                        : ColourSteps.fade(range, random.nextBoolean());
            default ->
                ColourSteps.recolour(
                        range,
                        new Recolouring(
                                reference,
                                List.of(),
                                Recolouring.EntryChange.of(x, 100 + y, old -> Colours.tinted(old, tint))));
        };
    }

    private static byte[] anyFile(long seed, int form) {
        TestAnimation film = TestAnimation.random(seed, 24, 10, 6);
        return switch (form) {
            case 0 -> film.flc().speed(40).build();
            case 1 -> film.fli().speed(3).build();
            default ->
                Games.sprite(Games.onBackground(24, 10, 6), 2, 240, (int) (seed & 7), 5)
                        .build();
        };
    }

    @Property(seed = "130", tries = 150)
    void whatIsShownIsWhatIsSavedAndUndoingGivesTheOriginal(
            @ForAll long seed, @ForAll @IntRange(max = 2) int form, @ForAll @IntRange(min = 1, max = 6) int steps)
            throws IOException {
        Random random = new Random(seed);
        Location file = new DiskLocation(Path.of("unread.flc"));
        try (Animation source = Decoded.open(anyFile(seed, form));
                Animation other = Decoded.open(anyFile(seed + 1, form))) {
            Editing editing = Editing.of(file, new Editing.Revision(Edit.of(source), "", 0, List.of(), null));
            for (int i = 0; i < steps; i++) {
                Edit before = editing.present().edit();
                Edit after = anyStep(random, before, other)
                        .then(FrameSteps.fitToForm())
                        .apply(before);
                editing = editing.followedBy(new Editing.Revision(after, "Step", 0, List.of(), null));
            }
            Decoded shown = Decoded.of(editing.present().edit().open());
            Decoded saved = Decoded.of(
                    Animation.open(EditSaver.toBytes(editing.present().edit(), done -> {}), "", IndexScope.WHOLE_FILE));
            saved.isWholeAndShows(shown.pictures());
            assertThat(saved.document().dialect()).isEqualTo(source.document().dialect());
            // A FLI counts in 70ths of a second.
            assertThat(saved.delays())
                    .zipSatisfy(
                            shown.delays(),
                            (written, played) -> assertThat(written.seconds())
                                    .isCloseTo(played.seconds(), within(form == 1 ? 1 / 70.0 : 0.001)));
            Decoded original = Decoded.of(anyFile(seed, form));
            assertThat(Decoded.of(editing.at(0).present().edit().open())
                            .isWholeAndShows(original.pictures())
                            .delays())
                    .isEqualTo(original.delays());
        }
    }
}
