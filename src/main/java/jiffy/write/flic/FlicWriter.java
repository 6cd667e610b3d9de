package jiffy.write.flic;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.io.staging.StagedOutput;
import jiffy.read.document.Limits;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Profile;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/**
 * Writes a FLIC of any {@link FlicForm}, a frame at a time. Sizes and offsets are exact, chunks are padded to even
 * sizes, and each clip gets a ring frame.
 */
public final class FlicWriter {
    public static final int MAX_FRAMES = 0xFFFF;

    private static final int FFMPEG_MAX_SPEED = 2000;
    private static final int FFMPEG_MAX_SIDE = 4096;
    private static final int ANIMATOR_MAX_FRAMES = 4000;

    /** Animator Pro reads a frame into a buffer that holds its pixels uncompressed, a palette, and little more. */
    private static final int ANIMATOR_PRO_SPARE_BYTES = 2048;

    private final FlicForm form;
    private final int width;
    private final int height;
    private final long speed;
    private final StagedOutput file;
    private final FrameEncoder encoder;
    private int frames;
    private long secondFrame;
    private int largestFrameBytes;
    private int[] firstPalette = {};

    /** The first frame of the clip that is being written, to which its ring frame leads back. */
    private @Nullable Frame clipStart;

    @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
    private record Frame(byte[] pixels, int[] palette, int delayMillis) {}

    /** @param speed the header's delay: 1/70 s in a FLI, and otherwise ms */
    public FlicWriter(FlicForm form, int width, int height, long speed, StagedOutput file) throws IOException {
        this.form = form;
        this.width = width;
        this.height = height;
        this.speed = speed;
        this.file = file;
        encoder = new FrameEncoder(form, width);
        file.write(header());
    }

    /** Refuses more frames than a FLIC can count. */
    public static void checkFrameCount(int frames) throws IOException {
        if (frames > MAX_FRAMES) {
            throw new IOException("A FLIC holds at most 65,535 frames, and this would have " + frames + ".");
        }
    }

    /**
     * Writes the next frame.
     *
     * @param pixels as the form's pixel format stores them
     * @param palette 256 colours, whose alpha is ignored
     * @param delayMillis 0 for the header's
     */
    public void add(byte[] pixels, int[] palette, int delayMillis) throws IOException {
        checkFrameCount(frames + 1);
        int kept = form.profile().colours().sixBit() ? 0xFCFCFC : 0xFFFFFF;
        int[] stored = new int[palette.length];
        Arrays.setAll(stored, entry -> palette[entry] & kept);
        int fixedDelay = form.profile().header().frameDelay();
        Frame frame = new Frame(pixels.clone(), stored, fixedDelay == 0 ? delayMillis : fixedDelay);
        firstPalette = frames++ == 0 ? stored : firstPalette;
        if (clipStart == null) {
            clipStart = frame;
            // A game may enter a direction from the file's first frame or from the direction before, so the clip must
            // not depend on either's pixels.
            encoder.restart(!Arrays.equals(stored, firstPalette));
        }
        write(frame);
    }

    /** Ends one of a sprite's directions, with its ring frame. */
    public void endClip() throws IOException {
        if (clipStart != null) {
            write(clipStart);
            clipStart = null;
        }
    }

    /** Ends the last clip, and fills in the header. */
    public void finish() throws IOException {
        endClip();
        file.rewriteStart(header());
    }

    /**
     * Adds a note for each common program that will refuse the finished file. A game's own form is not meant for them,
     * so it gets none.
     */
    public void noteIncompatibilities(Set<String> notes) {
        boolean standard = form.profile().standard();
        boolean indexed = form.format() == PixelFormat.INDEXED;
        if (standard && speed > FFMPEG_MAX_SPEED) {
            notes.add("FFmpeg, and players built on it, refuse a FLIC whose frames last over 2 s.");
        }
        if (standard && Math.max(width, height) > FFMPEG_MAX_SIDE) {
            notes.add("FFmpeg, and players built on it, refuse a FLIC with a side over 4,096 pixels.");
        }
        if (standard && indexed && largestFrameBytes > (long) width * height + ANIMATOR_PRO_SPARE_BYTES) {
            notes.add("A frame is so noisy that it takes more room coded than plain, and Animator Pro may refuse it.");
        }
        if (form.profile().header().layout() == Profile.Layout.FLI && frames > ANIMATOR_MAX_FRAMES) {
            notes.add("Animator and its players take at most 4,000 frames in a FLI, and this has " + frames + ".");
        }
        if (standard && indexed && frames == 1) {
            notes.add("GIMP does not load a FLC of a single frame.");
        }
    }

    private void write(Frame frame) throws IOException {
        LittleEndianBuffer record = encoder.next(frame.pixels(), frame.palette(), frame.delayMillis());
        record.writeTo(file);
        largestFrameBytes = Math.max(largestFrameBytes, record.size());
        secondFrame = secondFrame == 0 ? file.position() : secondFrame;
        if (file.position() > Limits.MAX_FILE_BYTES) {
            throw new IOException("The FLIC would be larger than the limit of 2 GiB.");
        }
    }

    private byte[] header() {
        return new HeaderEncoder(form, width, height, speed).encode(frames, file.position(), secondFrame);
    }
}
