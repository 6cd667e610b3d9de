package jiffy.api;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.StagedOutput;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.read.document.Limits;
import jiffy.read.format.profile.StandardProfiles;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import jiffy.write.flic.FlicWriter;

/**
 * Writes a standard FLC from indexed pictures.
 *
 * <pre>{@code
 * try (FlcWriter out = FlcWriter.create(Path.of("out.flc"), 320, 200, Delay.ofMillis(50))) {
 *     for (byte[] indices : pictures) {
 *         out.add(indices, palette);
 *     }
 *     out.finish();
 * }
 * }</pre>
 *
 * <p>The file appears, replacing any of its name, only when {@link #finish} succeeds. Closing without that leaves
 * nothing. Frames are written as they come, and a writer is not thread-safe.
 */
public final class FlcWriter implements Closeable {
    private final StagedFiles files;
    private final StagedOutput out;
    private final FlicWriter writer;
    private final int pixels;
    private final int speed;
    private boolean empty = true;
    private boolean writable = true;

    private FlcWriter(StagedFiles files, StagedOutput out, int width, int height, int speed) throws IOException {
        this.files = files;
        this.out = out;
        this.pixels = width * height;
        this.speed = speed;
        writer = new FlicWriter(
                StandardProfiles.formFor(PixelFormat.INDEXED, PixelShape.SQUARE), width, height, speed, out);
    }

    /**
     * Begins a file with square pixels, whose frames last for {@code delay}, to the nearest millisecond.
     *
     * @throws IllegalArgumentException if a side is not from 1 to 16,384, there are over 16,777,216 pixels, or the delay is not from 1 to 65,535 ms
     */
    public static FlcWriter create(Path file, int width, int height, Delay delay) throws IOException {
        if (width < 1 || height < 1 || !Limits.allowsPicture(width, height)) {
            throw new IllegalArgumentException("not a size that a FLC can have: " + width + "x" + height);
        }
        int speed = millis(delay);
        StagedFiles files = new StagedFiles(any -> true);
        try {
            return new FlcWriter(files, files.open(file), width, height, speed);
        } catch (IOException | RuntimeException failure) {
            files.close();
            throw failure;
        }
    }

    /**
     * Adds a frame. The arrays are not kept.
     *
     * @param indices one for each pixel, top row first
     * @param palette up to 256 colours as {@code 0xRRGGBB}; the rest are black
     * @throws IllegalArgumentException if an array has the wrong length
     * @throws IOException also past 65,535 frames or 2 GiB
     */
    public void add(byte[] indices, int[] palette) throws IOException {
        add(indices, palette, Delay.ofMillis(speed));
    }

    /** Adds a frame with a delay of its own, which Jiffy honours and many other readers ignore. */
    public void add(byte[] indices, int[] palette, Delay delay) throws IOException {
        if (indices.length != pixels || palette.length > Palettes.SIZE) {
            throw new IllegalArgumentException("a frame has " + pixels + " indices and at most 256 colours, not "
                    + indices.length + " and " + palette.length);
        }
        int millis = millis(delay);
        beginWrite();
        writer.add(indices, Arrays.copyOf(palette, Palettes.SIZE), millis == speed ? 0 : millis);
        empty = false;
        writable = true;
    }

    /**
     * Writes the ring frame and the header, and gives the file its name.
     *
     * @throws IllegalStateException if no frame was added
     */
    public void finish() throws IOException {
        if (empty) {
            throw new IllegalStateException("a FLC needs a frame");
        }
        beginWrite();
        writer.finish();
        out.close();
        files.commit();
    }

    /**
     * Marks the writer unusable until the caller has finished its write, because a write that fails leaves half a frame
     * in the file.
     */
    private void beginWrite() {
        if (!writable) {
            throw new IllegalStateException("the writer is finished, closed or has failed");
        }
        writable = false;
    }

    private static int millis(Delay delay) {
        long millis = Math.round(1000 * delay.seconds());
        if (millis < 1 || millis > 0xFFFF) {
            throw new IllegalArgumentException("a delay must be from 1 to 65,535 ms, not " + millis);
        }
        return (int) millis;
    }

    /** Removes the file, unless it was finished. */
    @Override
    public void close() throws IOException {
        writable = false;
        try (files) {
            out.close();
        }
    }
}
