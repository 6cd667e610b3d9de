package jiffy.read.format.dialect;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import jiffy.read.codec.ChunkType;
import jiffy.read.codec.CodecTable;
import jiffy.read.codec.Fault;
import jiffy.read.codec.WordDelta;
import jiffy.read.format.flic.Dialect;
import jiffy.read.format.flic.FlicFile;
import jiffy.read.format.flic.FlicHeader;
import jiffy.read.format.flic.RecordDecoder;
import jiffy.read.format.flic.RecordIndex;
import jiffy.vga.Framebuffer;
import jiffy.vga.PixelFormat;

/**
 * FLX: 15-bit colour in a FLC's chunks, under a header that says 16. Autodesk's deltas skip pixels and Tempra's skip
 * bytes, and only the deltas themselves tell which.
 */
public final class Flx extends Dialect {
    private final boolean tempra;

    public Flx(FlicHeader header, boolean tempra) {
        super(header);
        this.tempra = tempra;
    }

    public static boolean matches(FlicHeader header) {
        return header.depth() == 15 || header.depth() == 16;
    }

    @Override
    protected String name() {
        return tempra ? "Tempra FLX" : "Autodesk FLX";
    }

    @Override
    protected PixelFormat pixelFormat() {
        return PixelFormat.RGB555;
    }

    @Override
    protected Dialect refine(FlicFile file) throws IOException {
        return new Flx(
                header, overrunsRows(file, WordDelta.ofPixels(2)) && !overrunsRows(file, WordDelta.skippingBytes()));
    }

    @Override
    protected Supplier<CodecTable> codecs(FlicFile file) {
        WordDelta delta = tempra ? WordDelta.skippingBytes() : WordDelta.ofPixels(2);
        return () -> CodecTable.standard(PixelFormat.RGB555).with(ChunkType.DELTA_FLC, delta);
    }

    private static boolean overrunsRows(FlicFile file, WordDelta reading) throws IOException {
        RecordDecoder decoder = new RecordDecoder(file.source(), new CodecTable().with(ChunkType.DELTA_FLC, reading));
        Framebuffer scratch = file.geometry().newFramebuffer();
        Set<Fault> faults = EnumSet.noneOf(Fault.class);
        RecordIndex records = file.records();
        for (int record = 0; record < records.count() && !faults.contains(Fault.PAST_ROW); record++) {
            decoder.decode(
                    records.offset(record), records.end(record), scratch, (fault, type, at) -> faults.add(fault));
        }
        return faults.contains(Fault.PAST_ROW);
    }
}
