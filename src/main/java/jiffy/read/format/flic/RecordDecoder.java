package jiffy.read.format.flic;

import java.io.IOException;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.read.codec.ChunkData;
import jiffy.read.codec.ChunkDecoder;
import jiffy.read.codec.ChunkType;
import jiffy.read.codec.CodecTable;
import jiffy.read.codec.Fault;
import jiffy.vga.Framebuffer;

/** Runs the codecs over one frame's chunks. It allocates nothing once its buffer has grown. Not thread-safe. */
public final class RecordDecoder {
    private static final int READ_AHEAD = 128 * 1024;
    private static final Fault[] FAULTS = Fault.values();

    /** Six bytes can clear the whole picture, so without a limit a small file could take minutes to decode. */
    private static final int MAX_DECODED_CHUNKS = 64;

    /** Real writers pass a row's end by up to 2 pixels. */
    private static final int MAX_OVERSHOOT_PIXELS = 8;

    /** Real writers leave up to 143 bytes of a picture chunk unused. */
    static final int MAX_SPARE_BYTES = 256;

    /** Real writers understate a picture chunk's size by up to 2 bytes. */
    private static final int MAX_OVERRUN_BYTES = 16;

    private final ReadWindow window;
    private final CodecTable codecs;
    private final SubChunks chunks;
    private final ChunkData data = new ChunkData();

    /** Receives each fault. */
    @FunctionalInterface
    public interface FaultListener {
        FaultListener IGNORE = (fault, chunkType, offset) -> {};

        void fault(Fault fault, int chunkType, long offset);
    }

    public RecordDecoder(ByteSource source, CodecTable codecs) {
        this.window = new ReadWindow(source, READ_AHEAD);
        this.codecs = codecs;
        this.chunks = new SubChunks(window);
    }

    /** Applies the frame that lies between two offsets. */
    public void decode(long start, long end, Framebuffer target, FaultListener listener) throws IOException {
        boolean hasKeyImage = false;
        int decoded = 0;
        long usedEnd = SubChunks.UNKNOWN;
        for (boolean more = chunks.first(start, end); more; more = chunks.next(usedEnd)) {
            int type = chunks.type();
            ChunkDecoder decoder = codecs.forType(type);
            usedEnd = SubChunks.UNKNOWN;
            if (decoder == null) {
                listener.fault(Fault.UNKNOWN_TYPE, type, chunks.offset());
            } else if (decoder != CodecTable.SKIP && !(hasKeyImage && isSupersededByKey(type))) {
                if (++decoded > MAX_DECODED_CHUNKS) {
                    listener.fault(Fault.TOO_MUCH_WORK, type, chunks.offset());
                    return;
                }
                usedEnd = run(decoder, end, target, listener);
                hasKeyImage |= type == ChunkType.KEY_IMAGE;
            }
        }
        Fault endFault = chunks.endFault();
        if (endFault != null) {
            listener.fault(endFault, endFault.isDamage() ? chunks.type() : ChunkType.FRAME, chunks.offset());
        }
    }

    /** A key image is the whole picture, so the delta and shift stored beside it have nothing to add. */
    private boolean isSupersededByKey(int type) throws IOException {
        boolean shiftsPicture = type == ChunkType.SHIFT && (window.u16(chunks.dataOffset()) & 0xFF) == 0;
        return shiftsPicture || type == ChunkType.DELTA_FLC || type == ChunkType.DELTA_FLI || type == ChunkType.DTA_LC;
    }

    /** Decodes the present chunk, and returns the offset after the bytes that it used. */
    private long run(ChunkDecoder decoder, long frameEnd, Framebuffer target, FaultListener listener)
            throws IOException {
        // A real chunk needs at most four bytes per byte of picture. The limit keeps a false size from filling the
        // heap.
        long maxLength =
                4L * target.pixels().size() + 8L * target.width() * (target.mask() == null ? 0 : target.height());
        long offset = chunks.dataOffset();
        int length = (int) Math.min(frameEnd - offset, maxLength + READ_AHEAD);
        int at = window.load(offset, length);
        data.reset(window.bytes(), at, chunks.statedSize() - ChunkType.HEADER_BYTES, at + length);
        decoder.decode(data, target);
        if (!data.isFaultless()) {
            for (Fault fault : FAULTS) {
                if (data.hasFault(fault)) {
                    listener.fault(fault, chunks.type(), chunks.offset());
                }
            }
            if (data.overshoot() > MAX_OVERSHOOT_PIXELS * target.format().unitBytes()) {
                listener.fault(Fault.FAR_PAST_ROW, chunks.type(), chunks.offset());
            }
        }
        long usedEnd = offset + data.position() - at;
        long spare = chunks.statedEnd() - usedEnd;
        if ((spare > MAX_SPARE_BYTES || spare < -MAX_OVERRUN_BYTES)
                && ChunkType.isPicture(chunks.type())
                && chunks.isSizeConfirmed(usedEnd)) {
            listener.fault(Fault.ENDS_ELSEWHERE, chunks.type(), chunks.offset());
        }
        if (chunks.statedEnd() < usedEnd || chunks.statedEnd() > frameEnd + 1) {
            listener.fault(Fault.WRONG_SIZE, chunks.type(), chunks.offset());
        }
        return usedEnd;
    }
}
