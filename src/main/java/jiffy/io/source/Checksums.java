package jiffy.io.source;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import jiffy.io.Progress;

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

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("This Java runtime has no SHA-256.", missing);
        }
    }

    /** In hexadecimal. */
    public static String sha256Of(ByteSource source, Progress progress) throws IOException {
        MessageDigest digest = sha256();
        for (long at = 0; at < source.length(); at += BLOCK_BYTES) {
            progress.report((double) at / source.length());
            digest.update(source.read(at, BLOCK_BYTES));
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
