package jiffy.imageio;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataFormat;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import jiffy.read.format.Formats;
import org.jspecify.annotations.Nullable;

/** Claims streams that begin as a FLIC or an Animator picture does, and no others. */
public final class FlicReaderSpi extends ImageReaderSpi {
    public FlicReaderSpi() {
        vendorName = "Jiffy";
        version = "1";
        names = new String[] {"flic", "FLIC", "fli", "FLI", "flc", "FLC"};
        suffixes = new String[] {"fli", "flc", "flh", "flt", "flx"};
        MIMETypes = new String[] {"video/x-flic", "video/x-fli", "video/x-flc"};
        pluginClassName = FlicImageReader.class.getName();
        inputTypes = new Class<?>[] {ImageInputStream.class};
        supportsStandardImageMetadataFormat = true;
        nativeImageMetadataFormatName = FrameMetadata.FORMAT;
    }

    @Override
    public boolean canDecodeInput(Object input) throws IOException {
        if (!(input instanceof ImageInputStream stream)) {
            return false;
        }
        byte[] head = new byte[Formats.HEAD_BYTES];
        int filled = 0;
        stream.mark();
        try {
            for (int got; filled < head.length && (got = stream.read(head, filled, head.length - filled)) > 0; ) {
                filled += got;
            }
        } finally {
            stream.reset();
        }
        return Formats.isAnimationOrPicture(Arrays.copyOf(head, filled));
    }

    @Override
    public ImageReader createReaderInstance(@Nullable Object extension) {
        return new FlicImageReader(this);
    }

    @Override
    public String getDescription(@Nullable Locale locale) {
        return "Autodesk Animator FLIC reader";
    }

    /** ImageIO would find the format's class by reflection, for which the module would have to export it. */
    @Override
    public IIOMetadataFormat getImageMetadataFormat(String formatName) {
        return FrameMetadata.FORMAT.equals(formatName)
                ? FrameMetadataFormat.INSTANCE
                : super.getImageMetadataFormat(formatName);
    }
}
