package jiffy.write.export.png;

import java.io.ByteArrayOutputStream;
import java.util.concurrent.Callable;
import jiffy.write.export.format.SequenceWriter;
import jiffy.write.export.frames.ExportFrame;
import jiffy.write.export.frames.FrameSequence;
import jiffy.write.export.frames.PackedFrame;

/** One PNG a frame, each with its frame's own palette. */
public final class PngSequenceWriter extends SequenceWriter {
    public PngSequenceWriter() {
        super("png", "PNG sequence", Feature.PICTURES, Feature.RANGE, Feature.TRANSPARENCY);
    }

    @Override
    protected Callable<byte[]> encoderFor(ExportFrame frame, FrameSequence frames) {
        PngPixels pixels = PngPixels.of(frame);
        PackedFrame packed = pixels.pack(frame, frames.width());
        return () -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            PngStream png = new PngStream(out, frames.width(), frames.height(), pixels);
            png.chunk("IDAT", PngRows.compress(packed.bytes(), frames.width(), pixels, frames.geometry()));
            png.end();
            return out.toByteArray();
        };
    }
}
