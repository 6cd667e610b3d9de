package jiffy.write.export.gif;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.vga.Framebuffer;
import jiffy.write.export.format.ExportJob;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.frames.ColourUsage;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportTiming;
import jiffy.write.export.frames.FrameSequence;

/** The GIF format. */
public final class GifWriter extends FormatWriter {
    /** GIF counts in 10 ms, so any shorter delay than two of those may be rounded to one. */
    private static final int SAFE_DELAY_MICROS = 20_000;

    /** Enough for frames of 1 ms. */
    private static final int MAX_FURTHER_THINNING = 24;

    public GifWriter() {
        super(
                "gif",
                "Animated GIF",
                Feature.PICTURES,
                Feature.RANGE,
                Feature.TRANSPARENCY,
                Feature.DELAYS,
                Feature.PLAY_ONCE);
    }

    @Override
    public void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress) throws IOException {
        FrameSequence frames = job.frames(progress);
        ColourUsage usage = ColourUsage.of(frames);
        if (usage.hasPartialAlpha()) {
            notes.add("GIF has no partial transparency, so such pixels became opaque or clear; APNG keeps them.");
        }
        if (frames.hasDelayUpTo(SAFE_DELAY_MICROS - 1)) {
            notes.add(
                    "Some delays are under 20 ms. GIF counts in 10 ms, and browsers show a frame of 10 ms or less for 100 ms; "
                            + (frames.isSlowedByBrowsers()
                                    ? "a lower frame rate avoids that"
                                    : "APNG keeps these delays")
                            + thinningFor(job).stream()
                                    .mapToObj(every -> ", and keeping one frame in " + every + " (--every " + every
                                            + ") keeps the pace")
                                    .collect(Collectors.joining())
                            + ".");
        }
        GifPixels pixels = new GifPixels(usage);
        try (OutputStream out = files.open(job.target())) {
            GifEncoder.write(frames, pixels, out);
        }
        if (pixels.wasReduced()) {
            notes.add("Some frames have more colours than GIF holds, and were reduced to 255 each; APNG is lossless.");
        }
    }

    /** A small GIF, in memory, of which nothing is said. */
    public static byte[] encode(FrameSequence frames) throws IOException {
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        GifEncoder.write(frames, new GifPixels(ColourUsage.of(frames)), gif);
        return gif.toByteArray();
    }

    @Override
    public int asWritten(int colour) {
        return colour >>> 24 < 0x80 ? 0 : colour | Framebuffer.OPAQUE;
    }

    /** The least thinning after which no frame is so brief that browsers slow it; empty if none is needed, or none will do. */
    public static OptionalInt thinningFor(ExportJob job) throws IOException {
        ExportTiming timing = job.timing();
        for (int every = timing.every(); every <= timing.every() + MAX_FURTHER_THINNING; every++) {
            ExportOptions thinned = job.options()
                    .withTiming(new ExportTiming(
                            timing.fixedDelay(), timing.speed(), timing.direction(), timing.loop(), 1, every));
            if (!new ExportJob(job.animation(), thinned, job.target())
                    .frames(done -> {})
                    .hasDelayUpTo(SAFE_DELAY_MICROS - 1)) {
                return every == timing.every() ? OptionalInt.empty() : OptionalInt.of(every);
            }
        }
        return OptionalInt.empty();
    }
}
