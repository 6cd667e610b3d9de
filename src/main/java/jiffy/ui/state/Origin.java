package jiffy.ui.state;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.document.Extent;
import jiffy.engine.Animation;
import jiffy.io.Assets;
import jiffy.io.ByteSource;
import jiffy.io.FileNames;
import jiffy.io.FileSource;
import org.jspecify.annotations.Nullable;

/**
 * Where an open file came from.
 *
 * @param name safe to show
 * @param path null for a demo
 */
public record Origin(String name, @Nullable Path path) {
    public static Origin of(Path path) {
        return new Origin(FileNames.shown(path), path.toAbsolutePath());
    }

    /** One of the animations inside Jiffy's jar. */
    public static Origin demo(String fileName) {
        return new Origin(fileName, null);
    }

    public ByteSource source() throws IOException {
        return path == null ? ByteSource.of(Assets.read("/jiffy/assets/demos/" + name)) : new FileSource(path);
    }

    public Animation open(Extent extent) throws IOException {
        return Animation.open(source(), name, extent);
    }
}
