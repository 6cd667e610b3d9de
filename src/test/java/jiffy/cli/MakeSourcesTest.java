package jiffy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jiffy.engine.Animation;
import jiffy.fixture.Bytes;
import jiffy.fixture.Games;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import jiffy.play.render.Scanlines;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code make} takes besides its own exports, as other programs write it, and how it fits that to a form. */
class MakeSourcesTest {
    private static final int BLACK = 0xFF000000;

    @TempDir
    Path folder;

    private final TestAnimation film = TestAnimation.counting(32, 20, 6);

    private void ffmpeg(String arguments) throws IOException {
        Requires.tool("ffmpeg");
        Processes.Result result = Processes.run(Processes.command(List.of(("ffmpeg -v error " + arguments).split(" ")))
                .directory(folder.toFile()));
        assertThat(result.status()).as(result.err()).isZero();
    }

    @BeforeEach
    void writeFilm() throws IOException {
        Files.write(folder.resolve("a.flc"), film.flc().speed(50).build());
        Files.createDirectory(folder.resolve("in"));
    }

    private Run make(String input, String target, Object... options) {
        Run run = Run.of(Stream.concat(
                        Stream.of("make", folder.resolve(input), "--force", "-o", folder.resolve(target)),
                        Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private List<String> frames(String file) {
        return Run.of("framemd5", folder.resolve(file)).frames();
    }

    private int[] firstPicture(String file) throws IOException {
        try (Animation animation = Animation.open(folder.resolve(file))) {
            return Scanlines.argb(animation.firstFrame());
        }
    }

    private void writePicture(int width, int height, IntBinaryOperator colourAt) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, width * height)
                .forEach(at -> image.setRGB(at % width, at / width, colourAt.applyAsInt(at % width, at / width)));
        ImageIO.write(image, "png", folder.resolve("in/0.png").toFile());
    }

    @ParameterizedTest
    @CsvSource({"rgb24, in/%d.ppm", "bgr24, in/%d.tga", "pal8, in/%d.tga", "rgb24, in/%d.tiff"})
    void losslessPicturesComeThroughExactly(String pixels, String names) throws IOException {
        ffmpeg("-i a.flc -frames:v 6 -pix_fmt " + pixels + " " + names);
        make("in", "b.flc", "--fps", 20);
        assertThat(frames("b.flc")).isEqualTo(frames("a.flc"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-c:v png a.mov", "-c:v ffv1 a.mkv", "-f apng a.png"})
    void aVideoOrAnApngKeepsItsPicturesAndItsRate(String output) throws IOException {
        ffmpeg("-i a.flc -frames:v 6 -pix_fmt rgb24 " + output);
        make(output.replaceFirst(".* ", ""), "b.flc");
        assertThat(frames("b.flc")).isEqualTo(frames("a.flc"));
    }

    @Test
    void aRateKeepsAVideosLengthAndAnFliMindsItsTallPixels() throws IOException {
        ffmpeg("-f lavfi -i color=white:640x480:rate=20:duration=1 a.mp4");
        make("a.mp4", "b.fli", "--fps", 10, "--size", "320x200");
        assertThat(frames("b.fli")).hasSize(10);
        assertThat(firstPicture("b.fli")).doesNotContain(BLACK);
        make("a.mp4", "b.flc", "--size", "320x200");
        assertThat(IntStream.of(firstPicture("b.flc"))
                        .limit(320)
                        .filter(colour -> colour != BLACK)
                        .count())
                .isEqualTo(267);
        make("a.mp4", "b.flc", "--size", "320x200", "--crop");
        assertThat(firstPicture("b.flc")).doesNotContain(BLACK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.tga", "a.ppm", "a.tiff", "a.apng", "a.mp4"})
    void aFileThatIsCutOffIsRefusedByName(String name) throws IOException {
        ffmpeg("-f lavfi -i testsrc=320x240 -frames:v " + (name.matches("a.(apng|mp4)") ? 9 : 1) + " " + name);
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        make(name, "b.flc");
        Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length / 2));
        Run run = Run.of("make", folder.resolve(name), "-o", folder.resolve("c.flc"));
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("not made: " + name).hasLineCount(1);
    }

    @Test
    void aTiffsPaletteMayBeShiftedAndNotScaled() throws IOException {
        ffmpeg("-i a.flc -frames:v 1 -pix_fmt pal8 -compression_algo raw a.tiff");
        String stored = Files.readString(folder.resolve("a.tiff"), ISO_8859_1);
        // FFmpeg repeats each value in its low byte, where Pillow leaves 0. Entry 1's green is 254.
        Files.writeString(folder.resolve("a.tiff"), stored.replace("\u00FE\u00FE", "\0\u00FE"), ISO_8859_1);
        make("a.tiff", "b.flc");
        assertThat(firstPicture("b.flc")).isEqualTo(firstPicture("a.flc"));
    }

    @Test
    void aFlcBecomesAnFliWithItsIndices() throws IOException {
        Files.write(
                folder.resolve("a.flc"),
                TestAnimation.random(3, 320, 200, 4)
                        .inSixBits()
                        .flc()
                        .speed(100)
                        .build());
        make("a.flc", "b.fli");
        assertThat(Run.of("framemd5", folder.resolve("b.fli")).hashes())
                .isEqualTo(Run.of("framemd5", folder.resolve("a.flc")).hashes());
        assertThat(Files.readAllBytes(folder.resolve("b.fli"))[4]).isEqualTo((byte) 0x11);
    }

    @Test
    void aPhotographIsAveragedAndEnlargedPixelArtComesBack() throws IOException {
        writePicture(8, 8, (x, y) -> (x + y) % 2 * 0xC8C8C8);
        make("in", "b.flc", "--size", "4x4");
        assertThat(firstPicture("b.flc")).containsOnly(0xFF646464);
        writePicture(960, 600, (x, y) -> (x / 3 + y / 3) % 2 * 0xFFFFFF);
        make("in", "b.fli", "--size", "320x200");
        assertThat(firstPicture("b.fli"))
                .isEqualTo(IntStream.range(0, 64_000)
                        .map(at -> (at + at / 320) % 2 * 0xFFFFFF | BLACK)
                        .toArray());
        assertThat(make("in", "b.flc", "--like", folder.resolve("a.flc")).err()).contains("--size 32x20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.flc", "b.fli", "b.flh"})
    void onlyTheKeyColourBecomesTheKeyColour(String target) throws IOException {
        writePicture(320, 200, (x, y) -> y < 10 ? 0 : y < 100 ? 1 + x % 2 : x * y * 977);
        make("in", target, "--key-colour", "000000");
        int[] made = firstPicture(target);
        assertThat(Arrays.copyOf(made, 3200)).containsOnly(BLACK);
        assertThat(Arrays.copyOfRange(made, 3200, 32_000)).doesNotContain(BLACK);
    }

    @Test
    void picturesThatAFolderLeavesOutAreNamed() throws IOException {
        writePicture(8, 8, (x, y) -> 0);
        assertThat(make("in", "b.flc").err()).doesNotContain("left out");
        Files.writeString(folder.resolve("in/1.ppm"), "P6 8 8 255\n" + "a".repeat(192));
        assertThat(make("in", "b.flc").err()).contains("1.ppm", "left out");
        Files.copy(folder.resolve("in/0.png"), folder.resolve("in/2.png"));
        assertThat(make("in", "b.flc").err()).contains("1.ppm", "left out");
        assertThat(frames("b.flc")).hasSize(2);
    }

    @Test
    void aUnitThatIsResizedIsToldThatItKeepsItsOffset() throws IOException {
        Files.write(
                folder.resolve("unit.flc"),
                Games.sprite(Games.onBackground(64, 48, 16), 8, 240, 70, 55).build());
        assertThat(make("unit.flc", "b.flc").err()).doesNotContain("offset");
        assertThat(make("unit.flc", "b.flc", "--size", "32x24").err()).contains("keep its offset, 70,55");
        assertThat(make("unit.flc", "b.flc", "--size", "200x150").err())
                .contains("The frames pass the edge")
                .doesNotContain("Like the original");
        assertThat(make("unit.flc", "b.flc", "--size", "32x24", "--offset", "86,79")
                        .err())
                .doesNotContain("offset");
    }

    @Test
    void aLimitLeavesTheLaterEntriesAlone() throws IOException {
        Files.write(
                folder.resolve("a.flc"),
                TestAnimation.random(3, 64, 64, 1).flc().build());
        assertThat(make("a.flc", "b.flc", "--colours", 16).err()).contains("palette of 16");
        try (Animation animation = Animation.open(folder.resolve("b.flc"))) {
            boolean[] used = animation.firstFrame().usedEntries();
            assertThat(IntStream.range(0, used.length).filter(index -> used[index]))
                    .hasSizeGreaterThan(8)
                    .allMatch(index -> index < 16);
        }
    }

    @Test
    void aUnitIsMadeWithNoOriginalAndGoesThroughAStoryboardWithOrWithoutItsFxm() throws IOException {
        Files.write(
                folder.resolve("a.flc"), Games.onBackground(31, 20, 16).flc().build());
        make("a.flc", "unit.flc", "--form", "civ3-unit", "--offset", "70,55");
        byte[] unit = Files.readAllBytes(folder.resolve("unit.flc"));
        assertThat(Arrays.copyOfRange(unit, 96, 108)).isEqualTo(Bytes.hex("0800 0200 4600 3700 F000 F000"));
        assertThat(Run.of(
                                "export",
                                folder.resolve("unit.flc"),
                                "-o",
                                folder.resolve("pike.pcx"),
                                "--format",
                                "storyboard")
                        .status())
                .isZero();
        make("pike_StoryBoard.FXM", "b.flc");
        assertThat(folder.resolve("b.flc")).hasBinaryContent(unit);
        Files.delete(folder.resolve("pike_StoryBoard.FXM"));
        make("pike.pcx", "c.flc", "--like", folder.resolve("unit.flc"));
        assertThat(frames("c.flc")).isEqualTo(frames("unit.flc"));
    }
}
