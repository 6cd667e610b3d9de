package jiffy.read.format.flic;

import java.io.IOException;
import jiffy.io.source.ReadWindow;
import jiffy.read.codec.ChunkType;
import jiffy.read.document.Limits;
import jiffy.vga.PixelFormat;

/** A picture's size, of which a header may leave either side 0. */
record PictureSize(int width, int height) {
    /** Fills in what is 0 from the first BYTE_RUN: its packet counts give the width, and its end the height. */
    PictureSize completedFrom(ReadWindow window, RecordIndex records, PixelFormat format) throws IOException {
        SubChunks chunks = new SubChunks(window);
        for (int record = 0; record < records.count(); record++) {
            boolean more = chunks.first(records.offset(record), records.end(record));
            for (; more; more = chunks.next(SubChunks.UNKNOWN)) {
                if (chunks.type() == ChunkType.BYTE_RUN || chunks.type() == ChunkType.DTA_BRUN) {
                    return measure(new Rows(window, chunks, format), format);
                }
            }
        }
        return this;
    }

    private PictureSize measure(Rows rows, PixelFormat format) throws IOException {
        int rowBytes = width == 0 ? rows.passByCount() : rows.passByWidth(format.rowBytes(width));
        int found = rowBytes == 0 ? 0 : 1;
        while (height == 0 && found > 0 && found <= Limits.MAX_SIDE && rows.passByWidth(rowBytes) > 0) {
            found++;
        }
        int pixels = format == PixelFormat.MONO ? rowBytes * 8 : rowBytes / format.unitBytes();
        return new PictureSize(width == 0 ? pixels : width, height == 0 ? found : height);
    }

    /** Steps over coded rows. Each step returns the row's bytes, or 0 if the chunk ends inside it. */
    private static final class Rows {
        private final ReadWindow window;
        private final int unit;
        private final long end;
        private long at;

        Rows(ReadWindow window, SubChunks chunk, PixelFormat format) {
            this.window = window;
            unit = chunk.type() == ChunkType.DTA_BRUN ? format.unitBytes() : 1;
            at = chunk.dataOffset();
            end = at + chunk.dataLength();
        }

        int passByCount() throws IOException {
            int covered = 0;
            for (int packets = window.u16(at++) & 0xFF; packets > 0; packets--) {
                covered += passPacket();
            }
            return at <= end ? covered : 0;
        }

        int passByWidth(int rowBytes) throws IOException {
            at++;
            int covered = 0;
            while (covered < rowBytes && at < end) {
                covered += passPacket();
            }
            return covered >= rowBytes && at <= end ? rowBytes : 0;
        }

        private int passPacket() throws IOException {
            int count = (byte) window.u16(at);
            at += 1 + (long) (count < 0 ? -count : 1) * unit;
            return Math.abs(count) * unit;
        }
    }
}
