package jiffy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jiffy.fixture.Archives;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.Decoded;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Games;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.model.PixelShape;
import jiffy.read.document.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GamesTest {
    @TempDir
    Path folder;

    private BufferedImage firstFrame(Object source, Object... options) throws IOException {
        Run run = Run.of(Stream.concat(
                        Stream.of("export", source, "-o", folder.resolve("out.png"), "--frames=0", "--force"),
                        Arrays.stream(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return ImageIO.read(folder.resolve("out.png").toFile());
    }

    @ParameterizedTest
    @CsvSource({
        "4, 480, SimGolf, SW SE NE NW",
        "2, 480, SimGolf, View1 View2",
        "8, 480, SimGolf, SW S SE E NE N NW W",
        "4, 240, Civilization, SW S SE E"
    })
    void theCanvasTellsTheGameAndSoTheDirections(int directions, int canvas, String dialect, String names)
            throws IOException {
        Document sprite = Decoded.of(Games.sprite(TestAnimation.counting(4, 4, 8), directions, canvas, 0, 0)
                        .build())
                .document();
        assertThat(sprite.dialect()).contains(dialect);
        assertThat(sprite.timeline().clips())
                .map(clip -> clip.name().replace(" ", ""))
                .containsExactly(names.split(" "));
    }

    @Test
    void whereTheTwoCountsDisagreeTheRecordsDecide() throws IOException {
        TestAnimation film = TestAnimation.counting(4, 4, 12);
        byte[] file = Games.sprite(film, 4, 480, 0, 0).build();
        Decoded.of(Bytes.patched(file, 98, new Bytes().u16(2))).isWholeAndShows(film.pictures());
        Decoded.of(Bytes.patched(file, 6, new Bytes().u16(16))).isWholeAndShows(film.pictures());
    }

    @Test
    void aSimGolfSpriteHasNoHolesAndLiesOverItsShadow() throws IOException {
        TestAnimation tree = Games.onBackground(4, 4, 4);
        tree.pixels(0)[15] = (byte) 250;
        Path sprite = Files.write(
                folder.resolve("Tree.flc"), Games.sprite(tree, 4, 480, 200, 200).build());
        assertThat(firstFrame(sprite, "--game-colors").getRGB(3, 3)).isEqualTo(TestAnimation.colourOf(250));
        TestAnimation shade = TestAnimation.counting(4, 4, 4);
        Arrays.fill(shade.pixels(0), (byte) 248);
        Files.write(
                folder.resolve("TREESHADOW.FLC"),
                Games.sprite(shade, 4, 480, 198, 200).build());
        BufferedImage both = firstFrame(sprite, "--game-colours");
        assertThat(new int[] {both.getWidth(), both.getRGB(0, 0) >>> 24, both.getRGB(2, 3) >>> 24})
                .containsExactly(6, 128, 255);
        assertThat(firstFrame(sprite).getWidth()).isEqualTo(4);
    }

    @Test
    void aCivilisationsColoursReplaceOnlyTheFirst64Entries() throws IOException {
        Path unit = Games.writeUnit(folder).resolveSibling("RUN.FLC");
        IndexColorModel fromFile =
                (IndexColorModel) firstFrame(unit, "--civ-colors", folder.resolve("Units/Palettes/ntp01.pcx"))
                        .getColorModel();
        assertThat(new int[] {fromFile.getRGB(63), fromFile.getRGB(64)})
                .containsExactly(0xFFFF0000, TestAnimation.colourOf(64));
        IndexColorModel picked =
                (IndexColorModel) firstFrame(unit, "--civ-colours", "#2040C0").getColorModel();
        assertThat(new int[] {picked.getRGB(6), picked.getRGB(17)})
                .containsExactly(0xFF2040C0, TestAnimation.colourOf(17));
    }

    @Test
    void anIniListsItsActionsWhichPlayWithTheirSoundAndAMissingFileIsDamage() throws IOException {
        Path ini = Games.writeUnit(folder);
        assertThat(Run.of("info", "--json", ini).json(0).get("actions").toString())
                .contains("\"RUN\"", "Shared.FLC", "death.amb")
                .doesNotContain("DEFAULT");
        assertThat(Run.of("info", "--json", ini + "!/run").json(0).getAsJsonArray("sound"))
                .hasSize(8);
        assertThat(Run.of("info", ini + "!/DEATH").out()).contains("AMB", "whole");
        Files.delete(ini.resolveSibling("run.wav"));
        Run run = Run.of("check", ini);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("Run.wav");
    }

    @Test
    void aUnitInsideAZipFindsItsFiles() throws IOException {
        Path zip = Files.write(
                folder.resolve("mod.zip"),
                Archives.zip(
                        Archives.STORED,
                        "Pike/Pike.ini",
                        "[Animations]\nRUN=..\\run.flc".getBytes(UTF_8),
                        "RUN.FLC",
                        Samples.civilization(80, 0)));
        assertThat(Run.of("framemd5", zip + "!/Pike/Pike.ini!/RUN").frames()).hasSize(6);
    }

    @Test
    void exportingAUnitAsAPlainFlcWarns() throws IOException {
        assertThat(Run.of("export", Games.writeUnit(folder).resolveSibling("RUN.FLC"), "-o", folder.resolve("a.flc"))
                        .err())
                .contains("directions or offset");
    }

    @Test
    void rockRaidersBlackIsTransparentOnRequest() throws IOException {
        Path file = Files.write(
                folder.resolve("a.flh"),
                new FlicBuilder(2, 1)
                        .kind(0xAF43, 16)
                        .frame(Chunks.chunk(26, new Bytes().u16(0, 0x7FFF)))
                        .build());
        assertThat(firstFrame(file).getRGB(0, 0, 2, 1, null, 0, 2)).containsExactly(0xFF000000, 0xFFFFFFFF);
        assertThat(firstFrame(file, "--game-colours").getRGB(0, 0, 2, 1, null, 0, 2))
                .containsExactly(0, 0xFFFFFFFF);
        assertThat(firstFrame(file, "--transparent-colour=FFFFFF").getRGB(0, 0, 2, 1, null, 0, 2))
                .containsExactly(0xFF000000, 0);
    }

    @Test
    void pixelShapeFollowsTheScreenThatThePictureFilled() throws IOException {
        byte[] bullfrog = Bytes.patched(Samples.bullfrog(), 8, new Bytes().u16(320, 200));
        assertThat(Decoded.of(bullfrog).document().geometry().shape()).isEqualTo(PixelShape.MODE_13H);
        assertThat(shapeStatedAsTall(320, 240, new byte[0])).isEqualTo(PixelShape.SQUARE);
        assertThat(shapeStatedAsTall(64, 48, new byte[0])).isEqualTo(PixelShape.MODE_13H);
        assertThat(shapeStatedAsTall(320, 240, Chunks.celPrefix(1, 2, 0))).isEqualTo(PixelShape.MODE_13H);
    }

    private static PixelShape shapeStatedAsTall(int width, int height, byte[] prefix) throws IOException {
        byte[] file = new FlicBuilder(width, height)
                .header(38, new Bytes().u16(6, 5))
                .raw(prefix)
                .frame(TestAnimation.counting(width, height, 1).whole(0))
                .build();
        return Decoded.of(file).document().geometry().shape();
    }

    @Test
    void theGamesOwnFilesAndSwitchesAreNoDamage() throws IOException {
        Path ini = Files.writeString(Games.writeUnit(folder), """
                [Animations]
                RUN=Art\\Units\\Other\\run.flc
                ShowLaunch=0
                [Sound Effects]
                RUN=..\\Worker\\WorkerRun.amb""");
        Run run = Run.of("info", ini);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("WorkerRun.amb, which is not here").doesNotContainIgnoringCase("ShowLaunch");
        assertThat(Run.of("framemd5", ini + "!/RUN").frames()).hasSize(16);
        Files.writeString(ini, "[Animations]\nRUN=..\\pike\\gone.flc");
        assertThat(Run.of("check", ini).status()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"4000, 3, gone.flc", "4096, 1, '4,096 actions'", "70000, 1, 1 MiB"})
    void aLongIniIsReadToItsEndOrRefused(int actions, int status, String words) throws IOException {
        String lines = IntStream.range(0, actions)
                .mapToObj(i -> "ACTION" + i + "=RUN.FLC\n")
                .collect(Collectors.joining());
        Run run =
                Run.of("check", Files.writeString(Games.writeUnit(folder), "[Animations]\n" + lines + "LAST=gone.flc"));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).contains(words);
    }
}
