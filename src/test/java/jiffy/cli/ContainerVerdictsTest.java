package jiffy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import jiffy.fixture.Archives;
import jiffy.fixture.Bytes;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Containers that are cut off, locked or odd, as the usual archivers write them. */
@Tag("slow")
class ContainerVerdictsTest {
    @TempDir
    Path folder;

    private final byte[] film = TestAnimation.random(1, 40, 30, 5).flc().build();

    @BeforeEach
    void writeFiles() throws IOException {
        Files.createDirectory(folder.resolve("in"));
        Files.write(folder.resolve("in/a.flc"), film);
        Files.writeString(
                folder.resolve("in/notes.txt"),
                new Random(1).ints(9000).mapToObj(Integer::toHexString).collect(Collectors.joining()));
    }

    private Path pack(String name, String command) throws IOException {
        Requires.tool(command.split(" ")[0]);
        Processes.Result result = Processes.run(
                Processes.command(List.of(command.replace("OUT", "../" + name).split(" ")))
                        .directory(folder.resolve("in").toFile()));
        assertThat(result.status()).as(result.err()).isZero();
        return folder.resolve(name);
    }

    private static Path cutTo(Path file, double share) throws IOException {
        return Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) (share * Files.size(file))));
    }

    @ParameterizedTest
    @CsvSource({
        "a.tar, tar caf OUT a.flc notes.txt",
        "a.tar.gz, tar caf OUT a.flc notes.txt",
        "a.tar.xz, tar caf OUT a.flc notes.txt",
        "a.iso, genisoimage -quiet -no-pad -o OUT ."
    })
    void whatLiesBeforeACutIsWholeAndTheCutIsReported(String name, String command) throws IOException {
        Path archive = pack(name, command);
        assertThat(Run.of("check", archive).status()).isZero();
        Run run = Run.of("check", cutTo(archive, 0.7));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.lines()).singleElement().asString().endsWithIgnoringCase("a.flc: whole");
        assertThat(run.err()).contains("is cut off");
    }

    @Test
    void aFlicPastTheCutIsNotCalledEmpty() throws IOException {
        Files.write(folder.resolve("in/z.flc"), film);
        assertThat(Run.of("check", cutTo(pack("a.iso", "genisoimage -quiet -no-pad -o OUT ."), 0.7))
                        .out())
                .contains("Z.FLC: refused: The CD image is cut off before");
    }

    @Test
    void aLocked7zWritesNothingAndAnUnreadableBlockHidesNoOther() throws IOException {
        Run locked = Run.of("extract", pack("locked.7z", "7z a -psecret OUT a.flc"), "-o", folder.resolve("out"));
        assertThat(locked.err()).contains("password");
        assertThat(folder.resolve("out")).doesNotExist();
        Files.move(folder.resolve("in/a.flc"), folder.resolve("in/z.flc"));
        pack("mixed.7z", "7z a -m0=PPMd OUT notes.txt");
        Run mixed = Run.of("check", pack("mixed.7z", "7z a OUT z.flc"));
        assertThat(mixed.status()).isZero();
        assertThat(mixed.out()).contains("z.flc: whole");
        assertThat(mixed.err()).contains("notes.txt");
    }

    @Test
    void archivesThatCannotBeUnpackedAreNamedInsideAZip() throws IOException {
        byte[] program = new Bytes()
                .u8('M', 'Z')
                .padTo(5000)
                .add(Files.readAllBytes(pack("a.7z", "7z a OUT notes.txt")))
                .toArray();
        for (Object[] entry : new Object[][] {
            {"setup.exe", program},
            {"a.tar.zst", new Bytes().u32(0xFD2FB528).padTo(50).toArray()}
        }) {
            Path zip = Files.write(
                    folder.resolve("a.zip"), Archives.zip(Archives.STORED, "a.flc", film, entry[0], entry[1]));
            assertThat(Run.of("check", zip).err()).contains("cannot unpack " + entry[0]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " -C 0,5000"})
    void aDataTrackIsFoundAfterMusicHoweverItCountsItsSectors(String session) throws IOException {
        byte[] track = Archives.rawCd(Files.readAllBytes(pack("a.iso", "genisoimage -quiet" + session + " -o OUT .")));
        Path disc = Files.write(
                folder.resolve("a.bin"),
                new Bytes().padTo(700 * 2352).add(track).toArray());
        assertThat(Run.of("check", disc)).isEqualTo(new Run(0, disc + "!/A.FLC: whole\n", ""));
    }

    @Test
    void aDirectoryThatHoldsItselfIsReadOnce() throws IOException {
        Files.createDirectory(folder.resolve("in/loop"));
        byte[] disc = Files.readAllBytes(pack("a.iso", "genisoimage -quiet -o OUT ."));
        int record = new String(disc, ISO_8859_1).lastIndexOf("\4LOOP") - 32;
        System.arraycopy(disc, 16 * 2048 + 158, disc, record + 2, 8);
        assertThat(Run.of("check", Files.write(folder.resolve("a.iso"), disc)).lines())
                .hasSize(1);
    }
}
