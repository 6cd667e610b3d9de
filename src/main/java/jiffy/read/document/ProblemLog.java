package jiffy.read.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jiffy.model.Problem;
import jiffy.read.codec.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Collects a file's problems from any thread. Frames are decoded again and again, so it keeps each note once, at its
 * earliest frame, and one warning per frame. It lists a bounded number, so that a hostile file cannot fill the heap.
 */
public final class ProblemLog {
    private static final int MAX_LISTED = 200;
    private static final int FAULTS = Fault.values().length;

    private final Map<String, Problem> notes = new LinkedHashMap<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final BitSet damagedFrames = new BitSet();

    /** The earliest frame, plus one, of each harmless fault, so that a repeat builds no new message. */
    private final int[] faultNotedAt = new int[FAULTS];

    private final @Nullable Problem[] faultNotes = new Problem[FAULTS];
    private int unlisted;
    private @Nullable Problem deferredWarning;

    public void note(String sentence) {
        note(Problem.NOWHERE, Problem.NOWHERE, sentence);
    }

    public synchronized void note(int frame, long offset, String sentence) {
        if (notes.size() < MAX_LISTED) {
            notes.putIfAbsent(sentence, new Problem(Problem.Severity.NOTE, frame, offset, sentence));
        }
    }

    public void warn(String sentence) {
        warn(Problem.NOWHERE, Problem.NOWHERE, sentence);
    }

    public synchronized void warn(int frame, long offset, String sentence) {
        if (warnings.size() < MAX_LISTED) {
            warnings.add(new Problem(Problem.Severity.WARNING, frame, offset, sentence));
        } else {
            unlisted++;
        }
    }

    /** Keeps a warning back, and logs it only if the ring frame later turns out not to restore the first picture. */
    public synchronized void warnIfRingFrameFails(int frame, long offset, String sentence) {
        if (deferredWarning == null) {
            deferredWarning = new Problem(Problem.Severity.WARNING, frame, offset, sentence);
        }
    }

    /**
     * Logs a ring frame that does not restore the first picture. By itself that is only a note, since some tools write
     * such frames.
     */
    public synchronized void reportWrongRingFrame() {
        note("The ring frame does not restore the first frame; looping goes by the first frame.");
        if (deferredWarning != null) {
            warn(deferredWarning.frame(), deferredWarning.offset(), deferredWarning.sentence());
            deferredWarning = null;
        }
    }

    /** Logs a decoder's fault. Allocates nothing for one that is already known. */
    @SuppressWarnings("EnumOrdinal") // The arrays are private, and an EnumMap would box the frame.
    public synchronized void report(Fault fault, int chunkType, int frame, long offset) {
        if (fault.isDamage()) {
            if (!damagedFrames.get(frame)) {
                damagedFrames.set(frame);
                warn(frame, offset, fault.sentence(chunkType));
            }
        } else if (faultNotedAt[fault.ordinal()] == 0 || frame + 1 < faultNotedAt[fault.ordinal()]) {
            faultNotedAt[fault.ordinal()] = frame + 1;
            faultNotes[fault.ordinal()] = new Problem(Problem.Severity.NOTE, frame, offset, fault.sentence(chunkType));
        }
    }

    public synchronized boolean isDamaged() {
        return !warnings.isEmpty();
    }

    /** The frames that decoding found incomplete, or at which the index found something lost. */
    public synchronized BitSet damagedFrames() {
        BitSet frames = (BitSet) damagedFrames.clone();
        warnings.stream().filter(warning -> warning.frame() >= 0).forEach(warning -> frames.set(warning.frame()));
        return frames;
    }

    /** Warnings, then notes, each in frame order. */
    public synchronized List<Problem> all() {
        List<Problem> all = new ArrayList<>(warnings);
        all.addAll(notes.values());
        for (Problem note : faultNotes) {
            if (note != null) {
                all.add(note);
            }
        }
        all.sort(Comparator.comparing((Problem problem) -> !problem.isWarning()).thenComparingInt(Problem::frame));
        if (unlisted > 0) {
            String more = "Further warnings are not listed: " + unlisted + ".";
            all.add(warnings.size(), new Problem(Problem.Severity.WARNING, Problem.NOWHERE, Problem.NOWHERE, more));
        }
        return List.copyOf(all);
    }

    public List<Problem> warnings() {
        return all().stream().filter(Problem::isWarning).toList();
    }
}
