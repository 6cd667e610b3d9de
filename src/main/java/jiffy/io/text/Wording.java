package jiffy.io.text;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Failures and numbers as they stand in a sentence. */
public final class Wording {
    private Wording() {}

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
        return SafeText.of(message.endsWith(".") ? message : message + ".");
    }

    /** Such as {@code 1 frame} or {@code 2 frames}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as {@code 812 bytes}, {@code 57 kB} or {@code 1.2 MB}. */
    public static String bytes(long count) {
        if (count < 1000) {
            return count(count, "byte");
        }
        return count < 999_500 ? Math.round(count / 1e3) + " kB" : decimal(count / 1e6, 1) + " MB";
    }

    /** A number with at most so many decimals, and no trailing zeros. */
    public static String decimal(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Such as {@code 2.5 s}, {@code 3 min 20 s} or {@code 2 h 5 min}. */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return decimal(seconds, seconds < 1 ? 2 : 1) + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }
}
