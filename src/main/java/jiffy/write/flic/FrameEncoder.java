package jiffy.write.flic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.read.codec.ChunkType;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Profile;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/** Codes each picture against the one before, in the smallest of the chunks that its form's readers know. */
final class FrameEncoder {
    /** Which kind of chunk suits a picture is first tried on one row in so many. */
    private static final int SAMPLE_STEP = 16;

    private static final int MIN_SAMPLE_ROWS = 12;

    /** A kind whose sample is larger by this factor is not tried on the whole picture. */
    private static final double DECISIVE_RATIO = 1.06;

    private final int rowBytes;
    private final Profile profile;
    private final boolean wholePalettes;
    private final PixelFormat format;
    private final ByteRunEncoder runs;
    private final DeltaEncoder deltas;

    private final boolean deltasOnly;

    private byte @Nullable [] before;
    private int @Nullable [] paletteBefore;

    FrameEncoder(FlicForm form, int width) {
        rowBytes = form.format().rowBytes(width);
        profile = form.profile();
        wholePalettes = form.habits().wholePalettes() || profile.colours().policy() != Profile.PalettePolicy.CHANGES;
        format = form.format();
        int units = format.rowBytes(width) / format.unitBytes();
        deltasOnly = profile.chunks().deltasOnly();
        runs = new ByteRunEncoder(units, format.unitBytes());
        deltas = form.habits().delta() == ChunkType.DELTA_FLI || format == PixelFormat.MONO
                ? new ByteDeltaEncoder(units)
                : new WordDeltaEncoder(units, format.unitBytes(), deltasOnly);
    }

    /** Makes the next frame a key frame, which has a whole picture and, if asked, a whole palette. */
    void restart(boolean withPalette) {
        before = null;
        paletteBefore = withPalette ? null : paletteBefore;
    }

    /**
     * The next record, with its header. The arrays are kept, and must not change. A delay of 0 leaves it to the file's
     * header.
     */
    LittleEndianBuffer next(byte[] pixels, int[] palette, int delayMillis) {
        List<LittleEndianBuffer> chunks = new ArrayList<>();
        if (deltasOnly || !Arrays.equals(pixels, before)) {
            chunks.add(picture(pixels));
        }
        if (format == PixelFormat.INDEXED && !Arrays.equals(palette, paletteBefore)) {
            Profile.Colours colours = profile.colours();
            LittleEndianBuffer entries =
                    PaletteEncoder.encode(palette, wholePalettes ? null : paletteBefore, colours.sixBit());
            chunks.add(colours.afterPicture() ? chunks.size() : 0, chunk(colours.chunk(), entries));
        }
        before = pixels;
        paletteBefore = palette;
        LittleEndianBuffer frame =
                new LittleEndianBuffer().u16(chunks.size()).u16(delayMillis).padTo(10);
        chunks.forEach(frame::bytes);
        return chunk(ChunkType.FRAME, frame);
    }

    private LittleEndianBuffer picture(byte[] pixels) {
        if (before == null && profile.chunks().key() == ChunkType.COPY) {
            return chunk(ChunkType.COPY, new LittleEndianBuffer().bytes(pixels));
        }
        int runsGuess = before == null || deltasOnly ? 0 : guessSize(runs.encode(sample(pixels), Integer.MAX_VALUE));
        boolean runsWin = before == null
                || (runsGuess > 0
                        && runsGuess * DECISIVE_RATIO < guessSize(deltas.encode(sample(pixels), sample(before))));
        LittleEndianBuffer delta = runsWin ? null : deltas.encode(pixels, requireNonNull(before));
        LittleEndianBuffer whole = delta != null && (deltasOnly || delta.size() * DECISIVE_RATIO < runsGuess)
                ? null
                : runs.encode(pixels, delta == null ? Integer.MAX_VALUE : delta.size());
        LittleEndianBuffer best = whole == null ? requireNonNull(delta) : whole;
        // Some readers take COPY only at their profile's usual size.
        if (profile.chunks().copiesNoise()
                && profile.size().allows(rowBytes, pixels.length / rowBytes)
                && best.size() > pixels.length) {
            return chunk(ChunkType.COPY, new LittleEndianBuffer().bytes(pixels));
        }
        return chunk(
                whole == null ? deltas.chunkType() : format.unitBytes() == 1 ? ChunkType.BYTE_RUN : ChunkType.DTA_BRUN,
                best);
    }

    /** One row in every {@link #SAMPLE_STEP}. A small picture gives none, since it is quick to code both ways. */
    private byte[] sample(byte[] pixels) {
        int rows = pixels.length / rowBytes / SAMPLE_STEP;
        byte[] sample = new byte[rows < MIN_SAMPLE_ROWS ? 0 : rows * rowBytes];
        for (int at = 0; at < sample.length; at += rowBytes) {
            System.arraycopy(pixels, at * SAMPLE_STEP + SAMPLE_STEP / 2 * rowBytes, sample, at, rowBytes);
        }
        return sample;
    }

    private static int guessSize(@Nullable LittleEndianBuffer sample) {
        return sample == null ? Integer.MAX_VALUE : SAMPLE_STEP * sample.size();
    }

    private static LittleEndianBuffer chunk(int type, LittleEndianBuffer data) {
        int size = ChunkType.HEADER_BYTES + data.size() + data.size() % 2;
        return new LittleEndianBuffer().u32(size).u16(type).bytes(data).padTo(size);
    }
}
