package jiffy.io.staging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jiffy.io.text.FileNames;

/**
 * Names the files that are written beside their targets, and removes those that a killed run has left. A name tells which
 * process on which machine writes it.
 */
public final class TemporaryNames {
    private static final String START = ".jiffy-";
    private static final Pattern UNFINISHED =
            Pattern.compile("\\.jiffy-(?:(\\p{XDigit}+)-(\\d{1,18})-)?\\p{XDigit}{1,16}\\.tmp");

    /** Another machine's file may still be in use, until it has not been written for this long. */
    private static final Duration MAX_AGE = Duration.ofHours(1);

    private static final String MACHINE = Integer.toHexString(machineName().hashCode());

    private TemporaryNames() {}

    /** Whether a name is of such a file. Its content is no FLIC, whatever it starts with. */
    public static boolean isUnfinished(String name) {
        return name.startsWith(START) && UNFINISHED.matcher(name).matches();
    }

    static Path unfinishedBeside(Path target) {
        return target.resolveSibling(
                START + MACHINE + "-" + ProcessHandle.current().pid() + "-" + random() + ".tmp");
    }

    /** For a file that is being replaced. It may be the only copy, so it is never taken for stale. */
    static Path backupBeside(Path target) {
        return target.resolveSibling(START + random() + ".old");
    }

    public static void removeStale(Path folder) {
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(folder, file -> isUnfinished(FileNames.name(file)))) {
            for (Path file : files) {
                if (isStale(file)) {
                    file.toFile().delete();
                }
            }
        } catch (IOException | DirectoryIteratorException unlistable) {
            // Tidying is no part of what was asked for.
        }
    }

    private static boolean isStale(Path file) {
        Matcher name = UNFINISHED.matcher(FileNames.name(file));
        boolean madeHere = name.matches() && MACHINE.equals(name.group(1));
        return madeHere
                ? ProcessHandle.of(Long.parseLong(name.group(2))).isEmpty()
                : file.toFile().lastModified() < System.currentTimeMillis() - MAX_AGE.toMillis();
    }

    private static String random() {
        return Long.toHexString(ThreadLocalRandom.current().nextLong());
    }

    /** Not by the network's name for it, which can take seconds to look up. */
    private static String machineName() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname"), ISO_8859_1);
        } catch (IOException notLinux) {
            return System.getenv().getOrDefault("COMPUTERNAME", System.getProperty("user.name", ""));
        }
    }
}
