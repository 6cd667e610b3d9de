package jiffy.write.export.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import jiffy.io.Progress;
import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.io.staging.StagedFiles;
import jiffy.io.text.FileNames;
import jiffy.read.document.Document;
import jiffy.vga.Palettes;

/** 256 colours in the formats that paint programs load. */
public final class PaletteWriter extends FormatWriter {
    /** Codes a palette, given its name. */
    private final BiFunction<int[], String, byte[]> encoder;

    private PaletteWriter(String extension, String description, BiFunction<int[], String, byte[]> encoder) {
        super(extension, description);
        this.encoder = encoder;
    }

    public static PaletteWriter gimp() {
        return new PaletteWriter(
                "gpl",
                "GIMP palette",
                (palette, name) ->
                        text("GIMP Palette\nName: " + name + "\nColumns: 16\n#\n", "%3d %3d %3d\tIndex %d\n", palette));
    }

    public static PaletteWriter jasc() {
        return new PaletteWriter(
                "pal", "JASC palette", (palette, name) -> text("JASC-PAL\r\n0100\r\n256\r\n", "%d %d %d\r\n", palette));
    }

    public static PaletteWriter adobe() {
        return new PaletteWriter("act", "Adobe colour table", (palette, name) -> Palettes.triplets(palette));
    }

    public static PaletteWriter animatorPro() {
        return new PaletteWriter(
                "col",
                "Animator Pro palette",
                (palette, name) -> new LittleEndianBuffer()
                        .u32(8 + 3L * palette.length)
                        .u16(0xB123)
                        .u16(0)
                        .bytes(Palettes.triplets(palette))
                        .toByteArray());
    }

    @Override
    public Optional<String> refusal(Document document) {
        return unlessIndexed(document);
    }

    @Override
    public String describe(ExportJob job) {
        return "256 colours";
    }

    @Override
    public void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress) throws IOException {
        String name = FileNames.stem(FileNames.displayName(job.target()));
        files.write(job.target(), encoder.apply(job.frames(progress).firstPalette(), name));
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
