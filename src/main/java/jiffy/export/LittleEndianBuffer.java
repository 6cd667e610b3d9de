package jiffy.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;

/** Bytes being put together in GIF's and FLC's byte order. */
final class LittleEndianBuffer extends ByteArrayOutputStream {
    LittleEndianBuffer u8(int value) {
        write(value);
        return this;
    }

    LittleEndianBuffer u16(int value) {
        return u8(value).u8(value >> 8);
    }

    LittleEndianBuffer u32(long value) {
        return u16((int) value).u16((int) (value >> 16));
    }

    LittleEndianBuffer bytes(byte[] bytes) {
        writeBytes(bytes);
        return this;
    }

    LittleEndianBuffer ascii(String text) {
        return bytes(text.getBytes(US_ASCII));
    }

    /** Adds zeros up to a length. */
    LittleEndianBuffer padTo(int length) {
        return bytes(new byte[length - size()]);
    }
}
