package jiffy.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import jiffy.io.bytes.LittleEndian;

/** One reader's reused buffer over a source. It reads ahead, and grows only to the largest range asked for. */
public final class ReadWindow {
    /** Spare bytes after any loaded range, so that a decoder may read a whole machine word at its end. */
    public static final int SLACK = 32;

    private final ByteSource source;
    private int readAhead;
    private byte[] buffer = new byte[SLACK];
    private long start;
    private long end;

    public ReadWindow(ByteSource source, int readAhead) {
        this.source = source;
        this.readAhead = readAhead;
    }

    /** Sets the minimum number of bytes that each further read fetches. */
    public void setReadAhead(int bytes) {
        readAhead = bytes;
    }

    public long length() {
        return source.length();
    }

    /** Makes a range that lies within the source available, and returns its place in {@link #bytes}. */
    public int load(long offset, int count) throws IOException {
        if (offset < start || offset + count > end) {
            refill(offset, count);
        }
        return (int) (offset - start);
    }

    private void refill(long offset, int count) throws IOException {
        int wanted = (int) Math.min(Math.max(count, readAhead), source.length() - offset);
        int kept = offset >= start && offset < end ? (int) (end - offset) : 0;
        byte[] old = buffer;
        if (buffer.length < wanted + SLACK) {
            buffer = new byte[wanted + wanted / 8 + SLACK];
        }
        System.arraycopy(old, kept == 0 ? 0 : (int) (offset - start), buffer, 0, kept);
        start = offset;
        end = offset + kept;
        source.read(end, buffer, kept, wanted - kept);
        end = offset + wanted;
    }

    /** The buffer; valid until the next {@link #load}. */
    public byte[] bytes() {
        return buffer;
    }

    /** The unsigned 16 bits at an offset, or 0 where the source ends before them. */
    public int u16(long offset) throws IOException {
        if (offset + 2 > source.length()) {
            return 0;
        }
        int at = load(offset, 2);
        return LittleEndian.u16(buffer, at);
    }

    /** The signed 16 bits at an offset, or 0 where the source ends before them. */
    public int i16(long offset) throws IOException {
        return (short) u16(offset);
    }

    /** The unsigned 32 bits at an offset, as far as the source holds them. */
    public long u32(long offset) throws IOException {
        return u16(offset) | (long) u16(offset + 2) << 16;
    }

    /** The four letters at an offset, by which RIFF and QuickTime name chunks; empty if the source ends first. */
    public String tag(long offset) throws IOException {
        if (offset + 4 > source.length()) {
            return "";
        }
        int at = load(offset, 4);
        return new String(buffer, at, 4, ISO_8859_1);
    }
}
