package jiffy.palette;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.document.IndexScope;
import jiffy.document.Kind;
import jiffy.engine.Animation;
import jiffy.location.DiskLocation;
import jiffy.model.RefusedFileException;

/** The colours of a COL file, to be applied to another file. */
public final class ExternalPalette {
    private final Path path;
    private final int[] colours;

    private ExternalPalette(Path path, int[] colours) {
        this.path = path;
        this.colours = colours;
    }

    public static ExternalPalette read(Path path) throws IOException {
        try (Animation file = Animation.open(new DiskLocation(path), IndexScope.FIRST_FRAME)) {
            if (file.document().kind() != Kind.PALETTE) {
                throw new RefusedFileException("This is not a COL palette.");
            }
            if (file.document().problems().isDamaged()) {
                throw new RefusedFileException(
                        file.document().problems().warnings().get(0).sentence());
            }
            return new ExternalPalette(path, file.firstFrame().palette());
        }
    }

    public Path path() {
        return path;
    }

    /** Not to be changed. */
    public int[] colours() {
        return colours;
    }
}
