package jiffy.read.format.flic;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.model.RefusedFileException;
import jiffy.read.codec.CodecTable;
import jiffy.read.document.DocumentBuilder;
import jiffy.read.document.Geometry;
import jiffy.read.document.IndexScope;
import jiffy.read.document.Limits;
import jiffy.read.document.ProblemLog;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Habits;
import jiffy.read.form.Profile;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/**
 * How a well-formed FLIC is read. A dialect overrides the steps in which its files differ, and keeps no state between
 * them.
 */
public abstract class Dialect {
    protected static final Delay UNSTATED_SPEED = Habits.UNSTATED_SPEED;

    protected final FlicHeader header;

    protected Dialect(FlicHeader header) {
        this.header = header;
    }

    /**
     * Whether the rest of the header is plausible too, since the two bytes of a magic number turn up in other files by
     * chance.
     */
    public boolean hasPlausibleHeader() {
        return header.depth() <= 24 && header.width() <= Limits.MAX_SIDE && header.height() <= Limits.MAX_SIDE;
    }

    /** Who writes such files, in words. */
    protected abstract String name();

    /** The pixel format; the first step, so also the place to refuse a file. */
    protected PixelFormat pixelFormat() throws RefusedFileException {
        return switch (header.depth()) {
            case 0, 8 -> PixelFormat.INDEXED;
            case 1 -> PixelFormat.MONO;
            case 15 -> PixelFormat.RGB555;
            case 16 -> PixelFormat.RGB565;
            case 24 -> PixelFormat.BGR888;
            default ->
                throw new RefusedFileException(
                        "The header gives " + header.depth() + " bits a pixel; a FLIC has 1, 8, 15, 16 or 24.");
        };
    }

    /** The frame records, ring frames included, after which the walk may stop. */
    protected int recordsExpected() {
        return header.frames() == 0 ? Integer.MAX_VALUE : header.frames() + 1;
    }

    /** The bytes that a top-level chunk other than a frame takes up. */
    protected long chunkLength(int type, long statedSize) {
        return statedSize;
    }

    /** Finds the frame records. */
    protected RecordIndex index(ByteSource source, ReadWindow window, IndexScope scope) throws IOException {
        return new FrameWalker(source, window, this).walk(scope == IndexScope.FIRST_FRAME ? 1 : recordsExpected());
    }

    /** The pixel shape, for a picture of the size that was settled on. */
    protected PixelShape pixelShape(int width, int height, ProblemLog problems) {
        return header.pixelShape(width, height, problems);
    }

    /** The palette before the first frame, or null for the VGA's own. */
    protected int @Nullable [] initialPalette() {
        return null;
    }

    /**
     * The dialect to use for the remaining steps. It differs from this one where only the frames can tell two variants
     * apart.
     */
    protected Dialect refine(FlicFile file) throws IOException {
        return this;
    }

    /** Divides the records into clips. */
    protected ClipLayout layOut(FlicFile file) throws IOException {
        return ClipLayout.single(file, header);
    }

    /** Each frame's delay. */
    protected Delay[] delays(FlicFile file, ClipLayout layout) throws IOException {
        Delay usual = statedSpeed(file.builder());
        Delay[] delays = new Delay[layout.frameCount()];
        Map<Integer, Delay> shared = new HashMap<>();
        for (int frame = 0; frame < delays.length; frame++) {
            int own = file.records().delayMillis(layout.recordOf(frame));
            delays[frame] = own == 0 ? usual : shared.computeIfAbsent(own, Delay::ofMillis);
        }
        return delays;
    }

    protected final Delay statedSpeed(DocumentBuilder builder) {
        if (header.speed().numerator() == 0) {
            builder.playbackNote("The file states no speed, so it plays at 14 frames a second.");
            return UNSTATED_SPEED;
        }
        return header.speed();
    }

    /** Adds what else the file holds to its document. */
    protected void describe(FlicFile file, ClipLayout layout) throws IOException {}

    /** The form in which to write a replacement for this file; null for a dialect that Jiffy only reads. */
    protected @Nullable FlicForm form(Geometry geometry) {
        return null;
    }

    protected static FlicForm formOf(Profile profile, Geometry geometry) {
        return FlicForm.plain(profile, geometry.format(), geometry.shape());
    }

    /** The name that belongs before the header, as Latin-1. */
    protected String storedName() {
        return "";
    }

    /** Makes the codecs, once for each decoder, since some keep scratch space. */
    protected Supplier<CodecTable> codecs(FlicFile file) throws IOException {
        return () -> CodecTable.standard(file.geometry().format());
    }
}
