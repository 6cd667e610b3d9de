package jiffy.format.flic;

import jiffy.document.Draft;
import jiffy.document.Geometry;
import jiffy.document.ProblemLog;
import jiffy.io.ByteSource;
import jiffy.io.ReadWindow;

/**
 * A walked FLIC, as a dialect sees it while the document is drafted.
 *
 * @param window for reading during drafting only
 * @param geometry without a mask
 */
public record FlicFile(ByteSource source, ReadWindow window, RecordIndex records, Geometry geometry, Draft draft) {
    public ProblemLog problems() {
        return draft.problems();
    }
}
