package jiffy.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import jiffy.io.FileNames;
import jiffy.io.LittleEndianBuffer;
import jiffy.vga.Palettes;

/** 256 colours in the formats that paint programs load. */
final class PaletteWriter {
    private PaletteWriter() {}

    static byte[] encode(ExportFormat format, int[] palette, String fileName) {
        byte[] triplets = Palettes.triplets(palette);

        return switch (format) {
            case GPL ->
                text(
                        "GIMP Palette\nName: " + FileNames.stem(fileName) + "\nColumns: 16\n#\n",
                        "%3d %3d %3d\tIndex %d\n",
                        palette);
            case PAL -> text("JASC-PAL\r\n0100\r\n256\r\n", "%d %d %d\r\n", palette);
            case ACT -> triplets;
            case COL ->
                new LittleEndianBuffer()
                        .u32(8 + triplets.length)
                        .u16(0xB123)
                        .u16(0)
                        .bytes(triplets)
                        .toByteArray();
            default -> throw new IllegalArgumentException(format + " is not a palette format");
        };
    }

    private static byte[] text(String heading, String line, int[] palette) {
        StringBuilder text = new StringBuilder(heading);
        for (int i = 0; i < palette.length; i++) {
            text.append(String.format(
                    Locale.ROOT, line, palette[i] >> 16 & 0xFF, palette[i] >> 8 & 0xFF, palette[i] & 0xFF, i));
        }
        return text.toString().getBytes(UTF_8);
    }
}
