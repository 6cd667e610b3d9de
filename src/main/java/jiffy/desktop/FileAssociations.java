package jiffy.desktop;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jiffy.io.Platform;
import jiffy.io.UserFolders;

/** Makes a double-click on a FLIC open this copy of Jiffy, and undoes that. Needs no administrator. */
public interface FileAssociations {
    void register() throws IOException;

    /** Removes all that {@link #register} added; harmless if it never ran. */
    void unregister() throws IOException;

    boolean isRegistered();

    /** Whether another copy of Jiffy has a registration of its own, which this one leaves alone. */
    default boolean isAnotherCopyRegistered() {
        return false;
    }

    /** Whether Jiffy is registered for this user. */
    static boolean areInPlace() {
        try {
            return current().isRegistered();
        } catch (IOException cannotBeRegistered) {
            return false;
        }
    }

    /** Runs one of the system's tools, without a shell. */
    @FunctionalInterface
    interface Tools {
        /** Returns whether the tool exists and succeeded. */
        boolean run(List<String> command);
    }

    /** Registers this copy of Jiffy or undoes that, and returns a sentence saying so. */
    static String change(boolean register) throws IOException {
        if (register) {
            current().register();
            return "Jiffy is registered for FLI, FLC, FLH, FLT and FLX files, for this user.";
        }
        current().unregister();
        return current().isAnotherCopyRegistered()
                ? "This copy of Jiffy is no longer registered for FLIC files for this user. Another copy still is."
                : "Jiffy is no longer registered for FLIC files for this user.";
    }

    private static FileAssociations current() throws IOException {
        return switch (Platform.current()) {
            case LINUX ->
                new LinuxAssociations(
                        UserFolders.dataHome(), UserFolders.configHome(), launcher(), FileAssociations::runTool);
            case WINDOWS -> WindowsAssociations.of(launcher(), UserFolders.configHome(), FileAssociations::runTool);
            case MAC -> throw new IOException("On macOS only the installed application can be registered for files.");
        };
    }

    /** The command line that starts this copy of Jiffy, without the file's name. */
    private static List<String> launcher() throws IOException {
        String installed = System.getProperty("jpackage.app-path");
        if (installed != null) {
            return List.of(installed);
        }
        Path jar = Path.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)[0])
                .toAbsolutePath();
        if (!Files.isRegularFile(jar)) {
            throw new IOException("Jiffy can be registered only when it runs from its jar.");
        }
        String java = Platform.current() == Platform.WINDOWS ? "javaw.exe" : "java";
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", java).toString(),
                "-jar",
                jar.normalize().toString());
    }

    /** Runs a program without a shell, and returns whether it exists and succeeded. */
    static boolean runTool(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            return process.waitFor() == 0;
        } catch (IOException missing) {
            return false;
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
