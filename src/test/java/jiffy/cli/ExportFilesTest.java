package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stills, sheets, palettes and sound, and what an export does to the files around it. */
class ExportFilesTest {
    @TempDir
    Path folder;

    private Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    private BufferedImage image(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }

    @Test
    void aPngSequenceKeepsEachFramesIndicesAndPalette() throws IOException {
        assertThat(Run.of("export", write("a.flc", Samples.FILM.flc().build()), "-o", folder.resolve("f.png"))
                        .out())
                .contains("f-0000.png to f-0005.png");
        for (int frame = 0; frame < 6; frame++) {
            BufferedImage image = image("f-000" + frame + ".png");
            assertThat((byte[]) image.getRaster().getDataElements(0, 0, 24, 10, null))
                    .isEqualTo(Samples.FILM.pixels(frame));
            assertThat(image.getRGB(0, 0, 24, 10, null, 0, 24))
                    .isEqualTo(Samples.FILM.pictures().get(frame));
        }
    }

    @Test
    void aSingleFrameIsSavedUnderTheNameGiven() throws IOException {
        Run.of(
                "export",
                write("a.flc", TestAnimation.counting(4, 4, 3).flc().build()),
                "-o",
                folder.resolve("f.png"),
                "--frames=2",
                "--transparent=0");
        assertThat(new int[] {image("f.png").getRGB(0, 0) >>> 24, image("f.png").getRGB(3, 3)})
                .containsExactly(0, TestAnimation.colourOf(3));
    }

    @Test
    void aSheetHasARowAndATagForEachDirectionAndKeepsTheIndices() throws IOException {
        Run.of("export", write("a.flc", Samples.civilization(4, 1000)), "-o", folder.resolve("s.json"));
        JsonObject json = JsonParser.parseString(Files.readString(folder.resolve("s.json")))
                .getAsJsonObject();
        assertThat(json.get("meta").toString())
                .contains("\"image\":\"s.png\"", "\"w\":24,\"h\":8", "{\"name\":\"N\",\"from\":3,\"to\":5,");
        int millis = 0;
        for (int frame = 0; frame < 6; frame++) {
            JsonObject entry = json.getAsJsonArray("frames").get(frame).getAsJsonObject();
            JsonObject cell = entry.getAsJsonObject("frame");
            assertThat((byte[]) image("s.png")
                            .getRaster()
                            .getDataElements(
                                    cell.get("x").getAsInt(), cell.get("y").getAsInt(), 8, 4, null))
                    .isEqualTo(TestAnimation.counting(8, 4, 6).pixels(frame));
            millis += entry.get("duration").getAsInt();
        }
        assertThat(millis).isEqualTo(2000);
    }

    @Test
    void aSheetOfPaletteAnimationStillHasEveryColourRight() throws IOException {
        TestAnimation film = TestAnimation.random(8, 40, 30, 23);
        Run.of("export", write("a.flc", film.flc().build()), "-o", folder.resolve("s.png"), "--format=sheet");
        BufferedImage sheet = image("s.png");
        for (int frame = 0; frame < 23; frame++) {
            assertThat(sheet.getRGB(frame % 5 * 40, frame / 5 * 30, 40, 30, null, 0, 40))
                    .isEqualTo(film.pictures().get(frame));
        }
    }

    @Test
    void palettesComeInFourFormats() throws IOException {
        Path source = write("a.flc", TestAnimation.counting(2, 2, 1).flc().build());
        Stream.of("gpl", "pal", "act", "col")
                .forEach(extension -> Run.of("export", source, "-o", folder.resolve("p." + extension)));
        assertThat(Files.readAllLines(folder.resolve("p.gpl")))
                .hasSize(260)
                .startsWith("GIMP Palette")
                .contains("  1 254 127\tIndex 1");
        assertThat(Files.readString(folder.resolve("p.pal")))
                .startsWith("JASC-PAL\r\n0100\r\n256\r\n0 255 90\r\n")
                .hasLineCount(259);
        assertThat(Files.readAllBytes(folder.resolve("p.act"))).hasSize(768).startsWith(Bytes.hex("00FF5A 01FE7F"));
        assertThat(Files.readAllBytes(folder.resolve("p.col")))
                .hasSize(776)
                .startsWith(Bytes.hex("08030000 23B1 0000 00FF5A"));
    }

    @Test
    void soundIsJoinedCutToTheRangeAndPlacedInTime() throws IOException {
        assertThat(samples(EgiSamples.sound(), "0-"))
                .isEqualTo(new Bytes().u8(IntStream.range(0, 200).toArray()).toArray());
        assertThat(samples(EgiSamples.sound(), "1-2"))
                .isEqualTo(new Bytes().u8(IntStream.range(50, 150).toArray()).toArray());
        byte[] late = new FlicBuilder(16, 8)
                .egi(1 << 9)
                .frame()
                .frame(EgiSamples.wave(24, 0, 1, 4))
                .build();
        assertThat(samples(late, "0-")).isEqualTo(Bytes.hex("80".repeat(50) + "01020380"));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 00FF8001, 00FF8001",
        "2, 807F0081, 00FF8001",
        "1, 000000FF, 00FF",
        "3, 0080007F, 00FF",
        "7, 0080007F, 00FF"
    })
    void everySampleFormatBecomesAStandardWav(int flags, String stored, String asUnsignedBytes) throws IOException {
        byte[] wave =
                Chunks.chunk(38, new Bytes().u16(24 | flags, 8000).padTo(14).add(Bytes.hex(stored)));
        assertThat(samples(new FlicBuilder(1, 1).egi(1 << 9).frame(wave).build(), "0-"))
                .isEqualTo(Bytes.hex(asUnsignedBytes));
    }

    private byte[] samples(byte[] source, String frames) throws IOException {
        Run.of("export", write("a.flc", source), "-o", folder.resolve("a.wav"), "--force", "--frames", frames);
        return Ffmpeg.run("-i", folder.resolve("a.wav"), "-f", "u8", "-").out();
    }

    @Test
    void anExistingFileNeedsForceAndAnInputIsNeverReplaced() throws IOException {
        Requires.linux();
        byte[] original = Samples.FILM.fli().build();
        Path source = write("a.flc", original);
        Path existing = write("f-0003.png", new byte[] {1});
        assertThat(Run.of("export", source, "-o", folder.resolve("f.png")).err())
                .contains("f-0003.png already exists", "--force");
        assertThat(existing).hasSize(1);
        Path link = Files.createSymbolicLink(folder.resolve("link.flc"), source);
        for (Path target : List.of(source, link, folder.resolve("./a.flc"))) {
            assertThat(Run.of("export", source, "-o", target, "--force").err()).contains("is an input");
        }
        assertThat(source).hasBinaryContent(original);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.flc", "f-0003.png", "link.flc");
    }

    @Test
    void aFolderKeepsItsTreeGoesOnAfterABadFileAndKeepsNamesApart() throws IOException {
        write("in/a.flc", Samples.FILM.flc().build());
        write("in/a.fli", Samples.FILM.fli().build());
        write("in/bad.flc", new byte[3]);
        write("in/deep/b.dat", Samples.bullfrog());
        Run run = Run.of("export", folder.resolve("in"), "-o", folder.resolve("out"), "--format=GIF");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("bad.flc");
        assertThat(Stream.of("a.gif", "a.fli.gif", "deep/b.gif").map(folder.resolve("out")::resolve))
                .allMatch(Files::isRegularFile);
    }

    @ParameterizedTest
    @CsvSource({
        "true.flt,  x.flc, --force,         needs a palette",
        "true.flt,  x.gif, --transparent=1, has no palette",
        "plain.flc, x.wav, --force,         no sound",
        "moves.opt, x.gif, --force,         no picture",
        "plain.flc, x.gif, --frames=3-6,    has frames 0-5",
        "plain.flc, x.gif, --clip=SW,       no clip 'SW'",
        "plain.flc, x.gif, --scale=999,     past the limit",
        "plain.flc, no/x.gif, --force,      does not exist"
    })
    void whatCannotBeDoneIsSaidInOneSentence(String sample, String target, String option, String words)
            throws IOException {
        Run run = Run.of("export", write(sample, Samples.all().get(sample)), "-o", folder.resolve(target), option);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains(sample, words);
        assertThat(folder.toFile().list()).containsExactly(sample);
    }
}
