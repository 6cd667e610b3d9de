package jiffy.read.format.palettefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.DocumentBuilder;
import jiffy.vga.Palettes;

/**
 * The palette files that are not text.
 *
 * <pre>
 * Animator Pro COL: u32 size, u16 0xB123, u16 version 0, then R, G, B for each colour
 * RIFF PAL:         RIFF, size, "PAL ", then a chunk: "data", size, u16 0x300, u16 count, then R, G, B and a flag
 * raw COL and PAL:  768 bytes, of 6 or 8 bits
 * Adobe ACT:        768 bytes of 8 bits, perhaps followed by big-endian u16 count and u16 transparent index
 * </pre>
 */
public final class BinaryPalettes {
    public static final int RAW_BYTES = 3 * Palettes.SIZE;
    private static final int PRO_HEADER_BYTES = 8;

    private BinaryPalettes() {}

    public static boolean matchesPro(byte[] head) {
        return LittleEndian.u16(head, 4) == 0xB123;
    }

    public static boolean matchesRiff(byte[] head) {
        return new String(head, 0, 12, ISO_8859_1).matches("(?s)RIFF....PAL ");
    }

    public static Document readPro(ByteSource source) throws IOException {
        ReadWindow header = new ReadWindow(source, PRO_HEADER_BYTES);
        if (header.u16(6) != 0) {
            throw new RefusedFileException("This palette is of version " + header.u16(6) + "; only 0 is known.");
        }
        byte[] bytes = source.read(PRO_HEADER_BYTES, RAW_BYTES);
        DocumentBuilder builder = new DocumentBuilder();
        if (bytes.length < RAW_BYTES && (bytes.length % 3 != 0 || header.u32(0) > source.length())) {
            warnCutOff(source, builder);
        }
        return PaletteChart.of(colours(bytes, 3, false), "Animator Pro COL", source, builder);
    }

    /** Nothing in the file says how many bits its values have, so the user is told which was assumed. */
    public static Document readRaw(ByteSource source, String dialect) throws IOException {
        byte[] bytes = source.read(0, RAW_BYTES);
        boolean sixBit = IntStream.range(0, bytes.length).allMatch(i -> (bytes[i] & 0xC0) == 0);
        DocumentBuilder builder = new DocumentBuilder();
        builder.playbackNote(
                sixBit
                        ? "No value is over 63, so the colours are taken as 6-bit."
                        : "Some values are over 63, so the colours are taken as 8-bit.");
        return PaletteChart.of(colours(bytes, 3, sixBit), dialect, source, builder);
    }

    public static Document readAct(ByteSource source) throws IOException {
        ByteBuffer tail = ByteBuffer.wrap(Arrays.copyOf(source.read(RAW_BYTES, 4), 4));
        int count = tail.getChar(0) == 0 ? Palettes.SIZE : Math.min(tail.getChar(0), Palettes.SIZE);
        DocumentBuilder builder = new DocumentBuilder();
        if (source.length() > RAW_BYTES && tail.getChar(2) < count) {
            builder.transparentIndex(tail.getChar(2));
        }
        return PaletteChart.of(colours(source.read(0, 3 * count), 3, false), "Adobe colour table", source, builder);
    }

    public static Document readRiff(ByteSource source) throws IOException {
        ReadWindow file = new ReadWindow(source, 64);
        long at = 12;
        for (int left = 16; left > 0 && !file.tag(at).equals("data"); left--) {
            at += 8 + ((file.u32(at + 4) + 1) & -2);
        }
        int count = file.tag(at).equals("data") ? file.u16(at + 10) : 0;
        byte[] bytes = source.read(at + 12, 4 * count);
        DocumentBuilder builder = new DocumentBuilder();
        if (bytes.length < 4 * count) {
            warnCutOff(source, builder);
        }
        return PaletteChart.of(colours(bytes, 4, false), "Microsoft RIFF palette", source, builder);
    }

    private static void warnCutOff(ByteSource source, DocumentBuilder builder) {
        builder.problems().warn(0, source.length(), "The file is cut off inside its palette.");
    }

    private static int[] colours(byte[] bytes, int stride, boolean sixBit) {
        return IntStream.range(0, bytes.length / stride)
                .map(i -> Palettes.triplet(bytes, stride * i, sixBit))
                .toArray();
    }
}
