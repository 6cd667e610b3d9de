package jiffy.files.location;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import jiffy.io.source.ByteSource;
import jiffy.io.source.OpenedFiles;
import jiffy.io.source.SourceSlice;
import jiffy.io.source.SpooledSource;
import jiffy.read.document.Limits;
import org.jspecify.annotations.Nullable;

/** The file that is piped in. It is read when first opened, and then kept in a temporary file until Jiffy ends. */
public final class StandardInput implements LoneFile {
    /** How the command line names it. */
    public static final String ARGUMENT = "-";

    private final InputStream stream;
    private @Nullable ByteSource spooled;

    public StandardInput(InputStream stream) {
        this.stream = stream;
    }

    @Override
    public String name() {
        return "stdin";
    }

    @Override
    public synchronized ByteSource open() throws IOException {
        OpenedFiles.report(Path.of("/dev/stdin")); // The shell may have connected it to a file.
        if (spooled == null) {
            spooled = SpooledSource.of(stream, Limits.MAX_FILE_BYTES);
        }
        return new SourceSlice(spooled, 0, spooled.length(), () -> {});
    }
}
