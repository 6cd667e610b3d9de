package jiffy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.fixture.Allegro;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.Decoded;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Pictures;
import jiffy.fixture.TestAnimation;
import jiffy.io.bytes.LittleEndian;
import jiffy.read.document.ChunkTree;
import jiffy.read.document.Document;
import jiffy.read.document.Fact;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A rebuilt file does what its original did, wherever a game's reader could tell. */
class MakeHabitsTest {
    @TempDir
    Path folder;

    private final TestAnimation film = TestAnimation.random(4, 40, 30, 12).inSixBits();

    private Path write(byte[] original) throws IOException {
        return Files.write(folder.resolve("original"), original);
    }

    /** What comes back from loose pictures with {@code --like}, and from a sheet that has lost sight of its original. */
    private List<byte[]> rebuilt(Object original) throws IOException {
        Path pictures = Files.createDirectories(folder.resolve("png"));
        Run.of("export", original, "-o", pictures.resolve("f.png"));
        Run.of("export", original, "-o", folder.resolve("s.json"));
        byte[] like = make(pictures, "--like", original);
        Files.delete(folder.resolve("original"));
        return List.of(like, make(folder.resolve("s.json")));
    }

    private byte[] make(Object... arguments) throws IOException {
        Run run = Run.of(Stream.concat(Stream.of("make", "--force", "-o", folder.resolve("out")), Stream.of(arguments))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readAllBytes(folder.resolve("out"));
    }

    private static List<Long> paletteSizes(byte[] file) throws IOException {
        ChunkTree tree = Decoded.open(file).document().extras().chunkTree();
        List<Long> sizes = new ArrayList<>();
        for (int record = 0; record < tree.size(); record++) {
            tree.children(record).stream()
                    .filter(chunk -> chunk.name().startsWith("COLOR"))
                    .forEach(chunk -> sizes.add(chunk.size()));
        }
        return sizes;
    }

    @Test
    void aFlcWithByteDeltasKeepsThemAndAllegroPlaysIt() throws IOException {
        byte[] original = film.encode(4, (from, to) -> Chunks.byteDelta(film.pixels(from), film.pixels(to), 40))
                .build();
        for (byte[] made : rebuilt(write(original))) {
            Decoded.of(made).isWholeAndShows(film.pictures());
            assertThat(Decoded.chunkNames(made)).contains("DELTA_FLI").doesNotContain("DELTA_FLC");
            assertThat(paletteSizes(made)).anyMatch(size -> size < 778);
        }
        assertThat(Allegro.pictures(folder.resolve("out"), 40 * 30)).containsExactlyElementsOf(film.pictures());
    }

    @ParameterizedTest
    @CsvSource({"a.fli, 320, 200", "a.flc, 320, 200", "a.flc, 333, 21", "a.flc, 640, 480"})
    @Tag("slow")
    void allegroPlaysWhatIsMade(String name, int width, int height) throws IOException {
        TestAnimation pictures = TestAnimation.random(8, width, height, 8).inSixBits();
        Run.of("make", Pictures.write(folder.resolve("in"), pictures), "-o", folder.resolve(name));
        assertThat(Allegro.pictures(folder.resolve(name), width * height))
                .containsExactlyElementsOf(pictures.pictures());
    }

    @Test
    void wholePalettesStayWhole() throws IOException {
        FlicBuilder original = new FlicBuilder(40, 30);
        IntStream.range(0, 12).forEach(frame -> original.frame(film.colours(frame), film.whole(frame)));
        for (byte[] made : rebuilt(write(original.build()))) {
            assertThat(paletteSizes(made)).hasSizeGreaterThan(1).containsOnly(778L);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"flex", "iff"})
    void ultimaSevenKeepsItsNameFromInsideItsArchiveAndGetsWholePalettes(String kind) throws IOException {
        byte[] entry = new Bytes().text("flic0007").add(film.flc().build()).toArray();
        Bytes archive = kind.equals("flex")
                ? new Bytes().padTo(80).u32(0xFFFF1A00L, 1).padTo(128).u32(136, entry.length)
                : new Bytes().text("FORM").padTo(128).text("FLIC").u32(Integer.reverseBytes(entry.length));
        for (byte[] made : rebuilt(write(archive.add(entry).toArray()) + "!/@144")) {
            assertThat(made).startsWith("flic0007".getBytes(ISO_8859_1));
            assertThat(paletteSizes(made)).hasSizeGreaterThan(1).containsOnly(778L);
            Decoded.of(made).isWholeAndShows(film.pictures());
        }
    }

    @Test
    void whatPrecedesAFlicInAnotherArchiveIsNoName() throws IOException {
        byte[] archive =
                new Bytes().padTo(136).text("flic0007").add(film.flc().build()).toArray();
        assertThat(rebuilt(write(archive) + "!/@144")).allMatch(made -> LittleEndian.u16(made, 4) == 0xAF12);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 30", "9, 30"})
    void theHeadersSpeedStaysUnlessARateIsGiven(int speed, int ownDelay) throws IOException {
        byte[] original = TestAnimation.counting(320, 200, 3)
                .withDelays(0, ownDelay, 0)
                .fli()
                .speed(speed)
                .build();
        for (byte[] made : rebuilt(write(original))) {
            assertThat(LittleEndian.u16(made, 16)).isEqualTo(speed);
            assertThat(Decoded.of(made).delays()).isEqualTo(Decoded.of(original).delays());
        }
        assertThat(LittleEndian.u16(make(folder.resolve("s.json"), "--fps", 14), 16))
                .isEqualTo(5);
    }

    @Test
    void aCelKeepsItsCentreAndTransparentIndex() throws IOException {
        byte[] original = new FlicBuilder(40, 30)
                .raw(Chunks.celPrefix(41, -7, 158))
                .frame(film.colours(0), film.whole(0))
                .frame(film.delta(0, 1))
                .build();
        for (byte[] made : rebuilt(write(original))) {
            Document cel = Decoded.of(made).document();
            assertThat(cel.extras().transparentIndex()).hasValue(158);
            assertThat(cel.facts()).extracting(Fact::value).contains("41, -7");
            assertThat(cel.problems().all()).isEmpty();
            assertThat(LittleEndian.u32(made, 80)).isEqualTo(200);
        }
    }

    @Test
    void aWordDeltaStaysWithinWhatOpenXcomReads() throws IOException {
        TestAnimation sparse = TestAnimation.counting(1000, 480, 2);
        System.arraycopy(sparse.pixels(0), 0, sparse.pixels(1), 0, 1000 * 480);
        IntStream.range(0, 142).forEach(dot -> sparse.pixels(1)[300 * 1000 + 7 * dot] = 9);
        byte[] made = make(
                Pictures.write(folder.resolve("in"), sparse),
                "--like",
                write(sparse.flc().build()));
        Decoded.of(made).isWholeAndShows(sparse.pictures());
        int rows = (int) LittleEndian.u32(made, 84) + 16 + 6 + 2;
        assertThat(List.of(LittleEndian.i16(made, rows), LittleEndian.i16(made, rows + 2)))
                .containsExactly(-256, -44);
        assertThat(LittleEndian.u16(made, rows + 4)).isBetween(1, 127);
    }

    @Test
    void noiseIsCopiedInAFliAndNotedInALargeFlc() throws IOException {
        assertThat(noise(320, 200, "a.fli").err()).doesNotContain("Animator");
        assertThat(Decoded.chunkNames(Files.readAllBytes(folder.resolve("a.fli"))))
                .contains("COPY")
                .doesNotContain("BYTE_RUN");
        assertThat(noise(320, 200, "a.flc").err()).doesNotContain("Animator");
        assertThat(noise(1280, 1024, "b.flc").err()).contains("Animator Pro may refuse");
    }

    private Run noise(int width, int height, String name) throws IOException {
        TestAnimation noise = TestAnimation.counting(width, height, 1);
        new Random(1).nextBytes(noise.pixels(0));
        return Run.of("make", Pictures.write(folder.resolve("in"), noise), "-o", folder.resolve(name));
    }
}
