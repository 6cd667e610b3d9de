package jiffy.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import jiffy.document.Limits;
import jiffy.encode.FrameEncoder;
import jiffy.io.LittleEndianBuffer;
import jiffy.io.StagedOutput;

/**
 * A FLC that every reader takes: true sizes and offsets, even padding, a ring frame, and only the chunks that all of
 * them know. Where a frame's delay is not the header's, it goes into the frame's header.
 */
final class FlcWriter {
    private static final int HEADER_BYTES = 128;
    private static final int MAX_FRAMES = 0xFFFF;
    private static final int MAX_OWN_DELAY = 0xFFFF;
    private static final int FFMPEG_MAX_SPEED = 2000;
    private static final int FFMPEG_MAX_SIDE = 4096;

    private final FrameSequence source;
    private final StagedOutput file;
    private final Set<String> notes;
    private final FrameEncoder encoder;
    private final long speed;
    private long secondFrame;

    private FlcWriter(FrameSequence source, StagedOutput file, Set<String> notes) {
        this.source = source;
        this.file = file;
        this.notes = notes;
        encoder = new FrameEncoder(source.width(), source.height());
        // The mean, so that readers that ignore per-frame delays still get the total about right.
        double mean = IntStream.range(0, source.count())
                .mapToDouble(i -> source.delay(i).seconds())
                .average()
                .orElse(0);
        speed = mean == 0 ? 0 : Math.max(1, Math.round(1000 * mean));
    }

    static void write(FrameSequence source, StagedOutput file, Set<String> notes) throws IOException {
        if (source.count() > MAX_FRAMES) {
            throw new IOException("A FLC holds at most 65,535 frames; export a range of them.");
        }

        FlcWriter writer = new FlcWriter(source, file, notes);
        if (writer.speed > FFMPEG_MAX_SPEED) {
            notes.add("FFmpeg, and players built on it, refuse a FLC whose frames last over 2 s.");
        }
        if (Math.max(source.width(), source.height()) > FFMPEG_MAX_SIDE) {
            notes.add("FFmpeg, and players built on it, refuse a FLC with a side over 4,096 pixels.");
        }
        if (source.count() == 1) {
            notes.add("GIMP does not load a FLC of a single frame.");
        }
        file.write(new byte[HEADER_BYTES]);
        DelayRounder millis = new DelayRounder(1000);
        source.forEach(0, 1, (position, frame) -> {
            if (position == 0
                    && (!frame.isPaletted()
                            || Arrays.stream(frame.colours()).anyMatch(colour -> colour >>> 24 < 0xFF))) {
                notes.add("A standard FLC has no transparency, so its frames are opaque.");
            }
            writer.writeRecord(writer.encoder.next(
                    frame.indices(), frame.colours(), writer.ownDelay(millis.next(source.delay(position)))));
        });
        writer.writeRecord(writer.encoder.ring(writer.ownDelay(new DelayRounder(1000).next(source.delay(0)))));
        writer.writeHeader();
    }

    /** What a frame's header must say for it to last so long; 0 leaves that to the file's header. */
    private int ownDelay(long millis) {
        if (millis != speed && millis > MAX_OWN_DELAY) {
            notes.add("A delay was shortened to the 65.535 s that a FLC frame can state.");
        }
        return millis == speed ? 0 : (int) Math.max(1, Math.min(millis, MAX_OWN_DELAY));
    }

    private void writeRecord(LittleEndianBuffer record) throws IOException {
        record.writeTo(file);
        secondFrame = secondFrame == 0 ? file.position() : secondFrame;
        if (file.position() > Limits.FILE_BYTES) {
            throw new IOException("The FLC would be larger than the limit of 2 GiB; export a range of frames.");
        }
    }

    private void writeHeader() throws IOException {
        LittleEndianBuffer header =
                new LittleEndianBuffer().u32(file.position()).u16(0xAF12).u16(source.count());
        header.u16(source.width()).u16(source.height()).u16(8).u16(3).u32(speed);
        header.padTo(38)
                .u16(source.geometry().shape().across())
                .u16(source.geometry().shape().down());
        header.padTo(80).u32(HEADER_BYTES).u32(secondFrame).padTo(HEADER_BYTES);
        file.rewriteStart(header.toByteArray());
    }
}
