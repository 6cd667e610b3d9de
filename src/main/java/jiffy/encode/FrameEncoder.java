package jiffy.encode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jiffy.codec.ChunkType;
import jiffy.io.LittleEndianBuffer;
import org.jspecify.annotations.Nullable;

/** Codes each picture against the one before, as COLOR_256 and the smaller of DELTA_FLC and BYTE_RUN. */
public final class FrameEncoder {
    private final ByteRunEncoder runs;
    private final WordDeltaEncoder deltas;
    private byte[] first = {};
    private int[] firstPalette = {};
    private byte @Nullable [] before;
    private int @Nullable [] paletteBefore;

    public FrameEncoder(int width, int height) {
        runs = new ByteRunEncoder(width, height, 1);
        deltas = new WordDeltaEncoder(width, height, 1);
    }

    /** The next frame's record, with its header. A delay of 0 leaves it to the file's header. */
    public LittleEndianBuffer next(byte[] pixels, int[] palette, int delayMillis) {
        List<LittleEndianBuffer> chunks = new ArrayList<>();
        if (!Arrays.equals(palette, paletteBefore)) {
            chunks.add(chunk(ChunkType.COLOR_256, PaletteEncoder.encode(palette, paletteBefore)));
        }
        if (!Arrays.equals(pixels, before)) {
            LittleEndianBuffer delta = before == null ? null : deltas.encode(pixels, before);
            LittleEndianBuffer whole = runs.encode(pixels, delta == null ? Integer.MAX_VALUE : delta.size());
            chunks.add(
                    whole == null
                            ? chunk(ChunkType.DELTA_FLC, requireNonNull(delta))
                            : chunk(ChunkType.BYTE_RUN, whole));
        }
        if (before == null) {
            first = pixels.clone();
            firstPalette = palette.clone();
        }
        before = pixels.clone();
        paletteBefore = palette.clone();
        LittleEndianBuffer frame =
                new LittleEndianBuffer().u16(chunks.size()).u16(delayMillis).padTo(10);
        chunks.forEach(frame::bytes);
        return chunk(ChunkType.FRAME, frame);
    }

    /** The record that leads from the last frame back to the first. */
    public LittleEndianBuffer ring(int delayMillis) {
        return next(first, firstPalette, delayMillis);
    }

    private static LittleEndianBuffer chunk(int type, LittleEndianBuffer data) {
        int size = ChunkType.HEADER_BYTES + data.size() + data.size() % 2;
        return new LittleEndianBuffer().u32(size).u16(type).bytes(data).padTo(size);
    }
}
