package jiffy.write.repaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.fixture.Decoded;
import jiffy.fixture.Pictures;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.io.staging.WritePolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepaintFolderTest {
    @TempDir
    Path root;

    private RepaintFolder create(Location file) throws IOException {
        try (WritePolicy policy = new WritePolicy(any -> false)) {
            return RepaintFolder.create(
                    root.resolve("repaints"), file, RepaintFolder.Look.AS_STORED, policy, done -> {});
        }
    }

    private Location write(TestAnimation film) throws IOException {
        return new DiskLocation(Files.write(root.resolve("a.flc"), film.flc().build()));
    }

    private static Path rebuilt(RepaintFolder folder) throws IOException {
        assertThat(folder.rebuild(done -> {}).losses()).isEmpty();
        return folder.repainted().file().orElseThrow();
    }

    @Test
    void cyclingColoursGoOutAsStoredIndicesAndAStrokeInOneOfThemCyclesToo() throws IOException {
        Path demo = Path.of("assets/demos/moonrise.fli");
        List<int[]> palettes = Decoded.palettes(demo);
        int[] first = palettes.get(0);
        int cycling = IntStream.range(0, 256)
                .filter(i -> first[i] != palettes.get(9)[i]
                        && Arrays.stream(first)
                                        .filter(colour -> colour == first[i])
                                        .count()
                                == 1)
                .findFirst()
                .orElseThrow();
        RepaintFolder folder = create(new DiskLocation(demo));
        assertThat(ImageIO.read(folder.pictureOf(0).toFile()).getRaster().getDataElements(320, 0, 320, 200, null))
                .isEqualTo(Decoded.indices(demo).get(1));
        Pictures.repaintAsColours(folder.pictureOf(0), (argb, width) -> argb[320] = first[cycling]);
        List<byte[]> expected = Decoded.indices(demo);
        expected.get(1)[0] = (byte) cycling;
        assertThat(Decoded.indices(rebuilt(folder))).containsExactlyElementsOf(expected);
        assertThat(Decoded.palettes(rebuilt(folder))).containsExactlyElementsOf(palettes);
    }

    @Test
    void anEditedColourCyclesInPlaceOfTheOldOne() throws IOException {
        TestAnimation still = TestAnimation.counting(3, 1, 1);
        List<TestAnimation.Frame> frames = new ArrayList<>();
        for (int turn = 0; turn < 3; turn++) {
            int[] palette = still.frames().get(0).palette().clone();
            for (int entry = 0; entry < 3; entry++) {
                palette[entry] = TestAnimation.colourOf((entry + turn) % 3);
            }
            frames.add(new TestAnimation.Frame(new byte[] {0, 1, 2}, palette, 0));
        }
        RepaintFolder folder = create(write(new TestAnimation(3, 1, frames)));
        int[] edited = frames.get(0).palette().clone();
        edited[0] = -1;
        ImageIO.write(
                Pictures.indexed(6, new byte[] {0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 0, 0}, edited),
                "png",
                folder.pictureOf(0).toFile());
        assertThat(Decoded.palettes(rebuilt(folder)))
                .extracting(palette -> IntStream.range(0, 3)
                        .filter(entry -> palette[entry] == -1)
                        .sum())
                .containsExactly(0, 2, 1);
    }

    @Test
    void aFadeFromBlackIsPaintedInItsTrueColours() throws IOException {
        TestAnimation lit = TestAnimation.counting(4, 4, 1);
        int[] black = new int[256];
        Arrays.fill(black, 0xFF000000);
        Location file = write(new TestAnimation(
                4,
                4,
                List.of(
                        new TestAnimation.Frame(lit.pixels(0), black, 0),
                        lit.frames().get(0))));
        RepaintFolder folder = create(file);
        assertThat(ImageIO.read(folder.pictureOf(0).toFile()).getRGB(7, 3)).isEqualTo(TestAnimation.colourOf(1));
        assertThat(Decoded.indices(rebuilt(folder))).containsExactly(lit.pixels(0), lit.pixels(0));
    }

    @Test
    void aLongAnimationGoesOutAsNumberedPictures() throws IOException {
        TestAnimation film = TestAnimation.counting(2048, 2048, 5);
        RepaintFolder folder = create(write(film));
        assertThat(folder.pictureOf(3)).hasFileName("a-0003.png");
        List<String> before = folder.version();
        Files.copy(folder.pictureOf(0), folder.pictureOf(3), StandardCopyOption.REPLACE_EXISTING);
        assertThat(folder.version()).isNotEqualTo(before);
        assertThat(Arrays.equals(Decoded.indices(rebuilt(folder)).get(3), film.pixels(0)))
                .isTrue();
    }

    @Test
    void startingAfreshKeepsTheOldPaintingAndEachFileFindsItsOwn() throws IOException {
        Location file = write(Samples.FILM);
        Location namesake = new DiskLocation(Files.copy(
                root.resolve("a.flc"),
                Files.createDirectory(root.resolve("other")).resolve("a.flc")));
        RepaintFolder first = create(file);
        RepaintFolder second = create(file);
        assertThat(RepaintFolder.find(root.resolve("repaints"), namesake)).isEmpty();
        create(namesake);
        assertThat(RepaintFolder.find(root.resolve("repaints"), file)).contains(second);
        assertThat(first.pictureOf(0)).isNotEqualTo(second.pictureOf(0)).exists();
    }

    @Test
    void replacingKeepsEveryEarlierFile() throws IOException {
        Path original = Files.writeString(root.resolve("a.flc"), "first");
        for (String content : List.of("second", "third")) {
            Replacement.replace(
                    original, new DiskLocation(Files.writeString(root.resolve("new"), content)), done -> {});
        }
        assertThat(original).hasContent("third");
        assertThat(root.resolve("a.flc.bak")).hasContent("first");
        assertThat(root.resolve("a.flc.2.bak")).hasContent("second");
    }

    /** That release wrote the folder for a film whose colours cycle. One pixel of frame 1 has been painted since. */
    @Test
    void aFolderOfRelease120IsFoundAndGoesOn() throws IOException {
        Requires.linux();
        Path released = Path.of("src/test/resources/released/repaints-1.2.0");
        try (Stream<Path> all = Files.walk(released)) {
            for (Path each : all.skip(1).toList()) {
                Files.copy(each, root.resolve(released.relativize(each)));
            }
        }
        RepaintFolder folder = RepaintFolder.find(root, new DiskLocation(Path.of("/films/cycle.flc")))
                .orElseThrow();
        Path original = root.resolve("cycle/original/cycle.flc");
        List<byte[]> expected = Decoded.indices(original);
        expected.get(1)[4] = 2;
        assertThat(Decoded.indices(rebuilt(folder))).containsExactlyElementsOf(expected);
        assertThat(Decoded.palettes(rebuilt(folder))).containsExactlyElementsOf(Decoded.palettes(original));
    }

    @Test
    void aSaveInPlaceThatKeepsTheSizeIsANewVersion() throws IOException {
        RepaintFolder folder = create(write(Samples.FILM));
        List<String> before = folder.version();
        Files.setLastModifiedTime(folder.pictureOf(0), FileTime.fromMillis(0));
        assertThat(folder.version()).isNotEqualTo(before);
    }

    @Test
    void aNewSceneInTheSameColoursIsPaintedInItsOwnPalette() throws IOException {
        TestAnimation film = TestAnimation.cycling(8, 1, 2);
        Arrays.fill(film.pixels(1), (byte) 1);
        assertThat(ImageIO.read(create(write(film)).pictureOf(0).toFile()).getRGB(8, 0))
                .isEqualTo(film.frames().get(1).palette()[1]);
    }

    @Test
    void onlyAnotherProgramsChangeOutdatesARepaint() throws IOException {
        Location file = write(TestAnimation.counting(4, 4, 2));
        RepaintFolder folder = create(file);
        Pictures.repaintAsColours(folder.pictureOf(0), (argb, width) -> argb[0] = -1);
        Files.copy(rebuilt(folder), root.resolve("a.flc"), StandardCopyOption.REPLACE_EXISTING);
        folder.noteSaved();
        Pictures.repaintAsColours(folder.pictureOf(0), (argb, width) -> argb[1] = -1);
        rebuilt(folder);
        assertThat(folder.isOutdatedBy(file)).isFalse();
        assertThat(folder.isOutdatedBy(write(TestAnimation.counting(4, 4, 3)))).isTrue();
    }
}
