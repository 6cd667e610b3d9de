package jiffy.format.flic;

import java.io.IOException;
import jiffy.codec.Fault;
import jiffy.document.FrameDecoder;
import jiffy.document.ProblemLog;
import jiffy.document.Timeline;
import jiffy.vga.Framebuffer;

/** Finds a frame's record, decodes it, and logs its faults under the frame's number. */
final class FlicDecoder implements FrameDecoder, RecordDecoder.FaultListener {
    private final RecordDecoder decoder;
    private final RecordIndex records;
    private final Layout layout;
    private final ProblemLog problems;
    private int frame;

    FlicDecoder(RecordDecoder decoder, RecordIndex records, Layout layout, ProblemLog problems) {
        this.decoder = decoder;
        this.records = records;
        this.layout = layout;
        this.problems = problems;
    }

    @Override
    public void decode(int number, Framebuffer target) throws IOException {
        frame = number;
        int record = layout.recordOf(number);
        decoder.decode(records.offset(record), records.end(record), target, this);
    }

    /** A ring frame's faults lose nothing: its result is checked against the first frame. */
    @Override
    public boolean decodeRing(int clip, Framebuffer target) throws IOException {
        int record = layout.ringOf(clip);
        if (record == Timeline.NONE) {
            return false;
        }
        decoder.decode(records.offset(record), records.end(record), target, RecordDecoder.FaultListener.IGNORE);
        return true;
    }

    @Override
    public void fault(Fault fault, int chunkType, long offset) {
        problems.report(fault, chunkType, frame, offset);
    }
}
