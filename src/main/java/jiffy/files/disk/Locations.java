package jiffy.files.disk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jiffy.files.archive.EntryLocation;
import jiffy.files.location.Location;
import jiffy.files.location.StandardInput;
import jiffy.files.location.UnreadableLocation;
import jiffy.io.text.FileNames;
import jiffy.io.text.Wording;

/** Turns what a user gives into a location. */
public final class Locations {
    private Locations() {}

    /** Takes a word of the command line. */
    public static Location parse(String argument, Location standardInput) {
        if (argument.equals(StandardInput.ARGUMENT)) {
            return standardInput;
        }
        if (argument.startsWith(StandardInput.ARGUMENT + EntryLocation.SEPARATOR)) {
            return entryAt(standardInput, argument.substring(1));
        }
        try {
            return argument.isEmpty()
                    ? new UnreadableLocation("", "There is no such file or folder.")
                    : of(FileNames.path(argument));
        } catch (IOException invalid) {
            return new UnreadableLocation(
                    argument, isPattern(argument) ? "No file matches this pattern." : Wording.causeOf(invalid));
        }
    }

    /**
     * Whether a word has wildcards. From the jar, {@code java.exe} has expanded what it could, and a question mark that it
     * has left stands for a letter that Windows lost.
     */
    public static boolean isPattern(String argument) {
        return argument.contains("*") || (argument.contains("?") && !FileNames.mayHaveLostLetters());
    }

    /** Takes a path, or a location's {@linkplain Location#address address}. */
    public static Location of(Path address) {
        String text = FileNames.text(address).replace(File.separatorChar, '/');
        try {
            // A folder's name may end in !, so the container is the first part that is a file.
            for (int end = text.indexOf(EntryLocation.SEPARATOR);
                    end >= 0;
                    end = text.indexOf(EntryLocation.SEPARATOR, end + 1)) {
                Path container = FileNames.path(text.substring(0, end));
                if (Files.isRegularFile(container) && !Files.exists(address)) {
                    return entryAt(new DiskLocation(container), text.substring(end));
                }
            }
        } catch (IOException invalid) {
            // Then it is no address, and opening it as a path will say what is wrong.
        }
        return new DiskLocation(address);
    }

    private static Location entryAt(Location container, String suffix) {
        Location location = container;
        for (String entry : suffix.substring(EntryLocation.SEPARATOR.length()).split(EntryLocation.SEPARATOR, -1)) {
            location = new EntryLocation(location, entry);
        }
        return location;
    }
}
