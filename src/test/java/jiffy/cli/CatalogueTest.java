package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import jiffy.batch.Input;
import jiffy.files.disk.DiskFolder;
import jiffy.files.disk.DiskLocation;
import jiffy.fixture.Archives;
import jiffy.fixture.Chromium;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import jiffy.write.catalogue.CatalogueTable;
import jiffy.write.catalogue.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
    private static final TestAnimation FILM = TestAnimation.random(5, 32, 20, 4).inSixBits();

    @TempDir
    Path folder;

    private Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    private static List<String> column(Run run, int column) {
        return run.lines().stream()
                .skip(1)
                .map(line -> line.split(",", -1)[column])
                .toList();
    }

    @Test
    void twinsHaveTheSamePicturesInTheSameOrderHoweverTheyAreCoded() throws IOException, NoSuchAlgorithmException {
        List<TestAnimation.Frame> frames = FILM.frames();
        List<TestAnimation.Frame> mirrored = frames.stream()
                .map(frame -> {
                    byte[] pixels = frame.pixels().clone();
                    IntStream.range(0, pixels.length).forEach(i -> pixels[i] = (byte) ~pixels[i]);
                    return new TestAnimation.Frame(
                            pixels,
                            IntStream.range(0, 256)
                                    .map(i -> frame.palette()[255 - i])
                                    .toArray(),
                            500);
                })
                .toList();
        TestAnimation onePixel = TestAnimation.random(5, 32, 20, 4).inSixBits();
        onePixel.pixels(3)[639]++;
        byte[] first = FILM.flc().build();
        String original = write("a.flc", first).toString();
        write("b.zip", Archives.zip(Archives.STORED, "B.FLI", FILM.fli().build()));
        write("c.flc", new TestAnimation(32, 20, mirrored).uncompressed().build());
        write(
                "d.flc",
                new TestAnimation(32, 20, List.of(frames.get(0), frames.get(3), frames.get(1), frames.get(2)))
                        .flc()
                        .build());
        write("e.flc", onePixel.flc().build());
        Run run = Run.of("catalogue", folder, "-o", "-");
        assertThat(run.status()).isZero();
        assertThat(run.lines().get(0))
                .isEqualTo("address,outcome,dialect,width,height,depth,frames,seconds,bytes,sha256,same_as,problem");
        assertThat(column(run, 10)).containsExactly("", original, original, "", "");
        assertThat(run.lines().get(1))
                .contains(
                        ",32,20,8,4,",
                        "," + first.length + ","
                                + HexFormat.of()
                                        .formatHex(MessageDigest.getInstance("SHA-256")
                                                .digest(first)));
        assertThat(Run.of("info", "--json", original).json(0).get("bytes").getAsInt())
                .isEqualTo(first.length);
    }

    @Test
    void theStatusIsChecksAndAnEarlierCatalogueIsReplacedOnlyWithForce() throws IOException {
        byte[] whole = FILM.flc().build();
        Path cut = write("in/cut.flc", Arrays.copyOf(whole, whole.length * 3 / 4));
        Path out = folder.resolve("in/out");
        assertThat(Run.of("catalogue", cut.getParent(), "-o", out).status()).isEqualTo(3);
        List<Path> pictures = DiskFolder.entries(out.resolve("catalogue-pictures"));
        write("in/cut.flc", TestAnimation.counting(8, 8, 3).flc().build());
        write("in/empty.flc", new byte[0]);
        assertThat(Run.of("catalogue", cut.getParent(), "-o", out).err()).contains("--force");
        assertThat(out.resolve("catalogue.csv")).content().contains(",damaged,");
        assertThat(Run.of("catalogue", cut.getParent(), "-o", out, "--force").status())
                .isEqualTo(1);
        assertThat(out.resolve("catalogue.csv"))
                .content()
                .contains(",whole,", ",refused,")
                .hasLineCount(3);
        assertThat(DiskFolder.entries(out.resolve("catalogue-pictures")))
                .hasSize(2)
                .doesNotContainAnyElementsOf(pictures);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "=1+1.flc|./=1+1.flc,",
                "@a,b.flc|\"./@a,b.flc\",",
                "007|./007,",
                "a;=b.flc|\"a;=b.flc\",",
                "2024/a.flc|2024/a.flc,"
            })
    void aNameStaysTextInASpreadsheet(String name, String start) {
        Input input = new Input(name, new DiskLocation(folder), null, false);
        assertThat(new CatalogueTable().add(Entry.refused(input, "No.")).text()).startsWith(start);
    }

    @Test
    void chromiumFiltersAndPlaysThePageAndNamesStayText() throws IOException {
        Requires.linux();
        String hostile = "<img src=x onerror=document.write(1)>\" #%41?&amp;.flc";
        byte[] other = TestAnimation.counting(32, 20, 9).flc().build();
        Path first = write("in/" + hostile, FILM.flc().build());
        write(
                "in/b.zip",
                Archives.zip(Archives.STORED, "caf\u0082.fli", FILM.fli().build()));
        write("in/cut.flc", Arrays.copyOf(other, other.length * 4 / 5));
        Run.of("catalogue", folder.resolve("in"), "-o", folder.resolve("out"));
        List<String> seen = Chromium.use(folder.resolve("out/index.html"));
        assertThat(seen).startsWith(hostile + ",café.fli,cut.flc", "café.fli", "cut.flc", hostile + ",café.fli", "gif");
        assertThat(Path.of(URI.create(seen.get(5)))).isEqualTo(first);
    }

    @Test
    void aFilmThatIsBlackUntilItsLastThirdGetsAPicture() throws IOException {
        List<TestAnimation.Frame> frames =
                new ArrayList<>(Collections.nCopies(9, new TestAnimation.Frame(FILM.pixels(0), new int[256], 0)));
        frames.addAll(FILM.frames());
        write("in/dark.flc", new TestAnimation(32, 20, frames).flc().build());
        write("in/other.flc", FILM.flc().build());
        assertThat(Run.of("thumbnail", folder.resolve("in"), "-o", folder.resolve("out"))
                        .status())
                .isZero();
        assertThat(folder.resolve("out/other.png")).exists();
        assertThat(coloursIn(folder.resolve("out/dark.png"))).isGreaterThan(5);

        Run.of("catalogue", folder.resolve("in/dark.flc"), "-o", folder.resolve("page"));
        assertThat(DiskFolder.entries(folder.resolve("page/catalogue-pictures")))
                .filteredOn(picture -> picture.toString().endsWith(".png"))
                .singleElement()
                .satisfies(still -> assertThat(coloursIn(still)).isGreaterThan(5));
    }

    private static long coloursIn(Path picture) throws IOException {
        return IntStream.of(ImageIO.read(picture.toFile()).getRGB(0, 0, 32, 20, null, 0, 32))
                .distinct()
                .count();
    }
}
