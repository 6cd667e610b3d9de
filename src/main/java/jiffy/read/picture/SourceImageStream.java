package jiffy.read.picture;

import java.io.IOException;
import javax.imageio.stream.ImageInputStreamImpl;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;

/** Lets ImageIO read a source in place, where its own streams would keep a copy of all that they have read. */
final class SourceImageStream extends ImageInputStreamImpl {
    private static final int READ_AHEAD = 8192;

    private final ReadWindow window;

    SourceImageStream(ByteSource source) {
        window = new ReadWindow(source, READ_AHEAD);
    }

    @Override
    public long length() {
        return window.length();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
        bitOffset = 0;
        if (streamPos >= length()) {
            return wanted == 0 ? 0 : -1;
        }
        int count = (int) Math.min(wanted, length() - streamPos);
        int at = window.load(streamPos, count);
        System.arraycopy(window.bytes(), at, target, offset, count);
        streamPos += count;
        return count;
    }
}
