package jiffy.read.picture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import jiffy.io.source.ByteSource;

/**
 * The first directory of a TIFF, or of the one that a JPEG carries as its Exif data. ImageIO's JPEG reader ignores that.
 *
 * <pre>
 * 0 "II" or "MM" for the byte order, 42, u32 the directory's offset
 * Directory: u16 count, then 12 bytes each: u16 tag, u16 type, u32 count, then the values if they fit, or else their offset
 * </pre>
 */
final class TiffTags {
    static final TiffTags NONE = new TiffTags();

    private static final int SHORT = 3;
    private static final int ENTRY_BYTES = 12;
    private static final int JPEG_EXIF = 0xE1;
    private static final int JPEG_START_OF_SCAN = 0xDA;
    private static final int MAX_JPEG_SEGMENTS = 100;

    /** The first value of each tag that holds 16-bit numbers. */
    private final Map<Integer, Integer> values = new HashMap<>();

    private TiffTags() {}

    static TiffTags ofJpeg(ByteSource source) throws IOException {
        long at = 2;
        for (int segment = 0; segment < MAX_JPEG_SEGMENTS; segment++) {
            ByteBuffer head = read(source, at, 10, ByteOrder.BIG_ENDIAN);
            int marker = head.get(1) & 0xFF;
            if (head.get(0) != -1 || marker == JPEG_START_OF_SCAN) {
                break;
            }
            if (marker == JPEG_EXIF && head.getInt(4) == 0x45786966) {
                return ofTiff(source, at + 10);
            }
            at += 2 + head.getChar(2);
        }
        return NONE;
    }

    static TiffTags ofTiff(ByteSource source, long start) throws IOException {
        ByteOrder order = read(source, start, 1, ByteOrder.BIG_ENDIAN).get() == 'I'
                ? ByteOrder.LITTLE_ENDIAN
                : ByteOrder.BIG_ENDIAN;
        long directory =
                start + Integer.toUnsignedLong(read(source, start, 8, order).getInt(4));
        int count = read(source, directory, 2, order).getChar();
        ByteBuffer entries = read(source, directory + 2, count * ENTRY_BYTES, order);
        TiffTags tags = new TiffTags();
        for (int at = 0; at < entries.limit(); at += ENTRY_BYTES) {
            if (entries.getChar(at + 2) == SHORT) {
                int first = entries.getInt(at + 4) <= 2
                        ? entries.getChar(at + 8)
                        : read(source, start + Integer.toUnsignedLong(entries.getInt(at + 8)), 2, order)
                                .getChar();
                tags.values.put((int) entries.getChar(at), first);
            }
        }
        return tags;
    }

    private static ByteBuffer read(ByteSource source, long offset, int count, ByteOrder order) throws IOException {
        return ByteBuffer.wrap(Arrays.copyOf(source.read(offset, count), count)).order(order);
    }

    private int get(int tag, int usual) {
        return values.getOrDefault(tag, usual);
    }

    Orientation orientation() {
        return new Orientation(get(BaselineTIFFTagSet.TAG_ORIENTATION, 1));
    }

    /** What kind of TIFF it is, if the JDK's reader would get its colours wrong or take it for corrupt. */
    Optional<String> unreadableKind() {
        int colours = get(
                BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION, BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_RGB);
        int bits = get(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, 1);
        if (colours == BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_CMYK
                || colours >= BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_CIELAB) {
            return Optional.of("a TIFF in CMYK or Lab colours");
        }
        if (colours == BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_PALETTE_COLOR
                && get(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, 1) > 1) {
            return Optional.of("an indexed TIFF with transparency");
        }
        boolean plain = bits == 16
                && get(BaselineTIFFTagSet.TAG_PREDICTOR, 1) == 1
                && get(BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, 1) == 1;
        return Optional.of("this kind of TIFF, with " + bits + " bits for each colour")
                .filter(any -> bits > 8 && !plain);
    }
}
