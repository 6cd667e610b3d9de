package jiffy.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output, which remembers why it failed: a PrintWriter keeps only that it did. */
final class StandardOutput extends OutputStream {
    private final OutputStream out;
    private @Nullable IOException failure;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        try {
            out.write(bytes, from, count);
        } catch (IOException failed) {
            failure = failed;
            throw failed;
        }
    }

    Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    /**
     * Whether a failure only means that the reader has gone away. Java gives no error number, and the system's message
     * is translated, so it is compared with that of a pipe broken on purpose.
     */
    static boolean isClosedPipe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        try {
            java.nio.channels.Pipe pipe = java.nio.channels.Pipe.open();
            pipe.source().close();
            try (WritableByteChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            return message.equals(broken.getMessage()) || message.contains("pipe");
        }
        return message.contains("pipe");
    }
}
