package jiffy.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.fixture.Bytes;
import jiffy.fixture.Decoded;
import jiffy.fixture.TestAnimation;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Document;

/** Makes the files that the benchmarks need. */
final class LongFiles {
    private LongFiles() {}

    /** The frames of a file's first clip and its ring frame, again and again; null if it has no ring frame. */
    static Path stretch(Path source, int wantedFrames, String name) throws IOException {
        byte[] bytes = Files.readAllBytes(source);
        Document document = Decoded.open(bytes).document();
        ChunkTree chunkTree = document.extras().chunkTree();
        int count = document.frameCount();
        int ring = chunkTree.indexOfFrame(count - 1) + 1;
        if (ring == chunkTree.size()
                || !chunkTree.chunk(ring).name().equals("RING FRAME")
                || document.timeline().clips().size() > 1) {
            return null;
        }
        int lapStart = (int) chunkTree.chunk(chunkTree.indexOfFrame(1)).offset();
        int lapEnd =
                (int) (chunkTree.chunk(ring).offset() + chunkTree.chunk(ring).size());
        int laps = Math.max(1, Math.min(wantedFrames, 0xFFFF) / count);
        Path target = Bench.scratch(name);
        try (OutputStream out = Files.newOutputStream(target)) {
            byte[] header = Bytes.patched(bytes, 0, new Bytes().u32(lapStart + (long) laps * (lapEnd - lapStart)));
            out.write(Bytes.patched(header, 6, new Bytes().u16(laps * count)), 0, lapStart);
            for (int lap = 0; lap < laps; lap++) {
                out.write(bytes, lapStart, lapEnd - lapStart);
            }
        }
        return target;
    }

    /** As many frames as make about 280 MB, and at most 60,000. */
    static Path stretch(Path source) throws IOException {
        try (Animation animation = Animation.open(source)) {
            long bytesPerFrame = Files.size(source) / (animation.timeline().frameCount() + 1);
            return stretch(source, (int) Math.min(60_000, 280_000_000 / bytesPerFrame), "long.flc");
        }
    }

    /** Forty frames, of which each repaints about two fifths of the picture in short packets. */
    static TestAnimation busy(int width, int height) {
        Random random = new Random(70);
        int[] palette = IntStream.range(0, 256).map(TestAnimation::colourOf).toArray();
        List<TestAnimation.Frame> frames = new ArrayList<>();
        byte[] pixels = new byte[width * height];
        for (int frame = 0; frame < 40; frame++) {
            pixels = pixels.clone();
            for (int at = frame % 40 < 39 ? random.nextInt(20) : 0; at < pixels.length - 40; at += random.nextInt(71)) {
                for (int end = at + 2 + random.nextInt(36); at < end; at++) {
                    pixels[at] = (byte) random.nextInt(256);
                }
            }
            frames.add(new TestAnimation.Frame(pixels, palette, 0));
        }
        return new TestAnimation(width, height, frames);
    }

    /** A busy film of 640x480, of which 4,000 frames make 500 MB. */
    static Path big(int count) throws IOException {
        TestAnimation lap = busy(640, 480);
        // The middle of the picture stays one known colour, by which its arrival on screen is seen.
        lap.frames()
                .forEach(frame -> IntStream.range(200, 280)
                        .forEach(y -> Arrays.fill(frame.pixels(), y * 640 + 280, y * 640 + 360, (byte) 1)));
        return stretch(
                Files.write(Bench.scratch("lap.flc"), lap.flc().speed(40).build()), count, "big-" + count + ".flc");
    }
}
