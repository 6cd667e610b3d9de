package jiffy.palette;

import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import jiffy.io.ByteSource;
import jiffy.model.RefusedFileException;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;
import org.w3c.dom.NodeList;

/** A PNG, GIF, BMP or PCX, read through ImageIO. Whatever goes wrong in a reader becomes one sentence. */
public final class PictureFile implements Closeable {
    private static final int PCX_TRAILER_BYTES = 1 + 3 * Palettes.SIZE;

    private final ByteSource source;
    private final ImageInputStream stream;
    private final ImageReader reader;

    /** A call of the ImageIO reader. */
    @FunctionalInterface
    public interface Query<T> {
        T ask(ImageReader reader) throws IOException;
    }

    private PictureFile(ByteSource source, ImageInputStream stream, ImageReader reader) {
        this.source = source;
        this.stream = stream;
        this.reader = reader;
    }

    /** Finds the reader for a file. If none knows it, it is refused with the given sentence. */
    public static PictureFile open(ByteSource source, String refusal) throws IOException {
        ImageInputStream stream = new SourceImageStream(source);
        if (Arrays.equals(source.read(0, 2), new byte[] {(byte) 0xFF, (byte) 0xD8})) {
            // Before ImageIO is asked, since the installed runtime has no JPEG library.
            throw new RefusedFileException("This is a JPEG, which is not read; save it as a PNG.");
        }
        for (Iterator<ImageReader> readers = ImageIO.getImageReaders(stream); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            if (Set.of("png", "gif", "bmp", "pcx")
                    .contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                reader.setInput(stream);
                return new PictureFile(source, stream, reader);
            }
        }
        throw new RefusedFileException(refusal);
    }

    /** Takes a format's name, such as {@code png}. */
    public boolean is(String format) throws IOException {
        return reader.getFormatName().equalsIgnoreCase(format);
    }

    /** Readers throw unchecked exceptions on corrupt files too. */
    public <T> T read(Query<T> query) throws IOException {
        try {
            return query.ask(reader);
        } catch (RefusedFileException refused) {
            throw refused;
        } catch (IOException | RuntimeException corrupt) {
            throw new RefusedFileException(
                    "This " + reader.getFormatName().toUpperCase(Locale.ROOT) + " picture is cut off or corrupt.");
        }
    }

    /** An image's opaque colours, as many as the file stores; empty if it is not indexed. */
    public Optional<int[]> palette(int image) throws IOException {
        byte[] head = Arrays.copyOf(source.read(0, 128), 128);
        byte[] trailer = source.read(Math.max(0, source.length() - PCX_TRAILER_BYTES), PCX_TRAILER_BYTES);
        // The PCX reader drops the palette of an 8-bit file that calls itself grey.
        if (head[0] == 10 && head[3] == 8 && head[65] == 1 && trailer.length == PCX_TRAILER_BYTES && trailer[0] == 12) {
            return Optional.of(IntStream.range(0, Palettes.SIZE)
                    .map(i -> Palettes.triplet(trailer, 1 + 3 * i, false))
                    .toArray());
        }
        return read(from -> {
            IIOMetadata metadata = from.getImageMetadata(image);
            // Read the palette from the metadata. The colour model pads it to a power of two, and drops it if all its
            // colours are grey.
            NodeList entries = ((IIOMetadataNode) metadata.getAsTree(IIOMetadataFormatImpl.standardMetadataFormatName))
                    .getElementsByTagName("PaletteEntry");
            ImageTypeSpecifier type = from.getRawImageType(image);
            if (type.getSampleModel().getNumBands() > 1) {
                return Optional.empty();
            }
            // The JDK's metadata for a BMP swaps red and blue.
            if (entries.getLength() > 0 && !is("bmp")) {
                return Optional.of(IntStream.range(0, Math.min(entries.getLength(), Palettes.SIZE))
                        .mapToObj(i -> (IIOMetadataNode) entries.item(i))
                        .mapToInt(entry ->
                                Palettes.rgb(channel(entry, "red"), channel(entry, "green"), channel(entry, "blue")))
                        .toArray());
            }
            return type.getColorModel() instanceof IndexColorModel model
                    ? Optional.of(IntStream.range(0, Math.min(model.getMapSize(), Palettes.SIZE))
                            .map(i -> model.getRGB(i) | Framebuffer.OPAQUE)
                            .toArray())
                    : Optional.empty();
        });
    }

    private static int channel(IIOMetadataNode entry, String name) {
        return Integer.parseInt(entry.getAttribute(name));
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        stream.close();
    }
}
