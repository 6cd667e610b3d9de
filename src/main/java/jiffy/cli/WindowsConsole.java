package jiffy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.io.Platform;

/**
 * A Windows console that is sent UTF-8. Its usual code page lacks most of the world's letters, and Java cannot change
 * that itself. So when the first such letter comes, the system's {@code chcp} switches it until Jiffy ends.
 */
final class WindowsConsole extends FileOutputStream {
    private static final String UTF_8_PAGE = "65001";
    private static final AtomicBoolean SWITCHED = new AtomicBoolean();

    WindowsConsole(FileDescriptor descriptor) {
        super(descriptor);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        if (IntStream.range(from, from + count).anyMatch(i -> bytes[i] < 0) && !SWITCHED.getAndSet(true)) {
            // Its answer is translated, but the number is the last in it.
            String before = chcp().replaceFirst("(?s)^.*?(\\d+)\\D*$", "$1");
            if (before.matches("\\d+") && !before.equals(UTF_8_PAGE)) {
                Runtime.getRuntime().addShutdownHook(new Thread(() -> chcp(before), "jiffy-console"));
                chcp(UTF_8_PAGE);
            }
        }
        super.write(bytes, from, count);
    }

    /** Returns what it printed, or nothing if it could not be run. */
    private static String chcp(String... page) {
        List<String> command = Stream.concat(Stream.of(Platform.windowsTool("chcp.com")), Stream.of(page))
                .toList();
        try {
            // Java gives a child this console only if it inherits one of the standard streams.
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            process.getOutputStream().close();
            return new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        } catch (IOException missing) {
            return "";
        }
    }
}
