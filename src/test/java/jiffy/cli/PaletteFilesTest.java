package jiffy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import jiffy.fixture.Bytes;
import jiffy.fixture.Games;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.vga.Palettes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaletteFilesTest {
    @TempDir
    Path folder;

    private Run last;

    /** The first three entries of a counting file after a palette has been applied to it. */
    private int[] applied(String name, byte[] palette) throws IOException {
        Path source = Files.write(
                folder.resolve("a.flc"), TestAnimation.counting(2, 2, 1).flc().build());
        last = Run.of(
                "export",
                source,
                "-o",
                folder.resolve("out.act"),
                "--force",
                "--palette",
                Files.write(folder.resolve(name), palette));
        byte[] bytes = last.status() == 0 ? Files.readAllBytes(folder.resolve("out.act")) : new byte[9];
        return IntStream.range(0, 3)
                .map(entry -> Palettes.triplet(bytes, 3 * entry, false))
                .toArray();
    }

    private static final int[] TWO_REPLACED = {0xFF0A141E, 0xFFFF0000, TestAnimation.colourOf(2)};

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void textFormsWorkAsPeopleSaveThemAndReplaceOnlyTheirOwnEntries(String charset, boolean mark) throws IOException {
        for (String text : List.of(
                "JASC-PAL\r\n0100\r\n2\r\n10 20 30\r\n255 0 0 255",
                "GIMP Palette\nName: Café\nColumns: 2\n#\n\n 10  20\t30\tcrème\n255 0 0\n\n")) {
            assertThat(applied("p.txt", ((mark ? "\uFEFF" : "") + text).getBytes(charset)))
                    .as(last.err())
                    .isEqualTo(TWO_REPLACED);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "p.hex, 0a141e|#FF0000",
        "p.txt, ;paint.net Palette File|;Colors: 2|FF0A141E|FFff0000",
        "p.map, 10  20  30  night|255 0 0"
    })
    void plainListsOfColoursAreRead(String name, String lines) throws IOException {
        assertThat(applied(name, (lines.replace("|", "\r\n") + "\r\n").getBytes(UTF_8)))
                .isEqualTo(TWO_REPLACED);
        applied(name, (lines.replace('|', '\n') + "\n\noops").getBytes(UTF_8));
        assertThat(last.err()).contains(name, "is not a colour");
    }

    @Test
    void binaryFormsAndPicturesLendTheirColours() throws IOException {
        assertThat(applied(
                        "p.pal",
                        new Bytes()
                                .text("RIFF")
                                .u32(24)
                                .text("PAL data")
                                .u32(12)
                                .u16(0x300, 2)
                                .u8(10, 20, 30, 0, 255, 0, 0, 0)
                                .toArray()))
                .isEqualTo(TWO_REPLACED);
        assertThat(applied(
                        "p.act",
                        new Bytes()
                                .u8(10, 20, 30, 255)
                                .padTo(768)
                                .u8(0, 2, 255, 255)
                                .toArray()))
                .isEqualTo(TWO_REPLACED);
        assertThat(applied("p.pcx", Games.pcx(0x123456))).containsOnly(0xFF123456);
        for (String format : List.of("png", "gif", "bmp")) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ImageIO.write(
                    new BufferedImage(
                            8,
                            1,
                            BufferedImage.TYPE_BYTE_BINARY,
                            new IndexColorModel(1, 2, TWO_REPLACED, 0, false, -1, DataBuffer.TYPE_BYTE)),
                    format,
                    out);
            assertThat(applied("p." + format, out.toByteArray())).as(format).isEqualTo(TWO_REPLACED);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "p.pal, 63, FFFF0000, 6-bit",
        "p.col, 63, FFFF0000, 6-bit",
        "p.col, 64, FF400000, 8-bit",
        "p.act, 63, FF3F0000, ''"
    })
    void theDepthOfRawValuesIsGuessedAndReported(String name, int red, String colour, String words) throws IOException {
        assertThat(applied(name, new Bytes().u8(red).padTo(768).toArray())[0])
                .isEqualTo(Integer.parseUnsignedInt(colour, 16));
        assertThat(last.err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "'GIMP Palette||1 2 3|1 2 256', Line 4",
        "'JASC-PAL|0100|two', Line 3",
        "'JASC-PAL|0100|3|1 2 3', only 1 follow",
        "hello, 'not a palette that Jiffy reads: COL, PAL, GPL, ACT, Lospec'"
    })
    void aBadLineIsNamedByNumber(String lines, String words) throws IOException {
        applied("p.gpl", lines.replace('|', '\n').getBytes(UTF_8));
        assertThat(last.status()).isEqualTo(1);
        assertThat(last.err()).hasLineCount(1).contains("p.gpl", words);
    }

    @Test
    void whatJiffyWritesItDescribesButASearchDoesNotList() throws IOException {
        Path source = Files.write(folder.resolve("a.flc"), Samples.FILM.flc().build());
        for (String extension : List.of("gpl", "pal", "act")) {
            Run.of("export", source, "-o", folder.resolve("p." + extension));
            assertThat(Run.of("info", folder.resolve("p." + extension)).out()).contains("palette", "256");
        }
        assertThat(Run.of("check", folder).lines()).hasSize(1);
    }
}
