package jiffy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import jiffy.files.archive.EntryLocation;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.fixture.Archives;
import jiffy.fixture.Bytes;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.io.staging.WritePolicy;
import jiffy.write.extract.Extraction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Containers as other programs write them. */
class NamedContainersTest {
    private static final String LONG = "FILMS/The long name, in Joliet.flc";

    @TempDir
    Path folder;

    private final byte[] large = TestAnimation.random(1, 200, 100, 30).flc().build();
    private final byte[] small = Samples.FILM.flc().build();

    @BeforeEach
    void writeFiles() throws IOException {
        Files.createDirectories(folder.resolve("in/FILMS"));
        Files.write(folder.resolve("in/FILMS/INTRO.FLC"), large);
        Files.write(folder.resolve("in").resolve(LONG), small);
    }

    private void tool(String commandLine) throws IOException {
        List<String> words = List.of(commandLine.split(" "));
        Requires.tool(words.get(0));
        Processes.Result result = Processes.run(
                Processes.command(words).directory(folder.resolve("in").toFile()));
        assertThat(result.status()).as(result.err()).isZero();
    }

    private void expectBothFilms(String container) {
        Run run = Run.of("extract", folder.resolve(container), "-o", folder.resolve("out"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.lines()).hasSize(2);
        assertThat(folder.resolve("out/FILMS/INTRO.FLC")).hasBinaryContent(large);
        assertThat(folder.resolve("out").resolve(LONG)).hasBinaryContent(small);
    }

    @ParameterizedTest
    @CsvSource({
        "a.iso, genisoimage -J -o ../a.iso .",
        "a.tar, tar -cf ../a.tar FILMS",
        "a.tgz, tar -czf ../a.tgz FILMS",
        "a.tar.bz2, tar -cjf ../a.tar.bz2 FILMS",
        "a.tar.xz, tar -cJf ../a.tar.xz --format=pax FILMS",
        "a.tar.Z, tar -cZf ../a.tar.Z FILMS",
        "a.7z, 7z a ../a.7z FILMS",
        "b.7z, 7z a -ms=off -m0=bzip2 ../b.7z FILMS"
    })
    void filesComeOutUnderTheirNames(String container, String commandLine) throws IOException {
        tool(commandLine);
        expectBothFilms(container);
    }

    @ParameterizedTest
    @CsvSource({"2352, 16", "2352, 24", "2448, 16", "2336, 8"})
    void everySectorSizeIsReadThroughItsCueSheet(int sectorBytes, int dataOffset) throws IOException {
        tool("genisoimage -J -o ../a.iso .");
        byte[] data = Files.readAllBytes(folder.resolve("a.iso"));
        byte[] header =
                Bytes.hex(dataOffset == 8 ? "" : "00FFFFFFFFFFFFFFFFFFFF00 000200 0" + (dataOffset == 24 ? 2 : 1));
        Bytes image = new Bytes();
        for (int at = 0; at < data.length; at += 2048) {
            image.add(new Bytes()
                    .add(header)
                    .padTo(dataOffset)
                    .add(Arrays.copyOfRange(data, at, at + 2048))
                    .padTo(sectorBytes)
                    .toArray());
        }
        Files.write(folder.resolve("my disc.bin"), image.toArray());
        Files.writeString(
                folder.resolve("a.cue"), "REM x\r\nFILE \"C:\\CD\\MY DISC.BIN\" BINARY\r\n  TRACK 01 MODE1/2352\r\n");
        expectBothFilms("a.cue");
        assertThat(Run.of("check", "--archives", folder).out())
                .contains("my disc.bin!/FILMS")
                .doesNotContain("a.cue");
    }

    @Test
    void aDiscOpensItsZipsKeepsItsOffsetsAndIsSearchedOutsideItsFiles() throws IOException {
        Files.write(folder.resolve("in/MORE.ZIP"), Archives.zip(Archives.SHRUNK, "Z.FLC", small));
        tool("genisoimage -o ../a.iso .");
        Path disc = folder.resolve("a.iso");
        long end = Files.size(disc);
        int offset = new String(Files.readAllBytes(disc), ISO_8859_1).indexOf(new String(large, 0, 200, ISO_8859_1));
        Files.write(disc, small, StandardOpenOption.APPEND);
        assertThat(Run.of("check", disc).lines())
                .map(line -> line.replace(disc + "!/", "").replace(": whole", ""))
                .containsExactly("FILMS/INTRO.FLC", "FILMS/THE_LONG.FLC", "MORE.ZIP!/Z.FLC", "@" + end);
        assertThat(Run.of("framemd5", disc + "!/@" + offset).hashes()).hasSize(30);
    }

    @Test
    void whatCannotBeUnpackedIsNamedWithAdvice() throws IOException {
        Files.write(folder.resolve("in/FILLER"), new byte[100_000]);
        tool("zip -q -0 -s 64k ../split.zip FILLER");
        tool("7z a -psecret -mhe ../locked.7z FILMS");
        Files.write(
                folder.resolve("a.lzh"),
                new Bytes().u16(30).text("-lh5-").padTo(99).toArray());
        Files.write(folder.resolve("a.arj"), new Bytes().u16(0xEA60).padTo(99).toArray());
        Files.writeString(folder.resolve("a.cue"), "FILE \"a.cue\" BINARY\nTRACK 01 MODE1/2352\n");
        Map.of(
                        "split.zip",
                        "split ZIP.*unpack",
                        "split.z01",
                        "split ZIP.*unpack",
                        "locked.7z",
                        "password.*unpack",
                        "a.lzh",
                        "LHA.*unpack",
                        "a.arj",
                        "ARJ.*unpack",
                        "a.cue",
                        "not beside it")
                .forEach((name, advice) ->
                        assertThat(Run.of("check", folder.resolve(name)).out()).containsPattern("refused.*" + advice));
    }

    @Test
    void aStoredFlicInWhatCannotBeUnpackedComesWithAdvice() throws IOException {
        Files.write(folder.resolve("in/FILLER"), new byte[100_000]);
        Files.write(folder.resolve("in/A.FLC"), small);
        Files.write(folder.resolve("in/Z.FLC"), small);
        tool("zip -q -0 -s 64k ../split.zip A.FLC FILLER Z.FLC");
        Files.write(
                folder.resolve("a.rar"),
                new Bytes().text("Rar!").padTo(99).add(small).toArray());
        Files.write(
                folder.resolve("a.lzh"),
                new Bytes().u16(30).text("-lh0-").padTo(99).add(small).toArray());
        Files.write(
                folder.resolve("a.arj"),
                new Bytes().u16(0xEA60).padTo(99).add(small).toArray());
        Map.of("split.zip", "split ZIP", "split.z01", "split ZIP", "a.rar", "RAR", "a.lzh", "LHA", "a.arj", "ARJ")
                .forEach((name, kind) -> {
                    Run run = Run.of("check", folder.resolve(name));
                    assertThat(run.status()).isZero();
                    assertThat(run.lines())
                            .singleElement()
                            .asString()
                            .contains(name + "!/@")
                            .endsWith("whole");
                    assertThat(run.err())
                            .contains(name + ": warning: ", kind, "FLICs may be missing; unpack it first.");
                });
    }

    @Test
    void whatCannotBeUnpackedIsNamedInsideAContainerOrAFolderToo() throws IOException {
        Files.write(
                folder.resolve("in/GAME.ARJ"), new Bytes().u16(0xEA60).padTo(99).toArray());
        Files.write(
                folder.resolve("in/MORE.RAR"),
                new Bytes().text("Rar!").padTo(99).toArray());
        tool("zip -q -r ../disc.zip FILMS GAME.ARJ MORE.RAR");
        tool("zip -q ../packed.zip GAME.ARJ");

        Run disc = Run.of("check", folder.resolve("disc.zip"));
        assertThat(disc.lines()).hasSize(2);
        assertThat(disc.err()).contains("GAME.ARJ (an ARJ archive) and 1 more archive", "unpack them first");
        Run packed = Run.of("check", folder.resolve("packed.zip"));
        assertThat(packed.out()).contains("refused", "GAME.ARJ (an ARJ archive)", "unpack it first");
        assertThat(packed.err()).isEmpty();
        assertThat(Run.of("check", "--archives", folder.resolve("in")).err())
                .contains("GAME.ARJ: warning: ", "MORE.RAR: warning: ");
    }

    @Test
    void aProgramThatOnlyKnowsTheMarkOfAZipsEndIsNoSplitZip() throws IOException {
        Path program = Files.write(
                folder.resolve("UNZIP.EXE"),
                new Bytes()
                        .text("MZ")
                        .add(small)
                        .text("PK\5\6")
                        .u16(7)
                        .padTo(small.length + 99)
                        .toArray());
        Run run = Run.of("check", program);
        assertThat(run.lines()).hasSize(1);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aCorrupt7zEntryIsNotCalledWhole() throws IOException {
        tool("7z a -mx0 ../a.7z FILMS/INTRO.FLC");
        byte[] archive = Files.readAllBytes(folder.resolve("a.7z"));
        archive[32 + 100] ^= 1;
        assertThat(Run.of("check", Files.write(folder.resolve("a.7z"), archive)).out())
                .contains("damaged");
    }

    @Test
    void aSelfExtractorsStoredFlicHidesNeitherItsPackedOnesNorItsProgramsOwn() throws IOException {
        tool("zip -q -r -n .FLC ../a.zip FILMS");
        Path program = Files.write(
                folder.resolve("SETUP.EXE"),
                new Bytes()
                        .text("MZ")
                        .padTo(9)
                        .add(small, Files.readAllBytes(folder.resolve("a.zip")))
                        .toArray());
        assertThat(Run.of("check", program).lines())
                .containsExactly(
                        program + "!/@9: whole",
                        program + "!/FILMS/INTRO.FLC: whole",
                        program + "!/" + LONG + ": whole");
    }

    @Test
    void aMacsZipHasUtf8NamesThatKeepTheirOldSpellingAndNoSecondFlic() throws IOException {
        Path zip = Files.write(
                folder.resolve("a.zip"),
                Archives.zip(
                        Archives.STORED,
                        "caf\u00C3\u00A9.flc",
                        small,
                        "__MACOSX/._caf\u00C3\u00A9.flc",
                        Bytes.hex("00051607")));
        assertThat(Run.of("check", zip).lines()).containsExactly(zip + "!/café.flc: whole");
        assertThat(Run.of("check", zip + "!/caf├⌐.flc").status()).isZero();
    }

    @Test
    void extractingStopsInTheMiddleOfUnpacking() throws IOException {
        Location entry =
                new EntryLocation(new DiskLocation(Files.write(folder.resolve("a.gz"), Archives.gzip(large))), "a");
        try (WritePolicy policy = new WritePolicy(any -> false)) {
            assertThatThrownBy(() -> Extraction.copy(entry, folder.resolve("out/a.flc"), policy, done -> {
                        throw new CancellationException();
                    }))
                    .isInstanceOf(CancellationException.class)
                    .hasStackTraceContaining("Unpacker.read");
        }
    }
}
