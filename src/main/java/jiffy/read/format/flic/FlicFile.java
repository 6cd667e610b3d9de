package jiffy.read.format.flic;

import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.read.document.DocumentBuilder;
import jiffy.read.document.Geometry;
import jiffy.read.document.ProblemLog;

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
