package jiffy.read.format.companion;

import java.io.IOException;
import jiffy.io.source.ByteSource;
import jiffy.read.document.Document;
import jiffy.vga.PixelFormat;

/** Animator's MSK: 320x200 bits and nothing else. */
public final class OldMask {
    public static final int BYTES = 8000;

    private OldMask() {}

    public static Document read(ByteSource source) throws IOException {
        StillPictureBuilder still = new StillPictureBuilder(source, 320, 200, PixelFormat.MONO);
        still.part("PIXELS", 0, BYTES);
        return still.finish("Animator MSK", 0);
    }
}
