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
    private static final int MOST_FRAMES = 0xFFFF;
    private static final int LONGEST_OWN_DELAY = 0xFFFF;
    private static final int FFMPEG_MAX_SPEED = 2000;
    private static final int FFMPEG_MAX_SIDE = 4096;

    private final Footage footage;
    private final StagedOutput file;
    private final Set<String> remarks;
    private final FrameEncoder encoder;
    private final long speed;
    private long secondFrame;

    private FlcWriter(Footage footage, StagedOutput file, Set<String> remarks) {
        this.footage = footage;
        this.file = file;
        this.remarks = remarks;
        encoder = new FrameEncoder(footage.width(), footage.height());
        // The mean, so that readers that ignore per-frame delays still get the total about right.
        double mean = IntStream.range(0, footage.count())
                .mapToDouble(i -> footage.delay(i).seconds())
                .average()
                .orElse(0);
        speed = mean == 0 ? 0 : Math.max(1, Math.round(1000 * mean));
    }

    static void write(Footage footage, StagedOutput file, Set<String> remarks) throws IOException {
        if (footage.count() > MOST_FRAMES) {
            throw new IOException("A FLC holds at most 65,535 frames; export a range of them.");
        }
        Take first = footage.first();
        if (!first.isPaletted() || Arrays.stream(first.colours()).anyMatch(colour -> colour >>> 24 < 0xFF)) {
            remarks.add("A standard FLC has no transparency, so its frames are opaque.");
        }
        if (!footage.document().extras().sound().isEmpty()) {
            remarks.add("A standard FLC has no sound; export that as WAV.");
        }
        FlcWriter writer = new FlcWriter(footage, file, remarks);
        if (writer.speed > FFMPEG_MAX_SPEED) {
            remarks.add("FFmpeg, and players built on it, refuse a FLC whose frames last over 2 s.");
        }
        if (Math.max(footage.width(), footage.height()) > FFMPEG_MAX_SIDE) {
            remarks.add("FFmpeg, and players built on it, refuse a FLC with a side over 4,096 pixels.");
        }
        if (footage.count() == 1) {
            remarks.add("GIMP does not load a FLC of a single frame.");
        }
        file.write(new byte[HEADER_BYTES]);
        CarriedRounding millis = new CarriedRounding(1000);
        footage.forEach(0, 1, (position, take) -> writer.writeFrame(take, millis.next(footage.delay(position))));
        writer.writeFrame(first, new CarriedRounding(1000).next(footage.delay(0)));
        writer.writeHeader();
    }

    private void writeFrame(Take take, long millis) throws IOException {
        if (millis != speed && millis > LONGEST_OWN_DELAY) {
            remarks.add("A delay was shortened to the 65.535 s that a FLC frame can state.");
        }
        int ownDelay = millis == speed ? 0 : (int) Math.max(1, Math.min(millis, LONGEST_OWN_DELAY));
        encoder.next(take.indices(), take.colours(), ownDelay).writeTo(file);
        secondFrame = secondFrame == 0 ? file.position() : secondFrame;
        if (file.position() > Limits.FILE_BYTES) {
            throw new IOException("The FLC would be larger than the limit of 2 GiB; export a range of frames.");
        }
    }

    private void writeHeader() throws IOException {
        LittleEndianBuffer header =
                new LittleEndianBuffer().u32(file.position()).u16(0xAF12).u16(footage.count());
        header.u16(footage.width()).u16(footage.height()).u16(8).u16(3).u32(speed);
        header.padTo(38).u16(footage.shape().across()).u16(footage.shape().down());
        header.padTo(80).u32(HEADER_BYTES).u32(secondFrame).padTo(HEADER_BYTES);
        file.rewriteStart(header.toByteArray());
    }
}
