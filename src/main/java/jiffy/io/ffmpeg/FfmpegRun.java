package jiffy.io.ffmpeg;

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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.io.Platform;
import jiffy.io.Progress;
import jiffy.io.WriteException;
import jiffy.io.source.ByteSource;
import jiffy.io.source.SourceChannel;
import jiffy.io.staging.ExitCleanUp;
import jiffy.io.text.FileNames;
import jiffy.io.text.SafeText;
import jiffy.model.RefusedFileException;
import org.jspecify.annotations.Nullable;

/**
 * One run of the installed FFmpeg, with no shell, in a temporary folder. Closing it, or the JVM's end, stops it and
 * removes the folder.
 */
public final class FfmpegRun implements Closeable {
    private static final String LOG = "log.txt";
    private static final String INPUT = "input";
    private static final int BLOCK_BYTES = 1 << 20;
    private static final int POLL_MILLIS = 50;

    private final Path program;
    private final Path folder;
    private final ExitCleanUp cleanUp;
    private @Nullable Process process;

    /** Writes what FFmpeg reads from its standard input. */
    @FunctionalInterface
    public interface Feed {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Takes what it is needed for, as the start of a sentence such as "MP4 needs". */
    public FfmpegRun(String need) throws IOException {
        program = find(need);
        folder = Files.createTempDirectory("jiffy");
        cleanUp = new ExitCleanUp(this::discard);
    }

    /** Only absolute entries of PATH count, so that no program that lies beside a user's files is run. */
    private static Path find(String need) throws IOException {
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
                need
                        + " FFmpeg on the PATH; install it with 'apt install ffmpeg', 'brew install ffmpeg' or 'winget install ffmpeg', or from ffmpeg.org.");
    }

    /** A file in FFmpeg's working folder, so that its command line needs only the name. */
    public Path file(String name) {
        return folder.resolve(name);
    }

    /** The names of the video encoders that this FFmpeg was built with. */
    public Set<String> encoders() throws IOException {
        run(List.of("-encoders"), nothing -> {}, done -> {});
        return Files.readAllLines(file(LOG), ISO_8859_1).stream()
                .filter(line -> line.matches(" V\\S{5} \\w.*"))
                .map(line -> line.split(" ", -1)[2])
                .collect(Collectors.toSet());
    }

    /**
     * The options that name an input. FFmpeg gets a copy under a plain name, and only the given container formats, so
     * that neither a file's name nor a playlist in it can make it open anything else.
     */
    public List<String> input(ByteSource source, String formats, Progress progress) throws IOException {
        try (InputStream in = SourceChannel.stream(source);
                OutputStream out = Files.newOutputStream(file(INPUT))) {
            for (byte[] block = in.readNBytes(BLOCK_BYTES); block.length > 0; block = in.readNBytes(BLOCK_BYTES)) {
                progress.report(0);
                try {
                    out.write(block);
                } catch (IOException full) {
                    throw unwritable(full);
                }
            }
        }
        return List.of("-protocol_whitelist", "file", "-format_whitelist", formats, "-i", INPUT);
    }

    private WriteException unwritable(IOException cause) {
        return new WriteException(
                "A temporary file in " + SafeText.of(FileNames.text(FileNames.folderOf(folder))), cause);
    }

    /** The start of what FFmpeg printed in its last run. */
    public String log() throws IOException {
        try (InputStream log = Files.newInputStream(file(LOG))) {
            return new String(log.readNBytes(BLOCK_BYTES), UTF_8);
        }
    }

    /** The first line of what FFmpeg complained of in its last run, though it went on. */
    public Optional<String> complaint() throws IOException {
        return log().strip()
                .lines()
                .findFirst()
                .map(said -> SafeText.of(said.substring(0, Math.min(said.length(), 300)))
                        .replaceFirst("^\\[[^\\]]* @ \\w+\\] ", "")
                        .replaceFirst("\\.?$", "."));
    }

    /** Runs it to its end. Progress is reported while it finishes, so that it can be cancelled. */
    public void run(List<String> arguments, Feed feed, Progress progress) throws IOException {
        Process child = start(arguments);
        try (OutputStream in = child.getOutputStream()) {
            feed.writeTo(in);
        } catch (IOException brokenPipeOrSource) {
            throw hasEnded(child, 20 * POLL_MILLIS) && child.exitValue() != 0 ? failure() : brokenPipeOrSource;
        }
        while (!hasEnded(child, POLL_MILLIS)) {
            progress.report(1);
        }
        // On a full disk, FFmpeg may end as if nothing were wrong.
        if (child.exitValue() != 0 || isFull()) {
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

    private boolean isFull() throws IOException {
        return (folder.toFile().getTotalSpace() > 0 && folder.toFile().getUsableSpace() == 0)
                || log().contains("No space left on device");
    }

    private IOException failure() throws IOException {
        if (isFull()) {
            return unwritable(new IOException("That folder is full."));
        }
        if (log().contains("not on whitelist")) {
            return new RefusedFileException(
                    "Jiffy does not take this kind of file; convert it to MP4, or a sound to WAV.");
        }
        return new IOException("FFmpeg failed: " + complaint().orElse("it gave no reason."));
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
