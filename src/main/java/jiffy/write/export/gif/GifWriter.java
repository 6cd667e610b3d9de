package jiffy.write.export.gif;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import jiffy.io.Progress;
import jiffy.io.staging.StagedFiles;
import jiffy.vga.Framebuffer;
import jiffy.write.export.format.ExportJob;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.frames.ColourUsage;
import jiffy.write.export.frames.FrameSequence;

/** The GIF format. */
public final class GifWriter extends FormatWriter {
    /** GIF counts in 10 ms, so any shorter delay than two of those may be rounded to one. */
    private static final int SAFE_DELAY_MICROS = 20_000;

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
                                    ? "a lower frame rate avoids that."
                                    : "APNG keeps these delays."));
        }
        GifPixels pixels = new GifPixels(usage);
        try (OutputStream out = files.open(job.target())) {
            GifEncoder.write(frames, pixels, out);
        }
        if (pixels.wasReduced()) {
            notes.add("Some frames have more colours than GIF holds, and were reduced to 255 each; APNG is lossless.");
        }
    }

    @Override
    public int asWritten(int colour) {
        return colour >>> 24 < 0x80 ? 0 : colour | Framebuffer.OPAQUE;
    }
}
