package jiffy.write.make.indices;

import static java.util.Objects.requireNonNull;

import jiffy.io.text.Wording;
import jiffy.write.make.input.Notes;
import org.jspecify.annotations.Nullable;

/** Puts into words what finding the indices had to guess or drop. */
final class MappingNotes {
    private MappingNotes() {}

    static void addGuesses(IndexRecovery.Findings found, @Nullable Baseline baseline, Notes notes) {
        notes.losses().addAll(found.losses);
        if (found.lostTransparency) {
            notes.losses().add(FrameConverter.OPAQUE_NOTE);
        }
        if (found.lostPartialAlpha) {
            notes.losses().add(FrameConverter.PARTIAL_ALPHA_NOTE);
        }
        if (found.foundShadow) {
            notes.remarks().add("Dark pixels that are partly transparent became the game's shadow.");
        }
        // Nobody paints a quarter of an animation in colours that are only a little off.
        if (4 * found.shiftedPixels > found.drawnPixels) {
            notes.losses()
                    .add(
                            "The paint program saved a palette of its own, which has shifted colours that were not painted. It may keep them in a true-colour picture.");
        }
        boolean originalIsGone = baseline != null && !baseline.hasFrames();
        if (originalIsGone && requireNonNull(baseline).exported().cycles()) {
            notes.losses().add("The original has been moved or changed, and without it the colours no longer cycle.");
        } else if (originalIsGone && found.matchedByColour) {
            notes.remarks()
                    .add("The original is not at hand, so indices were found by the colours that the sheet records."
                            + " Where two entries had one colour, the ordinary one was taken.");
        } else if (found.paintedReserved > 0) {
            notes.remarks()
                    .add(Wording.count(found.paintedReserved, "painted pixel")
                            + " had exactly a civilisation, smoke or shadow colour, and got its index.");
        }
    }
}
