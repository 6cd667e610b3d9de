package jiffy.location;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.io.FileNames;
import jiffy.io.PlainText;

/** Turns what a user gives into a location. */
public final class Locations {
    private Locations() {}

    /** Takes a word of the command line. */
    public static Location parse(String argument, Location standardInput) {
        if (argument.equals(StandardInput.ARGUMENT)) {
            return standardInput;
        }
        try {
            return argument.isEmpty()
                    ? new UnreadableLocation("", "There is no such file or folder.")
                    : of(FileNames.path(argument));
        } catch (IOException invalid) {
            return new UnreadableLocation(argument, PlainText.causeOf(invalid));
        }
    }

    /** Takes a path, or a location's {@linkplain Location#address address}. */
    public static Location of(Path address) {
        return new DiskLocation(address);
    }
}
