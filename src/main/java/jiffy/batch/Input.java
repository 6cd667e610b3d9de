package jiffy.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.io.text.SafeText;
import jiffy.read.document.Document;
import org.jspecify.annotations.Nullable;

/**
 * A file to process.
 *
 * @param label the path as it was given, or as it follows from a given folder or container
 * @param inFolder the place of the file, or of its container, below the folder that was given; null if none was
 * @param searched whether it was found in a container, and not named itself
 */
public record Input(
        String label, Location location, @Nullable Path inFolder, boolean searched) {
    public Animation open() throws IOException {
        return GameFiles.open(location, SpriteView.AS_STORED);
    }

    /** Its place below a folder that it is written to. */
    public Path relativePath() throws IOException {
        Path own;
        try {
            own = location.relativePath();
        } catch (IOException unreadable) {
            return Path.of("unreadable"); // Opening it fails too, and that is reported.
        }
        return inFolder == null ? own : inFolder.resolveSibling(own);
    }

    /** The label, safe to print. */
    public String displayLabel() {
        return SafeText.of(label);
    }

    /** A sentence about this file, for standard error. */
    public String message(String sentence) {
        return label + ": " + sentence;
    }

    /** A line for standard error for each warning that a document has so far. */
    public List<String> warningsOf(Document document) {
        return document.problems().warnings().stream()
                .map(warning -> message("warning: " + warning))
                .toList();
    }
}
