package jiffy.io.bytes;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A growing buffer in GIF's and FLIC's byte order. Unlike a ByteArrayOutputStream, it takes no lock per byte. */
public final class LittleEndianBuffer {
    private byte[] bytes = new byte[64];
    private int size;

    public int size() {
        return size;
    }

    public LittleEndianBuffer u8(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
        return this;
    }

    public LittleEndianBuffer u16(int value) {
        return u8(value).u8(value >> 8);
    }

    public LittleEndianBuffer u32(long value) {
        return u16((int) value).u16((int) (value >> 16));
    }

    public LittleEndianBuffer bytes(byte[] source) {
        return bytes(source, 0, source.length);
    }

    public LittleEndianBuffer bytes(LittleEndianBuffer source) {
        return bytes(source.bytes, 0, source.size);
    }

    public LittleEndianBuffer bytes(byte[] source, int from, int count) {
        reserve(count);
        System.arraycopy(source, from, bytes, size, count);
        size += count;
        return this;
    }

    public LittleEndianBuffer ascii(String text) {
        return bytes(text.getBytes(US_ASCII));
    }

    /** Adds zeros up to a length. */
    public LittleEndianBuffer padTo(int length) {
        return bytes(new byte[length - size]);
    }

    /** Overwrites bytes that were written as a placeholder, such as a count that was not yet known. */
    public void set(int at, int value, int length) {
        for (int i = 0; i < length; i++) {
            bytes[at + i] = (byte) (value >> (8 * i));
        }
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, size);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    private void reserve(int count) {
        if (size + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + count));
        }
    }
}
