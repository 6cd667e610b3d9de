package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import jiffy.files.archive.ArchiveFolder;
import jiffy.files.location.Location;
import jiffy.files.location.StandardInput;
import jiffy.fixture.Archives;
import jiffy.fixture.Bytes;
import jiffy.fixture.Corruption;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.io.source.ByteSource;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersTest {
    @TempDir
    Path folder;

    private final byte[] flic = Samples.FILM.flc().build();

    private Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    private List<String> hashesOf(byte[] file) throws IOException {
        return Run.of("framemd5", write("plain.dat", file)).hashes();
    }

    @ParameterizedTest
    @ValueSource(ints = {Archives.STORED, Archives.SHRUNK, Archives.IMPLODED})
    void aDosZipIsReadWhateverItsMethodAndItsNamesAreCodePage437(int method) throws IOException {
        Path zip = write("game.zip", Archives.zip(method, "README", new byte[9], "ART\\CAF\u0090.DAT", flic));
        assertThat(Run.of("check", zip).lines()).containsExactly(zip + "!/ART/CAFÉ.DAT: whole");
        assertThat(Run.of("framemd5", zip + "!/art/café.dat").hashes()).isEqualTo(hashesOf(flic));
    }

    @Test
    void containersNestAndEveryPrintedAddressIsAccepted() throws IOException {
        Path zip = write("a.zip", Archives.all().get("nested.zip"));
        List<String> lines = Run.of("check", zip).lines();
        assertThat(lines)
                .containsExactly(
                        zip + "!/in.gz!/in!/@77: whole", zip + "!/in.gz!/in!/@" + (77 + flic.length) + ": whole");
        assertThat(Run.of("framemd5", lines.get(1).replace(": whole", "")).hashes())
                .isEqualTo(hashesOf(Samples.bullfrog()));
        assertThat(Run.piping(Files.readAllBytes(zip), new ByteArrayOutputStream(), "check", "-!/in.gz!/in!/@77")
                        .status())
                .isZero();
    }

    @Property(seed = "70", tries = 40)
    void aFlicIsFoundAtAnyOffsetAndEndsWhereItsFramesDo(
            @ForAll @IntRange(min = -12, max = 12) int nearBlockEnd, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] before = new byte[256 * 1024 - 6 + nearBlockEnd];
        random.nextBytes(before);
        byte[] ringless = Arrays.copyOf(flic, Samples.FILM.flc().offsetOf(6));
        byte[] headerAlone = Arrays.copyOf(flic, 128);
        Location file = new StandardInput(new ByteArrayInputStream(new Bytes()
                .add(before, ringless, headerAlone, new byte[3], flic, before)
                .toArray()));
        List<byte[]> found = new ArrayList<>();
        for (Location entry : new ArchiveFolder(file).files()) {
            try (ByteSource source = entry.open()) {
                found.add(source.read(0, Integer.MAX_VALUE));
            }
        }
        assertThat(found).containsExactly(ringless, flic);
    }

    @Test
    void aRawCdImageAndASelfExtractorGiveTheirFlicsWhole() throws IOException {
        byte[] large = TestAnimation.random(1, 200, 100, 30).flc().build();
        Path image = write(
                "disc.bin", Archives.rawCd(new Bytes().padTo(5000).add(large).toArray()));
        Path program = write(
                "setup.exe",
                new Bytes()
                        .text("MZ")
                        .padTo(300)
                        .add(Archives.zip(Archives.SHRUNK, "A.FLC", flic))
                        .toArray());
        assertThat(Run.of("extract", image, program, "-o", folder.resolve("out"))
                        .status())
                .isZero();
        assertThat(folder.resolve("out/disc-5000.flc")).hasBinaryContent(large);
        assertThat(folder.resolve("out/A.FLC")).hasBinaryContent(flic);
    }

    @Test
    void extractingStaysInItsFolderKeepsNamesApartAndReplacesOnlyByForce() throws IOException {
        Path zip = write(
                "a.zip",
                Archives.zip(
                        Archives.STORED,
                        "../../UP.FLC",
                        flic,
                        "C:\\up.flc",
                        Samples.bullfrog(),
                        "/etc/x.flc",
                        flic,
                        "/etc/x.flc",
                        flic));
        Path out = folder.resolve("a/b");
        assertThat(Run.of("extract", zip, "-o", out).status()).isZero();
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> folder.relativize(file).toString().replace('\\', '/')))
                    .containsExactlyInAnyOrder(
                            "a.zip", "a/b/UP.FLC", "a/b/up.2.flc", "a/b/etc/x.flc", "a/b/etc/x (2).flc");
        }
        assertThat(Run.of("extract", zip, "-o", out).err()).hasLineCount(4).contains("--force");
        assertThat(Run.of("extract", zip, "-o", out, "--force").status()).isZero();
    }

    @Test
    void aFolderSearchEntersContainersOnlyOnRequest() throws IOException {
        write("shelf/a.zip", Archives.zip(Archives.STORED, "D/IN.FLC", flic));
        write("shelf/b.flc", flic);
        write("shelf/notes.txt", new byte[9]);
        assertThat(Run.of("check", folder.resolve("shelf")).lines()).hasSize(1);
        assertThat(Run.of("export", "--archives", folder.resolve("shelf"), "-o", folder.resolve("out"), "--format=gif")
                        .lines())
                .hasSize(2);
        assertThat(folder.resolve("out/D/IN.gif")).exists();
    }

    @Test
    void aWrongChecksumOrACutStreamIsDamage() throws IOException {
        byte[] zip = Archives.zip(Archives.STORED, "A.FLC", flic);
        zip[400] ^= 1;
        byte[] gzip = Archives.gzip(flic);
        assertThat(Run.of("check", write("a.zip", zip), write("b.gz", Arrays.copyOf(gzip, gzip.length - 4)))
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("damaged", "checksum"),
                        line -> assertThat(line).contains("damaged", "cut off"));
        assertThat(Run.of("extract", folder.resolve("a.zip"), "-o", folder.resolve("out"))
                        .status())
                .isEqualTo(3);
    }

    @Test
    void whatCannotBeReadOrPassesALimitIsRefusedWithItsCause() throws IOException {
        byte[] zip = Archives.zip(Archives.STORED, "A.FLC", flic);
        int directory = 35 + flic.length;
        byte[] deep = flic;
        for (int depth = 0; depth < 5; depth++) {
            deep = Archives.gzip(deep);
        }
        Map<String, byte[]> files = Map.of(
                "cut off", Arrays.copyOf(zip, 900),
                "password", Bytes.patched(zip, directory + 8, new Bytes().u16(1)),
                "method 14", Archives.zip(14, "A.FLC", flic),
                "2 GiB", Bytes.patched(zip, directory + 24, new Bytes().u32(3L << 30)),
                "50,000", Bytes.patched(zip, zip.length - 12, new Bytes().u16(50_001)),
                "limit of 4", deep,
                "holds no FLIC", Archives.zip(Archives.STORED, "A.TXT", new byte[9]));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Run run = Run.of("check", write(file.getKey().hashCode() + ".zip", file.getValue()));
            assertThat(run.status()).as(file.getKey()).isEqualTo(1);
            assertThat(run.out()).hasLineCount(1).contains("refused", file.getKey());
        }
    }

    @Property(seed = "70", tries = 600)
    void aCorruptContainerGetsAVerdictAndNoInternalError(@ForAll long seed) {
        Random random = new Random(seed);
        List<byte[]> all = List.copyOf(new TreeMap<>(Archives.all()).values());
        Run run = Run.piping(
                Corruption.of(all.get(random.nextInt(all.size())), random), new ByteArrayOutputStream(), "check", "-");
        assertThat(run.out()).isNotEmpty().doesNotContain("internal error");
    }

    @ParameterizedTest
    @CsvSource({
        "43464F00, Chewy",
        "56312E3300, Little Big",
        "B44CCD219D89646C7A, DIET",
        "000000003412, Conquest Earth",
        "474946383961, a GIF",
        "89504E47, a PNG",
        "534D4B32, Smacker",
        "524946460000000041564920, no FLIC track"
    })
    void relativesAndMisnamedFilesAreRefusedByName(String start, String words) throws IOException {
        assertThat(Run.of("check", write("a.flc", Arrays.copyOf(Bytes.hex(start), 200)))
                        .out())
                .contains("refused", words, "; ");
    }
}
