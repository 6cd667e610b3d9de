package jiffy.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Turns what files and the system say into text that is safe to show. */
public final class SafeText {
    private SafeText() {}

    /** Replaces control and direction-changing characters, which could drive a terminal or disguise a name. */
    public static String of(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean changesDirection = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
            plain.append(changesDirection || Character.isISOControl(c) ? '?' : c);
        }
        return plain.toString();
    }

    /** Reads a string stored in a file, up to its first zero byte. */
    public static String ofStored(byte[] bytes) {
        int length = 0;
        while (length < bytes.length && bytes[length] != 0) {
            length++;
        }
        return of(new String(bytes, 0, length, ISO_8859_1));
    }
}
