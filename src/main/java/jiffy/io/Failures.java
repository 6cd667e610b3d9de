package jiffy.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.FileHandler;
import java.util.logging.SimpleFormatter;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;

/** Puts failures into words. One that is Jiffy's own bug is called that, and its trace goes to a log file. */
public final class Failures {
    private static final int MAX_LOG_BYTES = 1 << 20;

    private Failures() {}

    /** Whether a failure is a bug in Jiffy, and not a fault of a file, the disk or the size of the heap. */
    public static boolean isInternal(Throwable failure) {
        return !(failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof OutOfMemoryError);
    }

    /** One sentence for the user. An internal error is logged as well. */
    public static String report(Throwable failure) {
        return isInternal(failure) ? log(failure) : Wording.causeOf(failure);
    }

    public static Path logFile() {
        return UserFolders.configHome().resolve("jiffy").resolve("errors.log");
    }

    /** Logging is set up only now, so that it costs nothing at start-up and leaves no file where nothing went wrong. */
    private static synchronized String log(Throwable failure) {
        String sentence = "Jiffy met an internal error, which is no fault of the file; ";
        java.util.logging.Logger backend = java.util.logging.Logger.getLogger("jiffy");
        try {
            Files.createDirectories(FileNames.folderOf(logFile()));
            FileHandler file = new FileHandler(logFile().toString().replace("%", "%%"), MAX_LOG_BYTES, 1, true);
            file.setFormatter(new SimpleFormatter());
            backend.setUseParentHandlers(false);
            backend.addHandler(file);
            write(failure);
            backend.removeHandler(file);
            file.close();
            return sentence + "the details are in " + SafeText.of(FileNames.text(logFile())) + ".";
        } catch (IOException unwritable) {
            backend.setUseParentHandlers(true);
            write(failure);
            return sentence + "the details are on standard error.";
        }
    }

    private static void write(Throwable failure) {
        System.getLogger("jiffy")
                .log(System.Logger.Level.ERROR, "Internal error in Jiffy " + Assets.version(), failure);
    }
}
