package jiffy.read.picture;

import java.awt.Rectangle;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.stream.ImageInputStream;
import jiffy.io.IoWork;
import jiffy.io.source.ByteSource;
import jiffy.model.RefusedFileException;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.w3c.dom.NodeList;

/** A PNG, BMP, JPEG, TIFF, TGA or PNM, read through ImageIO. Whatever goes wrong in a reader becomes one sentence. */
final class ImageIoPicture implements PictureFile {
    /** A PNG is much quicker to read whole than row by row, so that is done while it takes little of the heap. */
    private static final long MAX_WHOLE_PNG_PIXELS =
            Math.max(1 << 22, Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 64));

    /** ImageIO has others, such as WBMP, whose headers are so short that all kinds of files pass for them. */
    private static final Pattern FORMATS = Pattern.compile("PNG|BMP|JPEG|TIFF?|TGA|P[NPGBA]M");

    private static final int PNG_INTERLACE_OFFSET = 28;
    private static final int TGA_DEPTH_OFFSET = 16;

    private final ByteSource source;
    private final ImageReader reader;
    private final String format;
    private final Orientation orientation;

    /** As stored, before the picture is turned. */
    private final int width;

    private final int height;

    private ImageIoPicture(ByteSource source, ImageReader reader, String format) throws IOException {
        this.source = source;
        this.reader = reader;
        this.format = format;
        boolean isJpeg = format.equals("JPEG");
        TiffTags tags = isJpeg
                ? TiffTags.ofJpeg(source)
                : format.startsWith("TIF") ? TiffTags.ofTiff(source, 0) : TiffTags.NONE;
        orientation = tags.orientation();
        Optional<String> unreadable = !isJpeg
                ? tags.unreadableKind()
                : Optional.of("a JPEG in CMYK colours").filter(any -> hasFourChannels());
        if (unreadable.isPresent()) {
            throw new RefusedFileException("Jiffy cannot read " + unreadable.get() + "; save it as PNG.");
        }
        width = ask(() -> reader.getWidth(0));
        height = ask(() -> reader.getHeight(0));
    }

    /** The JDK either refuses such a JPEG or turns its inks into wrong colours, depending on its release. */
    private boolean hasFourChannels() {
        try {
            ImageReadParam onePixel = reader.getDefaultReadParam();
            onePixel.setSourceRegion(new Rectangle(1, 1));
            return reader.readRaster(0, onePixel).getNumBands() == 4;
        } catch (IOException | RuntimeException corrupt) {
            return false; // Reading it will say so.
        }
    }

    static PictureFile open(ByteSource source, String refusal) throws IOException {
        try {
            return find(source, refusal);
        } catch (UnsatisfiedLinkError | NoClassDefFoundError noLibrary) {
            throw new RefusedFileException(
                    "This system has no JPEG library that Jiffy can use; save the picture as a PNG.");
        }
    }

    private static PictureFile find(ByteSource source, String refusal) throws IOException {
        ImageInputStream stream = new SourceImageStream(source);
        for (Iterator<ImageReader> readers = ImageIO.getImageReaders(stream); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            String format = reader.getFormatName().toUpperCase(Locale.ROOT);
            if (FORMATS.matcher(format).matches()) {
                reader.setInput(stream);
                return new ImageIoPicture(source, reader, format);
            }
        }
        throw new RefusedFileException(refusal);
    }

    /** Readers throw unchecked exceptions on corrupt files too, and the PNG reader wraps running out of memory. */
    private <T> T ask(IoWork<T> query) throws IOException {
        try {
            return query.run();
        } catch (IOException | RuntimeException failure) {
            if (failure.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw PictureFile.corrupt(format);
        }
    }

    @Override
    public int width() {
        return orientation.swapsSides() ? height : width;
    }

    @Override
    public int height() {
        return orientation.swapsSides() ? width : height;
    }

    private boolean isPng() {
        return format.equals("PNG");
    }

    @Override
    public boolean isAnimated() throws IOException {
        return isPng()
                ? ApngPicture.matches(source)
                : format.startsWith("TIF") && ask(() -> reader.getNumImages(true)) > 1;
    }

    @Override
    public Optional<int[]> palette() throws IOException {
        return ask(() -> {
            ImageTypeSpecifier type = reader.getRawImageType(0);
            if (type == null || type.getSampleModel().getNumBands() > 1) {
                return Optional.empty();
            }
            // The colour model pads a palette to a power of two, and drops it if all its colours are grey. The
            // metadata does neither, but for a BMP it swaps red and blue.
            List<IIOMetadataNode> entries = isPng() ? nodes("PLTEEntry") : List.of();
            if (!entries.isEmpty()) {
                return Optional.of(entries.stream()
                        .limit(Palettes.SIZE)
                        .mapToInt(entry ->
                                Palettes.rgb(number(entry, "red"), number(entry, "green"), number(entry, "blue")))
                        .toArray());
            }
            if (format.startsWith("TIF") && type.getColorModel() instanceof IndexColorModel) {
                TIFFField map = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0))
                        .getTIFFField(BaselineTIFFTagSet.TAG_COLOR_MAP);
                if (map != null) {
                    return Optional.of(tiffPalette(map));
                }
            }
            return type.getColorModel() instanceof IndexColorModel model
                    ? Optional.of(IntStream.range(0, Math.min(model.getMapSize(), Palettes.SIZE))
                            .map(i -> model.getRGB(i) | Framebuffer.OPAQUE)
                            .toArray())
                    : Optional.empty();
        });
    }

    /** Takes each value's high byte, as libtiff does. The JDK scales them, which darkens those that were only shifted. */
    private static int[] tiffPalette(TIFFField map) {
        int size = map.getCount() / 3;
        return IntStream.range(0, Math.min(size, Palettes.SIZE))
                .map(i -> Palettes.rgb(
                        map.getAsInt(i) >> 8, map.getAsInt(size + i) >> 8, map.getAsInt(2 * size + i) >> 8))
                .toArray();
    }

    /** The grey that a PNG of 1, 2 or 4 bits calls transparent. The JDK looks for it before widening it to 8. */
    private OptionalInt transparentGrey() throws IOException {
        return ask(() -> {
            List<IIOMetadataNode> keys = isPng() ? nodes("tRNS_Grayscale") : List.of();
            int depth = keys.isEmpty() ? 8 : number(nodes("IHDR").get(0), "bitDepth");
            return depth >= 8
                    ? OptionalInt.empty()
                    : OptionalInt.of(number(keys.get(0), "gray") * 0xFF / ((1 << depth) - 1));
        });
    }

    private List<IIOMetadataNode> nodes(String name) throws IOException {
        IIOMetadata metadata = reader.getImageMetadata(0);
        NodeList found = ((IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName()))
                .getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (IIOMetadataNode) found.item(i))
                .toList();
    }

    private static int number(IIOMetadataNode node, String attribute) {
        return Integer.parseInt(node.getAttribute(attribute));
    }

    @Override
    public SourcePicture read() throws IOException {
        ImageSamples samples = new ImageSamples(palette(), transparentGrey());
        // The JPEG reader fills what is missing with grey, and only warns.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((any, warning) -> warnings.add(warning));
        SourcePicture picture = ask(() -> samples.of(reader.read(0)));
        if (format.equals("JPEG")
                && warnings.stream().anyMatch(warning -> warning.matches("(?s).*(Truncated|[Pp]remature).*"))) {
            throw PictureFile.corrupt(format);
        }
        // A 16-bit TGA has a spare bit for each pixel, which most writers leave at 0 and do not mean as transparency.
        if (format.equals("TGA")
                && picture instanceof SourcePicture.Direct direct
                && Arrays.stream(direct.argb()).allMatch(colour -> colour >>> 24 == 0)
                && source.read(TGA_DEPTH_OFFSET, 1)[0] <= 16) {
            Arrays.setAll(direct.argb(), i -> direct.argb()[i] | Framebuffer.OPAQUE);
        }
        return orientation.apply(picture, width, height);
    }

    @Override
    public boolean streams() throws IOException {
        return (long) width * height > MAX_WHOLE_PNG_PIXELS && isPng() && source.read(PNG_INTERLACE_OFFSET, 1)[0] == 0;
    }

    @Override
    public void readStrips(Visitor visitor) throws IOException {
        if (streams()) {
            ImageSamples samples = new ImageSamples(palette(), transparentGrey());
            ask(() -> PictureRows.stream(reader, row -> visitor.visit(samples.of(row))))
                    .rethrowFailure();
        } else {
            visitor.visit(read());
        }
    }
}
