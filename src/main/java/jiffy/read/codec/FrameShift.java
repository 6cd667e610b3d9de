package jiffy.read.codec;

import jiffy.vga.Framebuffer;
import jiffy.vga.Plane;

/**
 * SHIFT (42): moves rows of the picture or mask, so that the delta that follows is smaller. Unconfirmed: it follows a
 * second-hand description.
 *
 * <pre>
 * u8 target (0 picture, 2 mask), u8 flags, u16 length of the priority list
 * three lists in BYTE_RUN's packets: i8 vertical shift per row, i8 horizontal shift per row, priorities
 * new(x, y) = old(x - horizontal[y], y + vertical[y]), repeating the pixel at the edge
 * </pre>
 *
 * Priorities only order a shift done in place. This one reads from a copy, which it keeps between calls, so each
 * decoder needs its own instance.
 */
public final class FrameShift implements ChunkDecoder {
    private static final int MASK = 2;

    private byte[] shifts = {};
    private byte[] old = {};

    @Override
    public void decode(ChunkData in, Framebuffer target) {
        if (!in.require(4)) {
            return;
        }
        boolean ofMask = in.u8() == MASK;
        in.position += 3;
        int height = target.height();
        if (shifts.length < 2 * height + Long.BYTES) {
            shifts = new byte[2 * height + Long.BYTES]; // FastPackets may touch 8 bytes after the lists.
        }
        if (!ByteRun.unpackRow(in, shifts, 0, height, 1) || !ByteRun.unpackRow(in, shifts, height, 2 * height, 1)) {
            return;
        }
        Plane plane = ofMask ? target.mask() : target.pixels();
        if (in.hasFault(Fault.PAST_ROW)) {
            in.report(Fault.WRONG_LENGTH);
        } else if (plane != null) {
            shift(in, plane, ofMask ? 1 : target.format().unitBytes());
        }
        CodecTable.SKIP.decode(in, target);
    }

    private void shift(ChunkData in, Plane plane, int unit) {
        if (old.length < plane.bytes().length) {
            old = new byte[plane.bytes().length];
        }
        System.arraycopy(plane.bytes(), 0, old, 0, plane.size());
        int width = plane.rowBytes() / unit;
        for (int y = 0; y < plane.height(); y++) {
            int sourceRow = y + shifts[y];
            if (sourceRow < 0 || sourceRow >= plane.height()) {
                in.report(Fault.BAD_SHIFT);
                continue;
            }
            int across = Math.max(1 - width, Math.min(shifts[plane.height() + y], width - 1));
            int rowBytes = plane.rowBytes();
            shiftRow(sourceRow * rowBytes, plane.bytes(), y * rowBytes, rowBytes, across * unit, unit);
        }
    }

    private void shiftRow(int from, byte[] target, int to, int rowBytes, int acrossBytes, int unit) {
        int kept = rowBytes - Math.abs(acrossBytes);
        System.arraycopy(old, from + Math.max(0, -acrossBytes), target, to + Math.max(0, acrossBytes), kept);
        int edge = acrossBytes > 0 ? from : from + rowBytes - unit;
        FastPackets.draw(old, edge, target, acrossBytes > 0 ? to : to + kept, Math.abs(acrossBytes), unit, -1);
    }
}
