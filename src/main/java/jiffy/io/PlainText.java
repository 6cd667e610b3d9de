package jiffy.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Turns what files and the system say into text that is safe to show. */
public final class PlainText {
    private PlainText() {}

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

    /** One sentence for a failure, without the class name or path that the JDK puts into its messages. */
    public static String causeOf(Throwable failure) {
        if (failure instanceof NoSuchFileException) {
            return "There is no such file or folder.";
        }
        if (failure instanceof AccessDeniedException) {
            return "Permission was denied.";
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory; give Java more with -Xmx.";
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return causeOf(unchecked.getCause());
        }
        String message = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (message == null || message.isBlank()) {
            return "The file could not be read or written.";
        }
        return of(message.endsWith(".") ? message : message + ".");
    }

    /** Such as {@code 1 frame} or {@code 2 frames}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A number with at most so many decimals, and no trailing zeros. */
    public static String decimal(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
