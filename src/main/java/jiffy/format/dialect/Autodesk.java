package jiffy.format.dialect;

import jiffy.format.flic.Dialect;
import jiffy.format.flic.FlicHeader;
import jiffy.model.RefusedFileException;
import jiffy.vga.PixelFormat;

/** The FLI and FLC of Animator and Animator Pro, and of every tool that follows them. */
public final class Autodesk extends Dialect {
    public Autodesk(FlicHeader header) {
        super(header);
    }

    @Override
    protected String name() {
        return header.magic() == FlicHeader.FLI ? "Animator FLI" : "Animator Pro FLC";
    }

    /** A FLI is always 8-bit, so a depth that means nothing is only junk. */
    @Override
    protected PixelFormat pixelFormat() throws RefusedFileException {
        return header.magic() == FlicHeader.FLI ? PixelFormat.INDEXED : super.pixelFormat();
    }
}
