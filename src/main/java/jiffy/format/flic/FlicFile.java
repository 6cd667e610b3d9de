package jiffy.format.flic;

import jiffy.document.DocumentBuilder;
import jiffy.document.Geometry;
import jiffy.document.ProblemLog;
import jiffy.io.ByteSource;
import jiffy.io.ReadWindow;

/**
 * A walked FLIC, as a dialect sees it while the document is built.
 *
 * @param window for reading only while the document is built
 * @param geometry without a mask
 */
public record FlicFile(
        ByteSource source, ReadWindow window, RecordIndex records, Geometry geometry, DocumentBuilder builder) {
    public ProblemLog problems() {
        return builder.problems();
    }
}
