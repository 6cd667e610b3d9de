package jiffy.files.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import jiffy.io.Platform;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;

/** Makes the names in an archive safe to use as paths. */
final class EntryNames {
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private EntryNames() {}

    /** A relative path with no drive, no {@code ..} and no character that some system forbids; never empty. */
    static String clean(String name) {
        StringJoiner path = new StringJoiner("/").setEmptyValue("_");
        for (String part : name.replaceFirst("^[A-Za-z]:", "").split("[/\\\\]", -1)) {
            if (!part.matches("[. ]*")) {
                // A folder's name must not end in !, which would read as the start of another container's entry.
                String safe = SafeText.of(part).replaceAll("[:*?\"<>|]|!$", "_");
                path.add(WINDOWS_DEVICE.matcher(safe).matches() ? "_" + safe : safe);
            }
        }
        return path.toString();
    }

    /** A {@linkplain #clean clean} name as a path. Windows refuses a part that ends in a space, and drops a last dot. */
    static Path toPath(String name, Platform platform) throws IOException {
        String clean = clean(name);
        return FileNames.path(platform == Platform.WINDOWS ? clean.replaceAll("[ .](?=/|$)", "_") : clean);
    }

    /** The entry that a Windows path means from another entry's folder; empty if it climbs out of the archive. */
    static Optional<String> resolve(String from, String relative) {
        Deque<String> parts = new ArrayDeque<>(List.of(from.split("/", -1)));
        parts.removeLast();
        for (String part : relative.split("[/\\\\]", -1)) {
            if (!part.equals("..")) {
                parts.add(part);
            } else if (parts.pollLast() == null) {
                return Optional.empty();
            }
        }
        return Optional.of(clean(String.join("/", parts)));
    }
}
