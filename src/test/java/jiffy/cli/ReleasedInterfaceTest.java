package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jiffy.fixture.Archives;
import jiffy.fixture.Bytes;
import jiffy.fixture.Games;
import jiffy.fixture.Pictures;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What releases 1.0.0 to 1.2.0 promised to scripts. Entries are only ever added here, never changed or removed. */
class ReleasedInterfaceTest {
    @TempDir
    Path folder;

    private Path sample(String name) throws IOException {
        return Files.write(folder.resolve(name), Samples.all().get(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "info --json",
                "check --json",
                "framemd5 --passes=2 --reverse",
                "framemd5 --passes 2",
                "check --help",
                "check -h",
                "check --version",
                "check -V",
                "check --",
                "export -o @.gif --clip N --frames 3-4 --scale 2 --true-shape --transparent 0 --game-colours --fps 12.5 --force",
                "export --output @.gif --palette @pro.col",
                "export -o @.apng",
                "export -o @.png",
                "export -o @.json",
                "export -o @.flc",
                "export -o @.gpl",
                "export -o @.pal",
                "export -o @.act",
                "export -o @.col",
                "export -o @/ --format gif",
                "export -o @/ --format apng",
                "export -o @/ --format png",
                "export -o @/ --format sheet",
                "export -o @/ --format flc",
                "export -o @/ --format gpl",
                "export -o @/ --format pal",
                "export -o @/ --format act",
                "export -o @/ --format col",
                "export -o @x.bin --format gif",
                "check --archives",
                "export -o @.gif --speed 2 --reverse --once --each-clip --civ-colours #FF0000 --game-colors",
                "export -o @.gif --back-and-forth --play-once --per-clip --civ-colors #FF0000",
                "export -o @.gif --transparent 0 --transparent-colour 000000",
                "export -o @.gif --transparent 0 --transparent-color 000000",
                "export -o - --format gif",
                "thumbnail -o @.png --size 32 --force --archives",
                "thumbnail --output @.png",
                "export -o @.gif --background 102030 --repeat 2",
                "export -o @.pcx",
                "export -o @/ --format pcx",
                "export -o @/ --format storyboard",
                "make -o @.flc --form civ3-unit",
                "make -o @.flc --form civ3-leader-head --size 200x240",
                "make -o @.flh --form rock-raiders",
                "make -o @.dat --form bullfrog --size 320x200"
            })
    void everyFlagIsStillTaken(String line) throws IOException {
        Files.write(folder.resolve("outpro.col"), Samples.proPalette());
        Stream<String> words = Stream.of(line.split(" ")).map(word -> word.replace("@", folder + "/out"));
        Run run = Run.of(Stream.concat(words, Stream.of(sample("unit.flc"))).toArray());
        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void makeAndExtractKeepTheirFlagsAndAddresses() throws IOException {
        Path unit = sample("unit.flc");
        Path sheet = folder.resolve("sheet.json");
        Path made = folder.resolve("made.flc");
        Path zip = Files.write(
                folder.resolve("a.zip"),
                Archives.zip(
                        Archives.STORED,
                        "ART/A.BIN",
                        new Bytes().padTo(77).add(Files.readAllBytes(unit)).toArray()));
        for (Run run : List.of(
                Run.of("export", unit, "-o", sheet),
                Run.of("make", sheet, "-o", made),
                Run.of(
                        "make",
                        sheet,
                        "--output",
                        made,
                        "--like",
                        unit,
                        "--fps",
                        12.5,
                        "--palette",
                        sample("pro.col"),
                        "--dither",
                        "--offset",
                        "1,2",
                        "--force"),
                Run.of("make", sheet, "-o", "-"),
                Run.of("extract", zip, "-o", folder.resolve("out")),
                Run.of("extract", zip, "--output", folder.resolve("out"), "--force"),
                Run.of("check", zip + "!/ART/A.BIN!/@77"))) {
            assertThat(run.status()).as(run.err()).isZero();
        }
        assertThat(folder.resolve("out/ART/A-77.flc")).hasSameBinaryContentAs(unit);
        assertThat(member(Run.of("info", "--json", Games.writeUnit(folder)).json(0), "actions"))
                .contains("action", "animation", "sound");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp4", "webm"})
    @Tag("slow")
    void videoKeepsItsFormats(String format) throws IOException {
        Requires.tool("ffmpeg");
        assertThat(Run.of("export", sample("plain.flc"), "-o", folder + "/", "--format", format)
                        .status())
                .isZero();
        assertThat(folder.resolve("plain." + format)).isNotEmptyFile();
    }

    @Test
    void everyCommandIsStillThere() {
        for (String command : List.of(
                "info", "check", "framemd5", "export", "extract", "make", "thumbnail", "register", "unregister")) {
            assertThat(Run.of("help", command).out()).contains("jiffy " + command);
        }
    }

    @Test
    void exitStatusesAndTheirLinesStay() throws IOException {
        Path whole = sample("plain.flc");
        Path damaged = Files.write(folder.resolve("cut.flc"), Arrays.copyOf(Files.readAllBytes(whole), 1100));
        Path refused = Files.createFile(folder.resolve("empty.flc"));
        assertThat(Run.of("check", whole)).isEqualTo(new Run(0, whole + ": whole\n", ""));
        assertThat(Run.of("check", refused)).isEqualTo(new Run(1, refused + ": refused: The file is empty.\n", ""));
        assertThat(Run.of("check", damaged).status()).isEqualTo(3);
        assertThat(Run.of("check", damaged).out()).startsWith(damaged + ": damaged: frame ");
        assertThat(Run.of("check").status()).isEqualTo(2);
        assertThat(Run.of("check", "--json", refused).json(0).keySet())
                .contains("path", "outcome", "warnings", "notes", "cause");
        assertThat(member(Run.of("check", "--json", damaged).json(0), "warnings"))
                .contains("frame", "offset", "message");
    }

    @ParameterizedTest
    @CsvSource({
        "plain.flc, '', path outcome warnings notes kind dialect width height depth pixelShape frames durationSeconds transparentIndex clips sound labels details",
        "segments.flc, clips, name firstFrame frames durationSeconds next repeat",
        "segments.flc, labels, frame type text",
        "sound.flc, sound, frame rate bits channels samples",
        "moves.opt, moves, move spinCentre spinAxis spinDegrees sizeCentre scaleX scaleY scaleBoth shift",
        "moves.opt, details, moves",
        "unit.flc, details, magic creator offsetOnCanvas canvasSize",
        "stamped.cel, details, celCentre celRotation",
        "segments.flc, details, pathMap changedRegions",
        "masked.flc, details, masks",
        "overlays.flc, details, overlays frameOrigins",
        "huffman.flc, details, compression",
        "ultima.dat, details, storedName",
        "old.pic, details, position",
        "pro.col, details, colours",
        "shape.ply, details, points markedAsClosed",
        "morph.twe, details, points links"
    })
    void jsonMembersKeepTheirNames(String file, String parent, String names) throws IOException {
        assertThat(member(Run.of("info", "--json", sample(file)).json(0), parent))
                .contains(names.split(" "));
    }

    @Test
    void aHeadersDatesAndAuthorsKeepTheirNames() throws IOException {
        byte[] dated = Samples.FILM
                .flc()
                .header(22, new Bytes().u32(700_000_000, 1, 800_000_000, 2))
                .build();
        assertThat(member(
                        Run.of("info", "--json", Files.write(folder.resolve("a.flc"), dated))
                                .json(0),
                        "details"))
                .contains("created", "creator", "updated", "updater");
    }

    private static Set<String> member(JsonObject file, String name) {
        JsonElement member = name.isEmpty() ? file : file.get(name);
        return (member.isJsonArray() ? member.getAsJsonArray().get(0) : member)
                .getAsJsonObject()
                .keySet();
    }

    @Test
    void aSoundFileCanStillBeGivenAndExported() throws IOException {
        Path sound = folder.resolve("sound.wav");
        assertThat(Run.of("export", sample("sound.flc"), "-o", sound).status()).isZero();
        assertThat(Run.of("export", sample("plain.flc"), "--audio", sound, "-o", folder + "/", "--format", "wav")
                        .status())
                .isZero();
        assertThat(folder.resolve("plain.wav")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--size 32x32 --crop --colours 16 --key-colour FF00FF",
                "--colors 16 --key-color FF00FF",
                "--form simgolf-sprite"
            })
    void makeKeepsItsFlagsForPictures(String flags) throws IOException {
        Path pictures = Pictures.write(folder.resolve("in"), TestAnimation.counting(8, 8, 8));
        Run run = Run.of(
                Stream.concat(Stream.of("make", pictures, "-o", folder.resolve("out.flc")), Stream.of(flags.split(" ")))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
    }
}
