package jiffy.read.format.flic;

import java.io.IOException;
import java.util.function.Supplier;
import jiffy.io.source.ByteSource;
import jiffy.read.codec.CodecTable;
import jiffy.read.document.FrameDecoder;
import jiffy.read.document.FrameSource;
import jiffy.read.document.ProblemLog;
import jiffy.read.document.Timeline;
import jiffy.vga.Framebuffer;

/** A FLIC's frames: each decoder finds a frame's record, decodes it, and logs its faults under the frame's number. */
record FlicFrames(
        ByteSource source,
        RecordIndex records,
        ClipLayout layout,
        Dialect dialect,
        Supplier<CodecTable> codecs,
        ProblemLog problems)
        implements FrameSource {
    @Override
    public int codedBytes(int frame) {
        return records.length(layout.recordOf(frame));
    }

    @Override
    public FrameDecoder newDecoder() {
        RecordDecoder decoder = new RecordDecoder(source, codecs.get());
        return new FrameDecoder() {
            private int current;
            private final RecordDecoder.FaultListener log =
                    (fault, type, offset) -> problems.report(fault, type, current, offset);

            @Override
            public void decode(int frame, Framebuffer target) throws IOException {
                current = frame;
                int[] palette = frame == 0 ? dialect.initialPalette() : null;
                if (palette != null) {
                    target.loadPalette(palette);
                }
                int record = layout.recordOf(frame);
                decoder.decode(records.offset(record), records.end(record), target, log);
            }

            /** A ring frame's faults lose nothing: its result is checked against the first frame. */
            @Override
            public boolean decodeRing(int clip, Framebuffer target) throws IOException {
                int record = layout.ringOf(clip);
                if (record != Timeline.NONE) {
                    decoder.decode(
                            records.offset(record), records.end(record), target, RecordDecoder.FaultListener.IGNORE);
                }
                return record != Timeline.NONE;
            }
        };
    }
}
