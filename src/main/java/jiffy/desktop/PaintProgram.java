package jiffy.desktop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import jiffy.io.Platform;
import jiffy.io.text.FileNames;

/** Opens a picture in a program that the user has chosen, with no shell. */
public final class PaintProgram {
    /** A program that cannot start ends within this time. One that works may stay open for hours. */
    private static final int FAILURE_MILLIS = 1500;

    private PaintProgram() {}

    /** Waits a moment to see whether it starts, so it is not for the event thread. */
    public static void open(Path program, Path picture) throws IOException {
        if (!start(commandFor(program, picture, Platform.current()))) {
            throw new IOException("It could not be started.");
        }
    }

    /** The picture's path is absolute, so it cannot be taken for an option. */
    static List<String> commandFor(Path program, Path picture, Platform platform) throws IOException {
        String extension = FileNames.extension(FileNames.name(program));
        if (platform == Platform.WINDOWS && Set.of("bat", "cmd").contains(extension)) {
            throw new IOException("Windows would run it through a shell; choose the program's .exe.");
        }
        String file = picture.toAbsolutePath().toString();
        return platform == Platform.MAC && extension.equals("app")
                ? List.of("open", "-a", program.toString(), file)
                : List.of(program.toString(), file);
    }

    /** Starts a program that outlives Jiffy, and returns false if it is missing or fails at once. */
    public static boolean start(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            return !process.waitFor(FAILURE_MILLIS, TimeUnit.MILLISECONDS) || process.exitValue() == 0;
        } catch (IOException missing) {
            return false;
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
