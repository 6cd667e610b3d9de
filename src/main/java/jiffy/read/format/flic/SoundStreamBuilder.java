package jiffy.read.format.flic;

import java.util.ArrayList;
import java.util.List;
import jiffy.io.source.ByteSource;
import jiffy.read.document.PcmFormat;
import jiffy.read.document.SoundStream;
import org.jspecify.annotations.Nullable;

/** Joins the sound blocks that a file scatters among its frames into streams. */
public final class SoundStreamBuilder {
    private final List<SoundStream> streams = new ArrayList<>();
    private final List<SoundStream.Block> blocks = new ArrayList<>();
    private @Nullable PcmFormat format;
    private int startFrame;
    private final ByteSource source;

    public SoundStreamBuilder(ByteSource source) {
        this.source = source;
    }

    /**
     * Adds a block to the open stream, or begins another.
     *
     * @param overlap bytes at the block's start that the block before it already held
     */
    public void add(int frame, PcmFormat blockFormat, boolean beginsStream, SoundStream.Block block, long overlap) {
        if (beginsStream || !blockFormat.equals(format)) {
            endStream();
            format = blockFormat;
            startFrame = frame;
            blocks.add(block);
        } else {
            int repeated = (int) Math.min(overlap, block.length());
            blocks.add(new SoundStream.Block(block.offset() + repeated, block.length() - repeated));
        }
    }

    public void endStream() {
        if (format != null) {
            streams.add(new SoundStream(source, startFrame, format, blocks));
        }
        format = null;
        blocks.clear();
    }

    public List<SoundStream> finish() {
        endStream();
        return streams;
    }
}
