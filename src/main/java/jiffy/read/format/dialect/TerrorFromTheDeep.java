package jiffy.read.format.dialect;

import java.io.IOException;
import java.util.List;
import jiffy.io.bytes.LittleEndian;
import jiffy.model.Delay;
import jiffy.read.codec.ChunkType;
import jiffy.read.document.PcmFormat;
import jiffy.read.document.SoundStream;
import jiffy.read.document.Timeline;
import jiffy.read.format.flic.ClipLayout;
import jiffy.read.format.flic.Dialect;
import jiffy.read.format.flic.FlicFile;
import jiffy.read.format.flic.FlicHeader;
import jiffy.read.format.flic.RecordIndex;
import jiffy.read.format.flic.SoundStreamBuilder;

/**
 * X-COM: Terror from the Deep. Sound chunks stand between the frames and set the pace; the header's speed is wrong.
 *
 * <pre>
 * u32 sample bytes, u16 0xAAAA, u16 0, u16 rate, 6 bytes unknown, then unsigned 8-bit mono samples
 * </pre>
 */
public final class TerrorFromTheDeep extends Dialect {
    private static final int SOUND_HEADER_BYTES = 16;
    private static final int USUAL_RATE = 22_050;

    public TerrorFromTheDeep(FlicHeader header) {
        super(header);
    }

    public static boolean matches(byte[] head) {
        return LittleEndian.u16(head, FlicHeader.BYTES + 4) == ChunkType.SOUND;
    }

    @Override
    protected String name() {
        return "X-COM: Terror from the Deep";
    }

    @Override
    protected long chunkLength(int type, long statedSize) {
        return type == ChunkType.SOUND ? statedSize + SOUND_HEADER_BYTES : statedSize;
    }

    /** A frame lasts as long as the sound in front of it, or without any as long as the frame before. */
    @Override
    protected Delay[] delays(FlicFile file, ClipLayout layout) throws IOException {
        int rate = rate(file);
        long[] samples = samplesByFrame(file, layout);
        Delay[] delays = new Delay[samples.length];
        Delay last = UNSTATED_SPEED;
        for (int frame = 0; frame < delays.length; frame++) {
            last = samples[frame] == 0 ? last : new Delay(samples[frame], rate);
            delays[frame] = last;
        }
        return delays;
    }

    @Override
    protected void describe(FlicFile file, ClipLayout layout) throws IOException {
        SoundStreamBuilder sound = new SoundStreamBuilder(file.source());
        PcmFormat format = new PcmFormat(rate(file), 8, 1, false);
        int lastFrame = Timeline.NONE;
        for (RecordIndex.NonFrameChunk chunk : soundChunks(file, layout)) {
            boolean afterSilence = chunk.nextRecord() > lastFrame + 1;
            lastFrame = chunk.nextRecord();
            sound.add(lastFrame, format, afterSilence, samplesOf(chunk), 0);
        }
        file.builder().sound(sound.finish());
    }

    private static int rate(FlicFile file) throws IOException {
        int stated = file.window().u16(FlicHeader.BYTES + 8);
        return stated == 0 ? USUAL_RATE : stated;
    }

    private static long[] samplesByFrame(FlicFile file, ClipLayout layout) {
        long[] samples = new long[layout.frameCount()];
        for (RecordIndex.NonFrameChunk chunk : soundChunks(file, layout)) {
            samples[chunk.nextRecord()] += samplesOf(chunk).length();
        }
        return samples;
    }

    private static List<RecordIndex.NonFrameChunk> soundChunks(FlicFile file, ClipLayout layout) {
        return file.records().nonFrameChunks().stream()
                .filter(chunk -> chunk.type() == ChunkType.SOUND && chunk.nextRecord() < layout.frameCount())
                .toList();
    }

    private static SoundStream.Block samplesOf(RecordIndex.NonFrameChunk chunk) {
        return new SoundStream.Block(
                chunk.offset() + SOUND_HEADER_BYTES, (int) Math.max(0, chunk.length() - SOUND_HEADER_BYTES));
    }
}
