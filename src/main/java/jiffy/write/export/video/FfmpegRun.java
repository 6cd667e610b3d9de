package jiffy.write.export.video;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.io.Platform;
import jiffy.io.Progress;
import jiffy.io.staging.ExitCleanUp;
import jiffy.io.text.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * One run of the installed FFmpeg, with no shell, in a temporary folder. Closing it, or the JVM's end, stops it and
 * removes the folder.
 */
final class FfmpegRun implements Closeable {
    private static final String LOG = "log.txt";
    private static final int POLL_MILLIS = 50;

    private final Path program;
    private final Path folder;
    private final ExitCleanUp cleanUp;
    private @Nullable Process process;

    /** Writes what FFmpeg reads from its standard input. */
    @FunctionalInterface
    interface Feed {
        void writeTo(OutputStream out) throws IOException;
    }

    FfmpegRun() throws IOException {
        program = find();
        folder = Files.createTempDirectory("jiffy");
        cleanUp = new ExitCleanUp(this::discard);
    }

    /** Only absolute entries of PATH count, so that no program that lies beside a user's files is run. */
    private static Path find() throws IOException {
        // A macOS application does not get the shell's PATH.
        String extra = Platform.current() == Platform.MAC ? ":/opt/homebrew/bin:/usr/local/bin" : "";
        for (String entry :
                (Objects.requireNonNullElse(System.getenv("PATH"), "") + extra).split(File.pathSeparator, -1)) {
            File candidate = new File(entry.replace("\"", ""), File.separatorChar == '/' ? "ffmpeg" : "ffmpeg.exe");
            if (!entry.isEmpty() && candidate.isAbsolute() && candidate.isFile() && candidate.canExecute()) {
                return candidate.toPath();
            }
        }
        throw new IOException(
                "MP4 and WebM need FFmpeg on the PATH; install it with 'apt install ffmpeg', 'brew install ffmpeg' or 'winget install ffmpeg', or from ffmpeg.org.");
    }

    /** A file in FFmpeg's working folder, so that its command line needs only the name. */
    Path file(String name) {
        return folder.resolve(name);
    }

    /** The names of the video encoders that this FFmpeg was built with. */
    Set<String> encoders() throws IOException {
        run(List.of("-encoders"), nothing -> {}, done -> {});
        return Files.readAllLines(file(LOG), ISO_8859_1).stream()
                .filter(line -> line.matches(" V\\S{5} \\w.*"))
                .map(line -> line.split(" ", -1)[2])
                .collect(Collectors.toSet());
    }

    /** @param progress is called while FFmpeg finishes, so that it can cancel */
    void run(List<String> arguments, Feed feed, Progress progress) throws IOException {
        Process child = start(arguments);
        try (OutputStream in = child.getOutputStream()) {
            feed.writeTo(in);
        } catch (IOException brokenPipeOrSource) {
            throw hasEnded(child, 20 * POLL_MILLIS) && child.exitValue() != 0 ? failure() : brokenPipeOrSource;
        }
        while (!hasEnded(child, POLL_MILLIS)) {
            progress.report(1);
        }
        if (child.exitValue() != 0) {
            throw failure();
        }
    }

    private synchronized Process start(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString(), "-nostdin", "-v", "error"));
        command.addAll(arguments);
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(file(LOG).toFile())
                .start();
        return process;
    }

    private static boolean hasEnded(Process child, int millis) throws InterruptedIOException {
        try {
            return child.waitFor(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private IOException failure() throws IOException {
        try (InputStream log = Files.newInputStream(file(LOG))) {
            String said = new String(log.readNBytes(300), UTF_8)
                    .strip()
                    .lines()
                    .findFirst()
                    .orElse("it gave no reason");
            return new IOException("FFmpeg failed: " + SafeText.of(said).replaceFirst("\\.?$", "."));
        }
    }

    @Override
    public void close() {
        cleanUp.close();
    }

    private synchronized void discard() {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
        Stream.ofNullable(folder.toFile().listFiles()).flatMap(Arrays::stream).forEach(File::delete);
        folder.toFile().delete();
    }
}
