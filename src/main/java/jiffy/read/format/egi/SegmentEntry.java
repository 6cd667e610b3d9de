package jiffy.read.format.egi;

import java.io.IOException;
import jiffy.io.source.ReadWindow;
import jiffy.read.document.Timeline;
import jiffy.read.format.flic.FlicFile;

/**
 * SEGMENT (34): one line of the segment table.
 *
 * @param number its place in the table, by which other segments and the path map name it
 * @param continuedImage the {@code lastImage} of the segment that it follows on from
 * @param firstRecord {@link Timeline#NONE} where its offset is no frame's
 */
record SegmentEntry(
        int number,
        int label,
        int continuedImage,
        int lastImage,
        int flags,
        int frames,
        int firstRecord,
        int next,
        int repeat) {
    static final int BYTES = 32;

    private static final int NO_IMAGE = 0xFFFF;

    static SegmentEntry parse(FlicFile file, long at, int number) throws IOException {
        ReadWindow window = file.window();
        return new SegmentEntry(
                number,
                window.u16(at + 6),
                window.u16(at + 10),
                window.u16(at + 12),
                window.u16(at + 14),
                window.u16(at + 16),
                file.records().recordAt(window.u32(at + 18)),
                window.u16(at + 26),
                window.u16(at + 28));
    }

    boolean hasRing() {
        return (flags & 1) != 0;
    }

    /** Whether its first frame is only a delta from another segment's last picture. */
    boolean needsAnother() {
        return (flags & 2) == 0 && continuedImage != NO_IMAGE;
    }

    boolean hasNext() {
        return (flags & 4) != 0;
    }
}
