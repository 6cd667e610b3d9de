package jiffy.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Converts between paths and text. Under the POSIX locale Java maps names through ASCII and loses accented letters;
 * file URIs carry a name's bytes unharmed, so such names go by way of one, as UTF-8.
 */
public final class FileNames {
    private static final char LOST = 0xFFFD;

    private FileNames() {}

    /** The path that a user's text names. */
    public static Path path(String text) throws IOException {
        try {
            return Path.of(text);
        } catch (InvalidPathException unmappable) {
            if (File.separatorChar != '/' || text.indexOf(0) >= 0) {
                throw new IOException(whyInvalid(text), unmappable);
            }
            Path path = Path.of(text.startsWith("/") ? "/" : "");
            for (String name : text.split("/", -1)) {
                path = name.isEmpty() ? path : path.resolve(singleName(name));
            }
            return path;
        }
    }

    /** Whether Windows may have replaced letters in the arguments. Jiffy's own launchers take them in UTF-8; java.exe does not. */
    public static boolean mayHaveLostLetters() {
        return System.getProperty("jpackage.app-path") == null;
    }

    static String whyInvalid(String name) {
        return name.contains("?") && mayHaveLostLetters()
                ? "Windows passed a ? for letters of this name that its code page lacks; drop the file on Jiffy's window, or use File > Open."
                : "This is not a valid file name.";
    }

    private static Path singleName(String name) {
        String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(UTF_8));
        return requireNonNull(Path.of(URI.create("file:///" + escaped)).getFileName());
    }

    /** The whole path as text, exactly; see {@link SafeText#of} before showing it. */
    public static String text(Path path) {
        String text = path.toString();
        if (text.indexOf(LOST) < 0 || File.separatorChar != '/') {
            return text;
        }
        StringJoiner joined = new StringJoiner("/", path.isAbsolute() ? "/" : "", "");
        for (Path name : path) {
            joined.add(Path.of("/").resolve(name).toUri().getPath().replace("/", ""));
        }
        return joined.toString();
    }

    /** The last part of a path as text, exactly. */
    public static String name(Path path) {
        Path name = path.getFileName();
        return text(name == null ? path : name);
    }

    /** The last part of a path, safe to show. */
    public static String displayName(Path path) {
        return SafeText.of(name(path));
    }

    /** A name's extension in lower case, without the dot; empty where it has none. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** A name without its extension. */
    public static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    /** The folder that holds a file. */
    public static Path folderOf(Path file) {
        Path absolute = file.toAbsolutePath();
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }

    /** Names some files that are in order, safe to show: both of two, or how many with the first and the last. */
    public static String summary(List<Path> files) {
        String first = displayName(files.get(0));
        String last = displayName(files.get(files.size() - 1));
        return switch (files.size()) {
            case 1 -> first;
            case 2 -> first + " and " + last;
            default -> files.size() + " files, " + first + " to " + last;
        };
    }

    /** As {@link #summary}, with the comma that it needs before a verb. */
    public static String summaryAsSubject(List<Path> files) {
        return summary(files) + (files.size() > 2 ? "," : "");
    }

    /** Text from a file, such as a clip's name, reduced to what is safe in a file name on every system. */
    public static String safe(String text) {
        return text.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceFirst("^(.{60}).+", "$1");
    }

    /** A path with text added to its end; empty if that is no valid path here. */
    public static Optional<Path> append(Path path, String ending) {
        try {
            return Optional.of(path(text(path) + ending));
        } catch (IOException invalid) {
            return Optional.empty();
        }
    }
}
