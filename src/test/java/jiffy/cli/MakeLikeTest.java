package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jiffy.api.Flic;
import jiffy.fixture.Bytes;
import jiffy.fixture.Decoded;
import jiffy.fixture.Games;
import jiffy.fixture.Pictures;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.read.document.ChunkTree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MakeLikeTest {
    @TempDir
    Path folder;

    private final TestAnimation film = Games.onBackground(21, 15, 16);
    private Run last;

    private Path unit() throws IOException {
        return Files.write(
                folder.resolve("unit.flc"), Games.sprite(film, 8, 240, 70, 55).build());
    }

    private byte[] make(Object... arguments) throws IOException {
        last = Run.of(Stream.concat(Stream.of("make", "--force", "-o", folder.resolve("out")), Stream.of(arguments))
                .toArray());
        return last.status() == 0 ? Files.readAllBytes(folder.resolve("out")) : new byte[0];
    }

    static Stream<String> forms() {
        return Stream.of(
                "plain.flc",
                "plain.fli",
                "bullfrog.dat",
                "ultima.dat",
                "unit.flc",
                "high.flh",
                "true.flt",
                "mono.flb",
                "raiders.flh",
                "golf.flc",
                "head.flc");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormComesBackFromPngsAndFromASheet(String name) throws IOException {
        byte[] original = switch (name) {
            case "raiders.flh" -> Bytes.patched(Samples.direct(0xAF43, 16, 2), 16, new Bytes().u32(0));
            case "unit.flc" -> Files.readAllBytes(unit());
            case "golf.flc" -> Games.sprite(film, 4, 480, 200, 210).build();
            case "head.flc" ->
                TestAnimation.counting(200, 240, 121)
                        .flc()
                        .header(26, new Bytes().u32(0xF1F1F2F2L))
                        .build();
            case "ultima.dat" ->
                new Bytes().text("intro\0ab").add(Samples.FILM.flc().build()).toArray();
            default -> Samples.all().get(name);
        };
        Path file = Files.write(folder.resolve(name), original);
        Run.of(
                "export",
                file,
                "-o",
                Files.createDirectory(folder.resolve("png")).resolve("f.png"));
        Run.of("export", file, "-o", folder.resolve("s.json"));
        for (List<Object> arguments : List.of(
                List.<Object>of(folder.resolve("png"), "--like", file), List.<Object>of(folder.resolve("s.json")))) {
            byte[] made = make(arguments.toArray());
            assertThat(last.err()).isEmpty();
            Decoded expected = Decoded.of(original);
            Decoded got = Decoded.of(made).isWholeAndShows(expected.pictures());
            assertThat(got.delays()).isEqualTo(expected.delays());
            assertThat(got.document().dialect()).isEqualTo(expected.document().dialect());
            // A palette that happens not to change is a whole one.
            assertThat(got.document().extras().form().read())
                    .usingRecursiveComparison()
                    .ignoringFields("habits.wholePalettes")
                    .isEqualTo(expected.document().extras().form().read());
            assertThat(got.document().timeline().clips())
                    .isEqualTo(expected.document().timeline().clips());
        }
        if (name.equals("head.flc")) {
            assertThat(Decoded.chunkNames(make(folder.resolve("s.json"))))
                    .containsOnly("COLOR_256", "COPY", "DELTA_FLC");
        }
    }

    @Test
    @Tag("slow")
    void everyRealAnimationComesBackTheSame() throws IOException {
        try (Stream<Path> files = Files.walk(Requires.shared().resolve("corpus/games"))) {
            for (Path file : files.filter(each -> each.toString().matches("(?i).*\\.(dat|fl[ch])"))
                    .toList()) {
                Path pictures = Files.createTempDirectory(folder, "png");
                Run.of("export", file, "-o", pictures.resolve("f.png"));
                make(pictures, "--like", file);
                assertThat(Run.of("framemd5", folder.resolve("out")).frames())
                        .as(file + last.err())
                        .isNotEmpty()
                        .isEqualTo(Run.of("framemd5", file).frames());
            }
        }
    }

    @Test
    void aUnitIsLaidOutAsTheGamesOwnAreAndCanBeMoved() throws IOException {
        byte[] made =
                make(Pictures.write(folder.resolve("in"), film), "--like", unit(), "--offset", "10,20", "--fps", 20);
        assertThat(Arrays.copyOfRange(made, 80, 116))
                .isEqualTo(new Bytes()
                        .u32(128, 0, 28, 0)
                        .u16(8, 2, 10, 20, 240, 240)
                        .u32(100, 255)
                        .toArray());
        ChunkTree tree = Decoded.open(made).document().extras().chunkTree();
        List<String> chunks = new ArrayList<>();
        for (int record = 0; record < tree.size(); record++) {
            tree.children(record).forEach(chunk -> chunks.add(chunk.name()));
        }
        assertThat(String.join(" ", chunks))
                .isEqualTo("BYTE_RUN COLOR_256 DELTA_FLC DELTA_FLC" + " BYTE_RUN DELTA_FLC DELTA_FLC".repeat(7));
    }

    @Test
    void trueColourStaysOutOfAUnitsReservedIndices() throws IOException {
        // Colours next to every one of the original's palette, the reserved ones too, beside transparency.
        int[] picture = IntStream.range(0, 21 * 15)
                .map(i -> i < 256 ? TestAnimation.colourOf(i) ^ 0x000400 : 0)
                .toArray();
        try (Flic made = Flic.open(
                make(Pictures.write(folder.resolve("in"), 21, Collections.nCopies(8, picture)), "--like", unit()))) {
            byte[] indices = made.frame(7).indices();
            assertThat(IntStream.range(0, 256).map(i -> indices[i] & 0xFF))
                    .allMatch(index -> index >= 64 && index < 224);
            assertThat(Arrays.copyOfRange(indices, 256, 315)).containsOnly(-1);
            assertThat(made.frame(0).palette())
                    .startsWith(
                            IntStream.range(0, 64).map(TestAnimation::colourOf).toArray());
        }
        assertThat(last.err()).contains("more new colours than the palette's 160 free entries");
    }

    @Test
    void aUnitThatWasOnlyConvertedToRgbKeepsItsIndices() throws IOException {
        try (Flic made = Flic.open(make(Pictures.write(folder.resolve("in"), 21, film.pictures()), "--like", unit()))) {
            assertThat(made.frame(9).indices()).isEqualTo(film.pixels(9));
        }
        assertThat(last.err()).isEmpty();
    }

    @Test
    void whatTheGameCannotTakeIsRefusedWithTheNumbers() throws IOException {
        assertThat(make(Pictures.write(folder.resolve("nine"), Games.onBackground(21, 15, 9)), "--like", unit()))
                .isEmpty();
        assertThat(last.err()).contains("nine has 9 pictures, which 8 directions do not divide");
        assertThat(make(Pictures.write(folder.resolve("wide"), Games.onBackground(241, 15, 8)), "--like", unit()))
                .isEmpty();
        assertThat(last.err()).contains("wide are 241x15", "at most 240x240");
        assertThat(make(Pictures.write(folder.resolve("in"), film), "--like", unit(), "--offset", "220,0"))
                .isEmpty();
        assertThat(last.err()).contains("21x15", "220,0", "240x240");
    }

    @Test
    void tagsArePutInTheOrderOfTheOriginalsDirections() throws IOException {
        Path json = folder.resolve("s.json");
        Run.of("export", unit(), "-o", json);
        Files.writeString(
                json, Files.readString(json).replace("\"SW\"", "\"w\"").replace("\"W\"", "\"sw\""));
        List<int[]> swapped = new ArrayList<>(film.pictures());
        Collections.swap(swapped, 0, 14);
        Collections.swap(swapped, 1, 15);
        Decoded.of(make(json, "--like", unit())).isWholeAndShows(swapped);
    }

    @Test
    void aUnitWhosePicturesDisagreeOnAColourKeepsBothColoursInOnePalette() throws IOException {
        TestAnimation painted = Games.onBackground(21, 15, 8);
        List<BufferedImage> pictures = new ArrayList<>();
        for (int frame = 0; frame < 8; frame++) {
            int[] palette = painted.frames().get(0).palette().clone();
            palette[100] = frame < 4 ? 0xFF010203 : 0xFF040506;
            painted.pixels(frame)[314] = 100;
            pictures.add(Pictures.indexed(21, painted.pixels(frame), palette));
        }
        byte[] made = make(Pictures.write(folder.resolve("in"), pictures), "--like", unit());
        assertThat(Decoded.of(made).pictures())
                .extracting(picture -> picture[314])
                .containsExactly(
                        0xFF010203, 0xFF010203, 0xFF010203, 0xFF010203, 0xFF040506, 0xFF040506, 0xFF040506, 0xFF040506);
        try (Flic flic = Flic.open(made)) {
            assertThat(flic.frame(7).palette()).isEqualTo(flic.frame(0).palette());
        }
    }

    @Test
    void aStoryboardIsCutByPosition() throws IOException {
        byte[] board = new byte[45 * 129];
        for (int i = 0; i < 16 * 15; i++) {
            int frame = i / 15;
            System.arraycopy(
                    film.pixels(frame),
                    i % 15 * 21,
                    board,
                    (1 + frame / 2 * 16 + i % 15) * 45 + 1 + frame % 2 * 22,
                    21);
        }
        ImageIO.write(
                Pictures.indexed(45, board, film.frames().get(0).palette()),
                "png",
                folder.resolve("PIKE.PCX").toFile());
        Path fxm = Files.write(
                folder.resolve("pike_StoryBoard.FXM"),
                new Bytes()
                        .u16(37, 2, 1, 21, 15, 80)
                        .padTo(64)
                        .add(Arrays.copyOfRange(Files.readAllBytes(unit()), 88, 116))
                        .padTo(128)
                        .toArray());
        assertThat(Decoded.of(make(fxm))
                        .isWholeAndShows(film.pictures())
                        .document()
                        .extras()
                        .form()
                        .read())
                .isEqualTo(Decoded.of(Files.readAllBytes(unit()))
                        .document()
                        .extras()
                        .form()
                        .read());
    }
}
