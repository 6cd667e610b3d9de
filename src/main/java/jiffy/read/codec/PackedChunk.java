package jiffy.read.codec;

import java.util.Arrays;
import jiffy.io.source.ReadWindow;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/**
 * A run-length chunk inside EGI's Huffman or BWT blocks. Unconfirmed: it follows a second-hand description, so a result
 * that does not fill the frame exactly is damage.
 *
 * <pre>
 * some bytes in the clear (DELTA_FLC's row count), then blocks to the chunk's end:
 * u16 coded bytes, u16 decoded bytes, with BWT u16 primary index, the coded bytes
 * </pre>
 *
 * The description leaves open which way round a BWT block comes out, so the way that fits is taken. An instance keeps
 * scratch space and is not thread-safe.
 */
public final class PackedChunk implements ChunkDecoder {
    private final ChunkDecoder inner;
    private final int clearBytes;
    private final HuffmanCode code;
    private final @Nullable BlockSort sort;
    private final ChunkData unpacked = new ChunkData();
    private byte[] buffer = new byte[ReadWindow.SLACK];
    private @Nullable Framebuffer trial;

    public PackedChunk(ChunkDecoder inner, int clearBytes, HuffmanCode code, boolean blockSorted) {
        this.inner = inner;
        this.clearBytes = clearBytes;
        this.code = code;
        this.sort = blockSorted ? new BlockSort() : null;
    }

    @Override
    public void decode(ChunkData in, Framebuffer target) {
        if (!in.require(clearBytes)) {
            return;
        }
        int start = in.position;
        int length = unpack(in, false);
        if (length >= 0 && sort != null && !fills(length, trialFor(target))) {
            in.position = start;
            length = unpack(in, true);
        }
        if (length < 0) {
            in.report(Fault.BAD_BLOCK);
        } else if (!fills(length, target)) {
            in.report(Fault.WRONG_LENGTH);
        }
    }

    private Framebuffer trialFor(Framebuffer target) {
        if (trial == null) {
            trial = target.newBlank();
        }
        return trial;
    }

    private boolean fills(int length, Framebuffer target) {
        unpacked.reset(buffer, 0, length, length);
        inner.decode(unpacked, target);
        int unused = length - unpacked.position;
        return unpacked.isFaultless() && (unused == 0 || (unused == 1 && length % 2 == 0 && buffer[length - 1] == 0));
    }

    /** Joins the blocks in {@link #buffer}, and returns their length, or -1 if one is broken. */
    private int unpack(ChunkData in, boolean backwards) {
        System.arraycopy(in.bytes, in.position, buffer, 0, clearBytes);
        in.position += clearBytes;
        int length = clearBytes;
        while (in.statedRemaining() >= (sort == null ? 4 : 6)) {
            int coded = in.u16();
            int decoded = in.u16();
            int primary = sort == null ? 0 : in.u16();
            if (coded > in.statedRemaining() || decoded > 8 * coded || primary >= Math.max(1, decoded)) {
                return -1;
            }
            if (buffer.length < length + decoded + ReadWindow.SLACK) {
                buffer = Arrays.copyOf(buffer, 2 * (length + decoded) + ReadWindow.SLACK);
            }
            if (!code.decode(in.bytes, in.position, in.position + coded, buffer, length, decoded)) {
                return -1;
            }
            if (sort != null) {
                sort.undo(buffer, length, decoded, primary, backwards);
            }
            in.position += coded;
            length += decoded;
        }
        return in.statedRemaining() <= 1 ? length : -1;
    }
}
