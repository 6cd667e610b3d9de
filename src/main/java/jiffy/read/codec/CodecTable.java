package jiffy.read.codec;

import java.util.Arrays;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/** The decoder for each chunk type. A dialect replaces entries, so that no decoder needs to know about dialects. */
public final class CodecTable {
    /** For chunks that are understood but do not change the picture. */
    public static final ChunkDecoder SKIP = (in, target) -> in.position += Math.max(0, in.statedRemaining());

    /** An array, because a map would box the type of every chunk. It grows to the highest type that is set. */
    private @Nullable ChunkDecoder[] byType = {};

    /** The decoders of a standard FLIC in a pixel format. */
    public static CodecTable standard(PixelFormat format) {
        int unit = format.unitBytes();
        CodecTable table = new CodecTable()
                .with(ChunkType.PSTAMP, SKIP)
                .with(ChunkType.BLACK, (in, target) -> target.pixels().fill(0))
                .with(ChunkType.BYTE_RUN, new ByteRun(1))
                .with(ChunkType.COPY, new RawCopy())
                .with(ChunkType.DELTA_FLI, new ByteDelta())
                .with(ChunkType.DELTA_FLC, unit == 1 ? WordDelta.skippingBytes() : WordDelta.ofPixels(unit))
                .with(ChunkType.DTA_BRUN, new ByteRun(unit))
                .with(ChunkType.DTA_COPY, new RawCopy())
                .with(ChunkType.DTA_LC, WordDelta.ofPixels(unit));
        if (format != PixelFormat.INDEXED) {
            return table.with(ChunkType.COLOR_256, SKIP).with(ChunkType.COLOR_64, SKIP);
        }
        return table.with(ChunkType.COLOR_256, PaletteChange.EIGHT_BIT)
                .with(ChunkType.COLOR_64, PaletteChange.SIX_BIT)
                .with(ChunkType.INITIAL_COLORS, (in, target) -> Palettes.loadAnimator(target.palette()))
                .with(ChunkType.WORD_RUN, new FlatWordRun())
                .with(ChunkType.SKIP_RUN, new FlatSkipRun());
    }

    /** Sets an entry, and returns this table. */
    public CodecTable with(int type, ChunkDecoder decoder) {
        byType = Arrays.copyOf(byType, Math.max(byType.length, type + 1));
        byType[type] = decoder;
        return this;
    }

    public @Nullable ChunkDecoder forType(int type) {
        return type < byType.length ? byType[type] : null;
    }
}
