package jiffy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.Decoded;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.vga.Palettes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Animated exports, read back by FFmpeg and ImageIO. */
class ExportAnimationTest {
    @TempDir
    Path folder;

    private Run last;

    private Path export(byte[] source, String name, Object... options) throws IOException {
        Path target = folder.resolve(name);
        Path file = Files.write(folder.resolve("source.dat"), source);
        last = Run.of(Stream.concat(Stream.of("export", file, "-o", target, "--force"), Arrays.stream(options))
                .toArray());
        assertThat(last.status()).as(last.err()).isZero();
        return target;
    }

    private static double total(List<Double> delays) {
        return delays.stream().mapToDouble(Double::doubleValue).sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gif", "a.apng"})
    void paletteAnimationIsLosslessAndTheTotalDurationIsRight(String name) throws IOException {
        TestAnimation film = TestAnimation.random(9, 90, 70, 49);
        Path target = export(film.flc().kind(0xAF11, 8).speed(5).build(), name);
        assertThat(Ffmpeg.pictures(target, 90 * 70)).containsExactlyElementsOf(film.pictures());
        assertThat(total(Ffmpeg.delays(target))).isCloseTo(3.5, within(0.001));
        assertThat(last.err()).isEmpty();
    }

    @Test
    void aGifLoopsAndStoresOnlyWhatChanged() throws IOException {
        TestAnimation film = TestAnimation.counting(16, 8, 1);
        Path target = export(
                new FlicBuilder(16, 8)
                        .frame(film.colours(0), film.whole(0))
                        .frame(Chunks.chunk(12, new Bytes().u16(5, 1).u8(1, 3, 2, 9, 9)))
                        .build(),
                "a.gif");
        assertThat(Files.readString(target, ISO_8859_1)).contains("NETSCAPE2.0");
        try (ImageInputStream in = ImageIO.createImageInputStream(target.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertThat(reader.read(1).getRGB(0, 0, 2, 1, null, 0, 2)).containsOnly(TestAnimation.colourOf(9));
            assertThat(reader.getWidth(1) * reader.getHeight(1)).isEqualTo(2);
        }
    }

    @Test
    void noiseInAll256ColoursOverflowsTheDictionaryAndStaysExact() throws IOException {
        byte[] noise = new byte[200 * 200];
        new Random(1).nextBytes(noise);
        TestAnimation.Frame frame = new TestAnimation.Frame(
                noise, TestAnimation.counting(1, 1, 1).frames().get(0).palette(), 0);
        Path target = export(new TestAnimation(200, 200, List.of(frame)).flc().build(), "a.gif");
        assertThat(ImageIO.read(target.toFile()).getRGB(0, 0, 200, 200, null, 0, 200))
                .isEqualTo(frame.argb());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gif", "a.apng"})
    void pixelsCanTurnTransparentAndBack(String name) throws IOException {
        List<TestAnimation.Frame> frames = new ArrayList<>();
        for (TestAnimation.Frame frame : TestAnimation.random(4, 30, 20, 25).frames()) {
            byte[] pixels = frame.pixels().clone();
            IntStream.range(0, pixels.length).forEach(i -> pixels[i] &= 3);
            frames.add(new TestAnimation.Frame(pixels, frame.palette(), 0));
        }
        Path target = export(new TestAnimation(30, 20, frames).flc().build(), name, "--transparent=2");
        assertThat(Ffmpeg.pictures(target, 600))
                .containsExactlyElementsOf(frames.stream()
                        .map(frame -> IntStream.range(0, 600)
                                .map(i -> frame.pixels()[i] == 2 ? 0 : frame.palette()[frame.pixels()[i]])
                                .toArray())
                        .toList());
    }

    @Test
    void apngIsLosslessAtEveryDepthAndWithMasks() throws IOException {
        for (String name : List.of("high.flh", "true.flt", "mono.flb", "masked.flc")) {
            List<int[]> expected = Decoded.of(Samples.all().get(name)).pictures().stream()
                    .map(picture -> Arrays.stream(picture)
                            .map(colour -> colour >>> 24 == 0 ? 0 : colour)
                            .toArray())
                    .toList();
            assertThat(Ffmpeg.pictures(export(Samples.all().get(name), "a.apng"), expected.get(0).length))
                    .as(name)
                    .containsExactlyElementsOf(expected);
        }
    }

    @Test
    void highColourIsQuantisedCloselyForGifAndTheUserIsTold() throws IOException {
        int[] bgr = IntStream.range(0, 3 * 128 * 128)
                .map(i -> new int[] {i / 3 % 128 * 2, i / 3 / 128 * 2, 255 - i / 3 % 128}[i % 3])
                .toArray();
        byte[] source = new FlicBuilder(128, 128)
                .kind(0xAF44, 24)
                .frame(Chunks.chunk(26, new Bytes().u8(bgr)))
                .build();
        int[] wanted = Decoded.of(source).pictures().get(0);
        assertThat(Ffmpeg.pictures(export(source, "a.apng"), wanted.length)).containsExactly(wanted);
        byte[] got = Palettes.triplets(
                Ffmpeg.pictures(export(source, "a.gif"), wanted.length).get(0));
        byte[] exact = Palettes.triplets(wanted);
        double meanSquare = IntStream.range(0, got.length)
                .mapToDouble(i -> Math.pow((got[i] & 255) - (exact[i] & 255), 2))
                .average()
                .orElseThrow();
        assertThat(10 * Math.log10(255 * 255 / meanSquare)).as("PSNR in dB").isGreaterThan(35);
        assertThat(last.err()).contains("reduced to 255");
    }

    @Test
    void delaysAreExactInApngAndWarnedOfInGif() throws IOException {
        byte[] source = TestAnimation.counting(4, 4, 3)
                .withDelays(15, 900, 0)
                .flc()
                .speed(70_000)
                .build();
        assertThat(Ffmpeg.delays(export(source, "a.apng"))).containsExactly(0.015, 0.9, 70.0);
        export(source, "a.gif");
        assertThat(last.err()).contains("under 20 ms");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gif", "a.apng"})
    void aDelayTooLongForTheFormatIsHeldOverSeveralFrames(String name) throws IOException {
        assertThat(total(Ffmpeg.delays(export(
                        TestAnimation.counting(4, 4, 2).flc().speed(700_031).build(), name))))
                .isCloseTo(1400.062, within(0.005));
    }

    @Test
    void anyEightBitSourceBecomesAFlcWithoutQuirks() throws IOException {
        byte[] wide = TestAnimation.random(2, 1281, 5, 12)
                .withDelays(0, 0, 300, 0, 0, 0, 0, 0, 0, 0, 0, 0)
                .flc()
                .kind(0xAF11, 8)
                .speed(5)
                .build();
        for (byte[] source : List.of(
                wide,
                Samples.civilization(80, 0),
                Samples.bullfrog(),
                Samples.terror(),
                EgiSamples.packed(true, false))) {
            Decoded original = Decoded.of(source);
            Path target = export(source, "a.flc");
            Decoded copy = Decoded.of(Files.readAllBytes(target)).isWholeAndShows(original.pictures());
            assertThat(copy.notes()).isEmpty();
            assertThat(copy.document().timeline().seconds())
                    .isCloseTo(original.document().timeline().seconds(), within(0.00051));
            List<int[]> withRing = Stream.concat(
                            original.pictures().stream(),
                            Stream.of(original.pictures().get(0)))
                    .toList();
            assertThat(Ffmpeg.pictures(target, withRing.get(0).length)).containsExactlyElementsOf(withRing);
        }
    }

    @Test
    void optionsChooseFramesSizeRateAndColours() throws IOException {
        Path greys = Files.write(folder.resolve("greys.col"), Samples.proPalette());
        byte[] tall = Bytes.patched(Samples.civilization(80, 0), 38, new Bytes().u16(3, 2));
        Path target = export(
                tall,
                "a.apng",
                "--clip=n",
                "--frames=4-",
                "--scale=2",
                "--true-shape",
                "--fps=12,5",
                "--palette",
                greys);
        List<int[]> pictures = Ffmpeg.pictures(target, 16 * 12);
        assertThat(pictures)
                .extracting(picture -> picture[5 * 16 + 7], picture -> picture[6 * 16 + 7])
                .containsExactly(tuple(0xFF000000, 0xFF050505), tuple(0xFF000000, 0xFF060606));
        assertThat(Ffmpeg.delays(target)).containsExactly(0.08, 0.08);
    }

    @ParameterizedTest
    @CsvSource({
        "--reverse, --speed=1, 4 3 2 1",
        "--back-and-forth, --speed=1, 1 2 3 4 3 2",
        "--back-and-forth, --once, 1 2 3 4 3 2 1"
    })
    void framesCanRunBackwardsOrBothWays(String direction, String option, String indices) throws IOException {
        Path target = export(TestAnimation.counting(2, 2, 4).flc().build(), "a.gif", direction, option);
        assertThat(Ffmpeg.pictures(target, 4))
                .extracting(picture -> Integer.toString(picture[3] >> 16 & 0xFF))
                .containsExactly(indices.split(" "));
        assertThat(Files.readString(target, ISO_8859_1).contains("NETSCAPE2.0")).isEqualTo(!option.equals("--once"));
    }

    @Test
    void eachClipCanBeAFileThatPlaysOnce() throws IOException {
        export(Samples.civilization(80, 0), "a.apng", "--each-clip", "--once", "--speed=0.5");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("source.dat", "a-S.apng", "a-N.apng");
        assertThat(Ffmpeg.delays(folder.resolve("a-N.apng"))).containsExactly(0.16, 0.16, 0.16);
        assertThat(Files.readString(folder.resolve("a-N.apng"), ISO_8859_1)).contains("acTL\0\0\0\3\0\0\0\1");
    }
}
