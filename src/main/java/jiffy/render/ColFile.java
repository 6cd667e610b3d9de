package jiffy.render;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.document.Extent;
import jiffy.document.Kind;
import jiffy.engine.Animation;
import jiffy.model.RefusedFileException;

/** The colours of a COL file, to be applied to another file. */
public final class ColFile {
    private final Path path;
    private final int[] colours;

    private ColFile(Path path, int[] colours) {
        this.path = path;
        this.colours = colours;
    }

    public static ColFile read(Path path) throws IOException {
        try (Animation file = Animation.open(path, Extent.FIRST_FRAME)) {
            if (file.document().kind() != Kind.PALETTE) {
                throw new RefusedFileException("This is not a COL palette.");
            }
            if (file.document().problems().isDamaged()) {
                throw new RefusedFileException(
                        file.document().problems().warnings().get(0).sentence());
            }
            return new ColFile(path, file.firstFrame().palette());
        }
    }

    public Path path() {
        return path;
    }

    int[] colours() {
        return colours;
    }
}
