package jiffy.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import jiffy.io.Platform;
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
     * Whether it leads to a file or a device. Otherwise it is a pipe, and a failure only means that the reader has gone
     * away. The failure itself cannot tell, since Java gives no error number and each system has its own wording.
     */
    boolean isFile() {
        if (!(out instanceof FileOutputStream stream)) {
            return false;
        }
        try {
            // A pipe has no position. Windows answers all the same, but refuses to lock one.
            stream.getChannel().position();
            if (Platform.current() == Platform.WINDOWS) {
                stream.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false);
            }
            return true;
        } catch (IOException pipe) {
            return false;
        }
    }
}
