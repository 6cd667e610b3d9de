package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jiffy.api.Flic;
import jiffy.fixture.Decoded;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.Gimp;
import jiffy.fixture.Pictures;
import jiffy.fixture.Processes;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.model.Delay;
import jiffy.vga.Palettes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MakeTest {
    @TempDir
    Path folder;

    private Run last;

    private Decoded make(Path source, String name, Object... flags) throws IOException {
        last = Run.of(Stream.concat(Stream.of("make", source, "-o", folder.resolve(name)), Stream.of(flags))
                .toArray());
        assertThat(last.status()).as(last.err()).isZero();
        return Decoded.of(Files.readAllBytes(folder.resolve(name)));
    }

    private static List<int[]> gradients(int frames) {
        return IntStream.range(0, frames)
                .mapToObj(frame -> IntStream.range(0, 64 * 64)
                        .map(i -> Palettes.rgb(4 * (i % 64), 4 * (i / 64), 8 * frame))
                        .toArray())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"a.flc, 33, 21", "a.fli, 320, 200", "a.flt, 33, 21"})
    @Tag("slow")
    void indexedPicturesComeBackExactlyInJiffyAndFfmpeg(String name, int width, int height) throws IOException {
        TestAnimation film = TestAnimation.random(5, width, height, 12).inSixBits();
        Path pictures = Pictures.write(folder.resolve("in"), film);
        Files.write(pictures.resolve("._1.png"), new byte[9]);
        Decoded made = make(pictures, name, "--fps", 10).isWholeAndShows(film.pictures());
        assertThat(last.err()).isEmpty();
        assertThat(made.notes()).isEmpty();
        assertThat(made.delays()).containsOnly(Delay.ofMillis(100));
        assertThat(Ffmpeg.pictures(folder.resolve(name), width * height))
                .startsWith(film.pictures().toArray(int[][]::new));
        if (!name.endsWith("flt")) {
            // GIMP widens a FLI's six bits with zeros.
            int kept = name.endsWith("fli") ? 0xFFFCFCFC : -1;
            assertThat(Gimp.firstPicture(folder.resolve(name)))
                    .isEqualTo(Arrays.stream(film.pictures().get(0))
                            .map(colour -> colour & kept)
                            .toArray());
            try (Flic flic = Flic.open(folder.resolve(name))) {
                assertThat(flic.frame(11).indices()).isEqualTo(film.pixels(11));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"FF088408, 15", "FF088208, 16"})
    void aFlhTakesTheDepthThatLosesNothing(String colour, int depth) throws IOException {
        List<int[]> pictures = List.of(
                new int[] {-1, Integer.parseUnsignedInt(colour, 16), 0xFF000000},
                new int[] {-1, -1, Integer.parseUnsignedInt(colour, 16)});
        Decoded made =
                make(Pictures.write(folder.resolve("in"), 3, pictures), "a.flh").isWholeAndShows(pictures);
        assertThat(made.document().geometry().format().depth()).isEqualTo(depth);
        assertThat(Ffmpeg.pictures(folder.resolve("a.flh"), 3)).startsWith(pictures.toArray(int[][]::new));
    }

    @Test
    void picturesOfAtMost256ColoursLoseNothingThoughTogetherTheyHaveMore() throws IOException {
        List<int[]> pictures = IntStream.range(0, 5)
                .mapToObj(frame -> IntStream.range(0, 256)
                        .map(i -> 0xFF000000 + 100 * frame + i)
                        .toArray())
                .toList();
        make(Pictures.write(folder.resolve("in"), 16, pictures), "a.flc").isWholeAndShows(pictures);
        assertThat(last.err()).contains("10 frames a second").doesNotContain("quantised");
    }

    @Test
    void greysAreNotBrightened() throws IOException {
        BufferedImage grey = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(1, 0, 0, 0x40);
        make(Pictures.write(folder.resolve("in"), List.of(grey)), "a.flc")
                .isWholeAndShows(List.of(new int[] {0xFF000000, 0xFF404040}));
    }

    @Test
    void moreColoursShareOneSteadyPaletteAndDitheringComesCloserOnAverage() throws IOException {
        Path in = Pictures.write(folder.resolve("in"), 64, gradients(4));
        int[] plain = make(in, "a.flc").pictures().get(0);
        assertThat(last.err()).contains("quantised", "without dithering");
        try (Flic flic = Flic.open(folder.resolve("a.flc"))) {
            assertThat(flic.frame(3).palette()).isEqualTo(flic.frame(0).palette());
        }
        assertThat(IntStream.range(0, plain.length)
                        .map(i -> Palettes.distance(plain[i], gradients(1).get(0)[i]))
                        .average()
                        .orElseThrow())
                .isLessThan(200);

        Path greys = Pictures.write(
                folder.resolve("grey"),
                8,
                List.of(IntStream.generate(() -> 0xFF404040).limit(64).toArray()));
        Path two = Files.writeString(folder.resolve("two.pal"), "JASC-PAL\n0100\n2\n0 0 0\n255 255 255\n");
        assertThat(make(greys, "b.flc", "--palette", two).pictures().get(0)).containsOnly(0xFF000000);
        assertThat(Arrays.stream(make(greys, "c.flc", "--palette", two, "--dither")
                                .pictures()
                                .get(0))
                        .filter(colour -> colour == -1)
                        .count())
                .isBetween(15L, 17L);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGifKeepsItsPicturesDelaysAndDisposal(boolean transparent) throws IOException {
        TestAnimation film = TestAnimation.random(2, 31, 20, 6).withDelays(20, 500, 30, 30, 70, 40);
        Path gif = folder.resolve("a.gif");
        Run.of(
                "export",
                Files.write(folder.resolve("in.flc"), film.flc().build()),
                "-o",
                gif,
                transparent ? "--transparent=2" : "--scale=1");
        // In true colour, what is transparent comes out black.
        Decoded made = make(gif, "a.flt")
                .isWholeAndShows(Ffmpeg.pictures(gif, 31 * 20).stream()
                        .map(shown ->
                                Arrays.stream(shown).map(Palettes::overBlack).toArray())
                        .toList());
        assertThat(made.delays())
                .extracting(delay -> delay.micros() / 1000)
                .containsExactly(20L, 500L, 30L, 30L, 70L, 40L);
    }

    @Test
    void anAsepriteSheetMayBeAHashOfTrimmedFrames() throws IOException {
        Pictures.write(folder, 3, List.of(new int[] {0xFF110000, 0xFF002200, 0xFF000033}));
        Path json = Files.writeString(folder.resolve("s.json"), """
{"frames": {"b": {"frame": {"x":2,"y":0,"w":1,"h":1}, "trimmed": true, "spriteSourceSize": {"x":1,"y":0}, "sourceSize": {"w":2,"h":1}, "duration": 50},
"a": {"frame": {"x":0,"y":0,"w":2,"h":1}, "duration": 150}},
"meta": {"image": "C:\\\\art\\\\0.png", "frameTags": [{"name":"x","from":0,"to":0}, {"name":"y","from":1,"to":1}]}}""", StandardCharsets.UTF_16);
        Decoded made = make(json, "a.flc")
                .isWholeAndShows(List.of(new int[] {0xFF000000, 0xFF000033}, new int[] {0xFF110000, 0xFF002200}));
        assertThat(made.delays()).containsExactly(Delay.ofMillis(50), Delay.ofMillis(150));
        assertThat(last.err()).contains("tags are joined", "no transparency");
    }

    @Test
    @Tag("slow")
    void aSheetTooLargeToHoldIsStreamed() throws IOException {
        TestAnimation film = TestAnimation.random(9, 320, 200, 70).inSixBits();
        for (String name : List.of("changing", "steady")) {
            TestAnimation each =
                    name.equals("steady") ? TestAnimation.counting(320, 200, 70).inSixBits() : film;
            Run.of(
                    "export",
                    Files.write(folder.resolve(name), each.fli().speed(4).build()),
                    "-o",
                    folder.resolve(name + ".json"));
            Path made = folder.resolve(name + ".fli");
            Processes.Result result = Processes.run(
                    Processes.command(Processes.jiffy("-Xmx24m"), "make", folder.resolve(name + ".json"), "-o", made));
            assertThat(result.status()).as(result.err()).isZero();
            assertThat(Decoded.of(Files.readAllBytes(made))
                            .isWholeAndShows(each.pictures())
                            .delays())
                    .containsOnly(Delay.ofJiffies(4));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
a.fli | --fps=10     | 1 | are 4x3, and a FLI must be 320x200
a.flc | --offset=1,2 | 1 | Only a game's unit or sprite has an offset
a.flc | --offset=x   | 2 | --offset must be
a.gif | --fps=10     | 2 | names no kind of FLIC
a.flc | --fps=0      | 2 | --fps must be
a.flc | --bogus      | 2 | Unknown option
""")
    void whatCannotBeDoneGetsOneSentenceAndNoFile(String name, String flag, int status, String words)
            throws IOException {
        Run run = Run.of(
                "make",
                Pictures.write(folder.resolve("in"), TestAnimation.counting(4, 3, 2)),
                "-o",
                folder.resolve(name),
                flag);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(words).hasLineCount(1);
        assertThat(folder.toFile().list()).containsOnly("in");
    }

    @Test
    void badInputsAreNamedAndNothingIsReplacedUnasked() throws IOException {
        Path in = Pictures.write(folder.resolve("in"), TestAnimation.counting(4, 3, 2));
        Path target = Files.write(folder.resolve("a.flc"), Samples.FILM.flc().build());
        assertThat(Run.of("make", in, "-o", target).err()).contains("--force");
        assertThat(Run.of("make", in, "-o", target, "--like", target, "--force").err())
                .contains("is an input");
        Files.write(in.resolve("2.png"), Arrays.copyOf(Files.readAllBytes(in.resolve("1.png")), 200));
        assertThat(Run.of("make", in, "-o", target, "--force").err())
                .contains("2.png: This PNG picture is cut off or corrupt.");
        ImageIO.write(
                Pictures.coloured(5, new int[15]), "png", in.resolve("2.png").toFile());
        assertThat(Run.of("make", in, "-o", target, "--force").err()).contains("2.png is 5x3, but 0.png is 4x3");
        assertThat(Run.of(
                                "make",
                                Files.writeString(folder.resolve("s.json"), "{\n\"frames\": [{}]}"),
                                "-o",
                                target,
                                "--force")
                        .err())
                .contains("s.json: frames[0].frame.x is missing");
        assertThat(Run.of(
                                "make",
                                Files.writeString(folder.resolve("s.json"), "{\n\"frames\": ["),
                                "-o",
                                target,
                                "--force")
                        .err())
                .contains("s.json", "line 2");
        assertThat(target).hasBinaryContent(Samples.FILM.flc().build());
    }
}
