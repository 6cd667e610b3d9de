package jiffy.read.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jiffy.io.source.ByteSource;

/** Sound that starts at a frame and runs on without a gap, though it may be stored in many blocks. */
public final class SoundStream {
    private final ByteSource source;
    private final int startFrame;
    private final PcmFormat format;
    private final List<Block> blocks;
    private final long[] starts;

    /** A stretch of the file that holds samples. */
    public record Block(long offset, int length) {}

    public SoundStream(ByteSource source, int startFrame, PcmFormat format, List<Block> blocks) {
        this.source = source;
        this.startFrame = startFrame;
        this.format = format;
        this.blocks = blocks.stream().filter(block -> block.length() > 0).toList();
        starts = new long[this.blocks.size() + 1];
        for (int i = 0; i < this.blocks.size(); i++) {
            starts[i + 1] = starts[i] + this.blocks.get(i).length();
        }
    }

    /** The same samples, beginning at another frame. */
    public SoundStream startingAt(int frame) {
        return new SoundStream(source, frame, format, blocks);
    }

    /** The sound between two times in seconds, starting at a frame. */
    public SoundStream part(int frame, double from, double until) {
        long start = format.bytesIn(from);
        long end = Math.min(length(), format.bytesIn(until));
        List<Block> within = new ArrayList<>();
        int found = Arrays.binarySearch(starts, start);
        for (int i = found >= 0 ? found : -found - 2; i < blocks.size() && starts[i] < end; i++) {
            long skipped = Math.max(0, start - starts[i]);
            within.add(new Block(
                    blocks.get(i).offset() + skipped, (int) (Math.min(end, starts[i + 1]) - starts[i] - skipped)));
        }
        return new SoundStream(source, frame, format, within);
    }

    public int startFrame() {
        return startFrame;
    }

    public PcmFormat format() {
        return format;
    }

    /** The bytes of all its whole samples. */
    public long length() {
        long bytes = starts[blocks.size()];
        return bytes - bytes % format.sampleBytes();
    }

    public double seconds() {
        return (double) length() / format.sampleBytes() / format.rate();
    }

    /**
     * Fills {@code target} from a byte position in the stream, and returns the count: less at the end. Samples come as
     * WAV and every device take them, 8-bit unsigned and 16-bit signed, however they are stored.
     */
    public int read(long position, byte[] target) throws IOException {
        int count = (int) Math.max(0, Math.min(target.length, length() - position));
        int found = Arrays.binarySearch(starts, position);
        int block = found >= 0 ? found : -found - 2;
        for (int done = 0; done < count; block++) {
            long into = position + done - starts[block];
            int part = (int) Math.min(count - done, blocks.get(block).length() - into);
            source.read(blocks.get(block).offset() + into, target, done, part);
            done += part;
        }
        if (format.signed() != (format.bits() == 16)) {
            int size = format.bits() / 8;
            for (int high = size - 1 - (int) (position % size); high < count; high += size) {
                target[high] = (byte) (target[high] ^ 0x80);
            }
        }
        return count;
    }
}
