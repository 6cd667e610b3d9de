package jiffy.write.catalogue;

import java.io.IOException;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.engine.Animation;
import jiffy.io.Failures;
import jiffy.io.Progress;
import jiffy.io.source.ByteSource;
import jiffy.io.source.Checksums;
import jiffy.model.Problem;
import jiffy.read.document.Document;
import jiffy.read.document.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * What a catalogue says about one file.
 *
 * @param bytes its length, unless it cannot be read
 * @param sha256 empty if it cannot be read
 * @param content null if it is refused
 * @param problem why it is refused, or its first damage; empty if it is whole
 */
public record Entry(
        Input input,
        Outcome outcome,
        OptionalLong bytes,
        String sha256,
        @Nullable Content content,
        String problem) {
    /**
     * What a file that opens holds.
     *
     * @param fingerprint the same for files with the same pictures; empty if it has none
     */
    record Content(
            String dialect,
            Geometry geometry,
            int frames,
            double seconds,
            String fingerprint,
            @Nullable Preview preview) {}

    /** Reads all of a file. Like {@code check}, it gives a verdict on any file, and does not fail. */
    public static Entry of(Input input, boolean withPreview, Progress progress) {
        OptionalLong bytes = OptionalLong.empty();
        String sha256 = "";
        try {
            try (ByteSource source = input.location().open()) {
                bytes = OptionalLong.of(source.length());
                sha256 = Checksums.sha256Of(source, done -> progress.report(0));
            } catch (IOException unreadable) {
                // Opening it says why, or shows how much can be read.
            }
            try (Animation animation = input.open()) {
                Content content = contentOf(animation, withPreview, progress);
                String problem = animation.document().problems().warnings().stream()
                        .findFirst()
                        .map(Problem::toString)
                        .orElse("");
                return new Entry(input, Outcome.of(animation.document()), bytes, sha256, content, problem);
            }
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (IOException | RuntimeException failure) {
            return new Entry(input, Outcome.REFUSED, bytes, sha256, null, Failures.report(failure));
        }
    }

    public static Entry refused(Input input, String cause) {
        return new Entry(input, Outcome.REFUSED, OptionalLong.empty(), "", null, cause);
    }

    private static Content contentOf(Animation animation, boolean withPreview, Progress progress) throws IOException {
        Document document = animation.document();
        if (document.frameCount() == 0) {
            animation.verify();
            return new Content(document.dialect(), document.geometry(), 0, 0, "", null);
        }
        Fingerprint fingerprint = new Fingerprint(document.geometry());
        animation.verify(fingerprint.andThen(picture -> progress.report(0.5)));
        return new Content(
                document.dialect(),
                document.geometry(),
                document.frameCount(),
                document.timeline().seconds(),
                fingerprint.finish(),
                withPreview ? Preview.of(animation, progress) : null);
    }
}
