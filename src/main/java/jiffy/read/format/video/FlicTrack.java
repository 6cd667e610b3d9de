package jiffy.read.format.video;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jiffy.io.source.ReadWindow;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;
import jiffy.read.document.SoundStream;
import jiffy.read.format.flic.FlicHeader;
import jiffy.read.format.flic.RecordIndex;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/**
 * What a video container says about its FLIC track. Its reader fills this in, and {@link WrappedFlic} reads the frames
 * by it.
 */
final class FlicTrack {
    final String container;
    final RecordIndex samples = new RecordIndex();
    final List<Delay> delays = new ArrayList<>();
    final List<SoundStream> sound = new ArrayList<>();

    /** Things that the user should know, such as sound that cannot be played. */
    final Set<String> notes = new LinkedHashSet<>();

    int width;
    int height;
    long declaredFrames;
    PixelFormat format = PixelFormat.INDEXED;
    boolean sixBitColours;
    int @Nullable [] palette;

    FlicTrack(String container) {
        this.container = container;
    }

    /** A sample that the file does not hold whole is left out, and so counts as missing. */
    void addSample(long offset, long size, Delay delay, long fileLength) throws RefusedFileException {
        if (samples.count() == Limits.MAX_FRAMES) {
            throw new RefusedFileException("The file holds more than the limit of 1,000,000 frames.");
        }
        if (offset >= 0 && offset + size <= fileLength) {
            samples.add(offset, offset + size, 0);
            delays.add(delay);
        }
    }
    /**
     * Reads the container's codec-specific bytes, whose meaning is known only by their length: 1,024 are a palette, 128
     * a FLIC header, and 12 a Bullfrog header. Any other length is ignored.
     */
    void readExtraBytes(ReadWindow window, long start, long length) throws IOException {
        if (length == 4 * Palettes.SIZE) {
            int[] colours = new int[Palettes.SIZE];
            for (int i = 0; i < colours.length; i++) {
                colours[i] = (int) window.u32(start + 4L * i) | Framebuffer.OPAQUE;
            }
            palette = colours;
        } else if (length == FlicHeader.BYTES) {
            boolean dta = window.u16(start + 4) == FlicHeader.DTA;
            format = switch (window.u16(start + 12)) {
                case 1 -> PixelFormat.MONO;
                case 15 -> PixelFormat.RGB555;
                case 16 -> dta ? PixelFormat.RGB565 : PixelFormat.RGB555;
                case 24 -> PixelFormat.BGR888;
                default -> PixelFormat.INDEXED;
            };
        }
        sixBitColours = length == 12;
    }
}
