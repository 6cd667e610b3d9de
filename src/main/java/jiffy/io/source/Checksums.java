package jiffy.io.source;

import java.io.IOException;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** Tells whether a file is still the one that it was. */
public final class Checksums {
    private static final int BLOCK_BYTES = 1 << 18;

    private Checksums() {}

    /** The length and the CRC-32, such as {@code 82088-0a1b2c3d}. */
    public static String of(ByteSource source) throws IOException {
        CRC32 checksum = new CRC32();
        for (long at = 0; at < source.length(); at += BLOCK_BYTES) {
            checksum.update(source.read(at, BLOCK_BYTES));
        }
        return source.length() + "-" + HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
