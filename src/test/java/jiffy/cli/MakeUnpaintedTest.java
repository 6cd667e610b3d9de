package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.files.disk.DiskLocation;
import jiffy.fixture.Decoded;
import jiffy.fixture.Games;
import jiffy.fixture.Pictures;
import jiffy.fixture.TestAnimation;
import jiffy.vga.Framebuffer;
import jiffy.write.make.InputKinds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What was not painted comes back as it was, whatever a paint program or a user did to the files. */
class MakeUnpaintedTest {
    @TempDir
    Path folder;

    private Run last;

    private Path write(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    private Path make(Object... arguments) {
        Path out = folder.resolve("out.flc");
        last = Run.of(Stream.concat(Stream.of("make", "--force", "-o", out), Stream.of(arguments))
                .toArray());
        assertThat(last.status()).as(last.err()).isZero();
        return out;
    }

    private byte[] cameBack(TestAnimation film, byte[] painted) throws IOException {
        Path picture = Pictures.write(
                folder.resolve("in"),
                List.of(Pictures.indexed(
                        film.width(), painted, film.frames().get(0).palette())));
        return Decoded.indices(make(picture, "--like", write("a.flc", film.flc().build())))
                .get(0);
    }

    @Test
    void twinsThatGaveWayComeBackAndAStrokeInATwinStays() throws IOException {
        TestAnimation film = TestAnimation.cycling(200, 200, 1);
        byte[] flattened = film.pixels(0).clone();
        IntStream.range(0, flattened.length).forEach(i -> flattened[i] %= 4);
        assertThat(cameBack(film, flattened)).isEqualTo(film.pixels(0));

        byte[] stroked = film.pixels(0).clone();
        stroked[100 * 200 + 100] = 99;
        stroked[4] = 0;
        stroked[16] = 4;
        byte[] expected = stroked.clone();
        // Only the first of these two lies near the stroke.
        stroked[101 * 200 + 101] = 1;
        expected[4] = 4;
        assertThat(cameBack(film, stroked)).isEqualTo(expected);

        byte[] onPurpose = film.pixels(0).clone();
        Arrays.fill(onPurpose, 20_000, 20_100, (byte) 1);
        assertThat(cameBack(film, onPurpose)).isEqualTo(onPurpose);
    }

    @Test
    void picturesAreHeldAgainstTheirOwnFramesAfterOneIsDeletedOrCopied() throws IOException {
        TestAnimation film = TestAnimation.cycling(16, 4, 4);
        Path original = write("a.flc", film.flc().build());
        Path pictures = Files.createDirectory(folder.resolve("p"));
        Run.of("export", original, "-o", pictures.resolve("f.png"));
        Files.delete(pictures.resolve("f-0000.png"));
        Pictures.repaintAsColours(pictures.resolve("f-0001.png"), (argb, width) -> {});
        Pictures.repaintAsColours(
                pictures.resolve("f-0002.png"), (argb, width) -> argb[0] = TestAnimation.colourOf(99));
        Files.copy(pictures.resolve("f-0003.png"), pictures.resolve("f-0003 copy.png"));
        Files.copy(pictures.resolve("f-0001.png"), pictures.resolve("f-0009.png"));
        Path out = make(pictures, "--like", original);
        assertThat(last.err()).contains("5 pictures", "4 frames", "f-0003 copy.png");
        assertThat(Decoded.of(Files.readAllBytes(out)).delays())
                .extracting(delay -> delay.micros() / 1000)
                .containsExactly(20L, 30L, 40L, 40L, 20L);
        assertThat(Decoded.indices(out).get(0)).isEqualTo(film.pixels(0));
        assertThat(Decoded.palettes(out).get(0)).isEqualTo(film.frames().get(1).palette());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void paintNeverLandsOnTheEntryThatTheGameDoesNotDraw(boolean indexed) throws IOException {
        TestAnimation unit = Games.onBackground(8, 8, 1);
        int[] palette = unit.frames().get(0).palette();
        palette[224] = Framebuffer.OPAQUE;
        unit.pixels(0)[62] = (byte) 224;
        Path original = write("unit.flc", Games.sprite(unit, 1, 240, 70, 55).build());
        byte[] painted = unit.pixels(0).clone();
        painted[63] = (byte) 224;
        Path pictures = Pictures.write(folder.resolve("in"), List.of(Pictures.indexed(8, painted, palette)));
        if (!indexed) {
            Pictures.repaintAsColours(pictures.resolve("0.png"), (argb, width) -> {});
        }
        Path out = make(pictures, "--like", original);
        byte[] indices = Decoded.indices(out).get(0);
        assertThat(indices[62] & 0xFF).isEqualTo(224);
        assertThat(indices[63] & 0xFF).isBetween(64, 223);
        assertThat(Decoded.palettes(out).get(0)[indices[63] & 0xFF]).isEqualTo(Framebuffer.OPAQUE);
    }

    @Test
    void picturesInTheirTrueShapeComeBackExactly() throws IOException {
        TestAnimation film = TestAnimation.random(3, 320, 200, 2).inSixBits();
        Path original = write("a.fli", film.fli().build());
        Path pictures = Files.createDirectory(folder.resolve("p"));
        Run.of("export", original, "--true-shape", "-o", pictures.resolve("f.png"));
        assertThat(Decoded.indices(make(pictures, "--like", original))).containsExactly(film.pixels(0), film.pixels(1));
        assertThat(Decoded.indices(make(pictures, "--like", original, "--size", "320x200")))
                .containsExactly(film.pixels(0), film.pixels(1));
    }

    @Test
    void aUnitIsShrunkByWhatItsIndicesMean() throws IOException {
        TestAnimation unit = TestAnimation.counting(12, 2, 1);
        int[] row = {255, 255, 255, 100, 100, 100, 5, 5, 240, 240, 240, 255};
        IntStream.range(0, 24).forEach(i -> unit.pixels(0)[i] = (byte) row[i % 12]);
        Path out = make(write("unit.flc", Games.sprite(unit, 1, 240, 70, 55).build()), "--size", "6x1");
        assertThat(Decoded.indices(out).get(0)).containsExactly(255, 100, 100, 5, 240, 247);
    }

    @Test
    void aFolderOrAFlicForEachDirectionBecomesAUnitWithItsShadow() throws IOException {
        List<String> order = List.of("SW", "S", "SE", "E", "NE", "N", "NW", "W");
        List<Object> flics = new ArrayList<>(List.of("--form", "civ3-unit"));
        for (String direction : order.stream().sorted().toList()) {
            int[] render = {TestAnimation.colourOf(order.indexOf(direction)), 0x70000000, 0};
            Path pictures = Pictures.write(folder.resolve("renders/run" + direction), 3, List.of(render, render));
            flics.add(folder.resolve("run-" + direction + ".flc"));
            Run.of("make", pictures, "-o", flics.get(flics.size() - 1));
        }
        int[] expected = IntStream.range(0, 16)
                .map(frame -> TestAnimation.colourOf(frame / 2))
                .toArray();
        Path out = make(folder.resolve("renders"), "--form", "civ3-unit");
        assertThat(Decoded.indices(out).get(0)).endsWith(248, 255);
        assertThat(Decoded.of(Files.readAllBytes(out)).pictures().stream()
                        .mapToInt(picture -> picture[0])
                        .toArray())
                .isEqualTo(expected);
        assertThat(InputKinds.areOnlyInputs(List.of(new DiskLocation(folder.resolve("renders")))))
                .isTrue();
        out = make(flics.toArray());
        assertThat(Decoded.of(Files.readAllBytes(out)).pictures().stream()
                        .mapToInt(picture -> picture[0])
                        .toArray())
                .isEqualTo(expected);
    }

    @Test
    void aPaletteThatStopsTheCyclingSaysSo() throws IOException {
        Path palette = Files.writeString(folder.resolve("p.gpl"), "GIMP Palette\n1 2 3\n");
        Path cycling = write("a.flc", TestAnimation.cycling(8, 1, 4).flc().build());
        Path still = write("b.flc", TestAnimation.counting(8, 2, 4).flc().build());
        assertThat(Run.of("export", cycling, "--palette", palette, "-o", folder.resolve("a.apng"))
                        .err())
                .contains("cycling");
        assertThat(Run.of("export", still, "--palette", palette, "-o", folder.resolve("b.apng"))
                        .err())
                .isEmpty();
    }

    @Test
    void onlyAFilmWithOnePaletteIsSaidToHaveOne() throws IOException {
        int[] noise = new Random(1)
                .ints(1024)
                .map(colour -> colour | Framebuffer.OPAQUE)
                .toArray();
        int[] plain =
                IntStream.range(0, 1024).map(i -> TestAnimation.colourOf(i % 9)).toArray();
        make(Pictures.write(folder.resolve("a"), 32, List.of(noise, plain)));
        assertThat(last.err()).contains("palettes of their own").doesNotContain("one palette");
        make(Pictures.write(folder.resolve("b"), 32, List.of(noise, noise)));
        assertThat(last.err()).contains("one palette");
    }

    @Test
    void aLongFliAndADamagedInputAreSaid() throws IOException {
        TestAnimation.Frame frame = TestAnimation.counting(320, 200, 1).frames().get(0);
        byte[] film = new TestAnimation(320, 200, Collections.nCopies(4001, frame))
                .flc()
                .build();
        assertThat(Run.of("make", write("a.flc", film), "-o", folder.resolve("a.fli"))
                        .err())
                .contains("4,000");
        assertThat(Run.of("make", write("cut.flc", Arrays.copyOf(film, 3000)), "-o", folder.resolve("b.flc"))
                        .status())
                .isEqualTo(3);
    }
}
