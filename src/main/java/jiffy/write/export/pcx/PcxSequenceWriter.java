package jiffy.write.export.pcx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import jiffy.play.render.PaletteOverrides;
import jiffy.write.export.format.ExportJob;
import jiffy.write.export.format.SequenceWriter;
import jiffy.write.export.frames.ExportFrame;
import jiffy.write.export.frames.FrameSequence;

/** One PCX a frame. An 8-bit frame keeps its indices and its palette. */
public final class PcxSequenceWriter extends SequenceWriter {
    public PcxSequenceWriter() {
        super("pcx", "PCX sequence", Feature.PICTURES, Feature.RANGE);
    }

    @Override
    public List<String> losses(ExportJob job) throws IOException {
        List<String> losses = new ArrayList<>(super.losses(job));
        PaletteOverrides colours = job.options().overrides();
        if (colours.transparent().isPresent()
                || colours.game() != null
                || job.document().geometry().masked()) {
            losses.add("PCX has no transparency, so every pixel is opaque.");
        }
        return losses;
    }

    @Override
    protected Callable<byte[]> encoderFor(ExportFrame frame, FrameSequence frames) throws IOException {
        int width = frames.width();
        boolean indexed = frames.geometry().isIndexed();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PcxStream pcx = new PcxStream(out, width, frames.height(), indexed ? 1 : 3);
        byte[] plane = new byte[width];
        for (int y = 0; y < frames.height(); y++) {
            if (indexed) {
                pcx.row(frame.indices(), y * width, width);
            }
            for (int shift = 16; !indexed && shift >= 0; shift -= 8) {
                int[] argb = frame.argb();
                for (int x = 0; x < width; x++) {
                    plane[x] = (byte) (argb[y * width + x] >> shift);
                }
                pcx.row(plane, 0, width);
            }
        }
        if (indexed) {
            pcx.palette(frame.colours());
        }
        return out::toByteArray;
    }
}
