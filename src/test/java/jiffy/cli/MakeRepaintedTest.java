package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jiffy.engine.Animation;
import jiffy.files.disk.DiskLocation;
import jiffy.fixture.Decoded;
import jiffy.fixture.Games;
import jiffy.fixture.Pictures;
import jiffy.fixture.TestAnimation;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.io.staging.WritePolicy;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.form.Sprite;
import jiffy.write.export.Export;
import jiffy.write.export.ExportFormat;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportTiming;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What was not painted keeps its index, whatever the paint program did to the picture. */
class MakeRepaintedTest {
    private static final int WIDTH = 16;
    private static final int SHEET_WIDTH = 2 * WIDTH;

    /** The first pixels of each frame. The civilisation's 5 and the shadow's 250 have the colours of 100 and 101. */
    private static final byte[] FIGURE = {5, 5, 100, 101, (byte) 250, (byte) 241, (byte) 230, 70, 20, 71};

    @TempDir
    Path folder;

    private final TestAnimation film = TestAnimation.counting(WIDTH, 4, 16);
    private final int[] palette = film.frames().get(0).palette();
    private Path unit;
    private Path json;
    private Path png;
    private Path out;
    private Run last;

    @BeforeEach
    void writeUnit() throws IOException {
        palette[5] = palette[100];
        palette[250] = palette[101];
        for (int frame = 0; frame < 16; frame++) {
            Arrays.fill(film.pixels(frame), (byte) 255);
            System.arraycopy(FIGURE, 0, film.pixels(frame), 0, FIGURE.length);
            film.pixels(frame)[WIDTH + frame] = (byte) (110 + frame);
        }
        unit = Files.write(
                folder.resolve("unit.flc"), Games.sprite(film, 8, 240, 70, 55).build());
        json = folder.resolve("s.json");
        png = folder.resolve("s.png");
        out = folder.resolve("out.flc");
    }

    private Run export(Object... flags) {
        return Run.of(Stream.concat(Stream.of("export", unit, "-o", json, "--force"), Stream.of(flags))
                .toArray());
    }

    private List<byte[]> make(Object... arguments) throws IOException {
        last = Run.of(Stream.concat(Stream.of("make", "-o", out, "--force"), Stream.of(arguments))
                .toArray());
        assertThat(last.status()).as(last.err()).isZero();
        return Decoded.indices(out);
    }

    private void expectOriginal(Object... arguments) throws IOException {
        assertThat(make(arguments)).containsExactlyElementsOf(Decoded.indices(unit));
        assertThat(Decoded.palettes(out)).containsExactlyElementsOf(Decoded.palettes(unit));
        assertThat(spriteOf(out)).isEqualTo(spriteOf(unit));
    }

    private static Sprite spriteOf(Path file) throws IOException {
        return Decoded.of(Files.readAllBytes(file)).document().extras().sprite();
    }

    /** Saves a picture with only the colours that it uses, each once, in order of their first use. */
    private static void reorder(Path picture) throws IOException {
        BufferedImage image = ImageIO.read(picture.toFile());
        int[] argb = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        List<Integer> colours = Arrays.stream(argb).distinct().boxed().toList();
        byte[] indices = new byte[argb.length];
        IntStream.range(0, argb.length).forEach(i -> indices[i] = (byte) colours.indexOf(argb[i]));
        ImageIO.write(
                Pictures.indexed(
                        image.getWidth(),
                        indices,
                        colours.stream().mapToInt(c -> c).toArray()),
                "png",
                picture.toFile());
    }

    private static void editPalette(Path picture, Consumer<int[]> edit) throws IOException {
        BufferedImage image = ImageIO.read(picture.toFile());
        int[] colours = new int[256];
        ((IndexColorModel) image.getColorModel()).getRGBs(colours);
        edit.accept(colours);
        byte[] indices = (byte[]) image.getRaster().getDataElements(0, 0, image.getWidth(), image.getHeight(), null);
        ImageIO.write(Pictures.indexed(image.getWidth(), indices, colours), "png", picture.toFile());
    }

    private void replaceColour(int from, int to) throws IOException {
        Pictures.repaintAsColours(png, (argb, width) -> Arrays.setAll(argb, i -> argb[i] == from ? to : argb[i]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"reordered", "rgb", "rgba"})
    void aSheetFindsItsOriginalAndKeepsEveryIndex(String saved) throws IOException {
        export();
        switch (saved) {
            case "reordered" -> reorder(png);
            default -> replaceColour(palette[255], saved.equals("rgb") ? palette[255] : 0);
        }
        expectOriginal(png);
        assertThat(last.err()).isEmpty();
    }

    @Test
    void onePictureOfManyMayBeSavedDifferently() throws IOException {
        Path frames = Files.createDirectory(folder.resolve("frames"));
        Run.of("export", unit, "-o", frames.resolve("f.png"));
        reorder(frames.resolve("f-0000.png"));
        Pictures.repaintAsColours(frames.resolve("f-0009.png"), (argb, width) -> {});
        expectOriginal(frames, "--like", unit);
        assertThat(last.err()).isEmpty();
    }

    @Test
    void aStrokeTakesTheIndexOfItsColourOrAFreeOne() throws IOException {
        export();
        Pictures.repaintAsColours(
                png,
                (argb, width) -> System.arraycopy(
                        new int[] {palette[20], palette[100], 0xFF123456, 0x40FFFFFF}, 0, argb, 2 * width, 4));
        byte[] first = make(json).get(0);
        int fresh = first[2 * WIDTH + 2] & 0xFF;
        assertThat(Arrays.copyOfRange(first, 2 * WIDTH, 2 * WIDTH + 4)).containsExactly(20, 100, fresh, 255);
        assertThat(fresh).isBetween(64, 223).isNotIn(70, 71, 100, 101);
        assertThat(Decoded.palettes(out).get(0)[fresh]).isEqualTo(0xFF123456);
        assertThat(first).startsWith(FIGURE);
        assertThat(last.err()).contains("1 painted pixel had exactly", "Partly transparent");
    }

    @Test
    void aPaletteThatWasEditedKeepsItsNewColoursAndItsIndices() throws IOException {
        export();
        editPalette(png, colours -> {
            colours[70] = palette[71];
            colours[71] = palette[70];
            colours[20] = 0xFF010203;
        });
        assertThat(make(json)).containsExactlyElementsOf(Decoded.indices(unit));
        int[] made = Decoded.palettes(out).get(0);
        assertThat(new int[] {made[70], made[71], made[20]}).containsExactly(palette[71], palette[70], 0xFF010203);
    }

    @Test
    void newArtInTheGamesLayoutKeepsItsOwnIndices() throws IOException {
        TestAnimation art = Games.onBackground(20, 6, 8);
        int[] colours = art.frames().get(0).palette();
        IntStream.range(0, 255).forEach(index -> colours[index] ^= 0x404040);
        assertThat(make(Pictures.write(folder.resolve("art"), art), "--like", unit)
                        .get(3))
                .isEqualTo(art.pixels(3));
    }

    @Test
    void withoutItsOriginalASheetGoesByItsOwnPaletteAndSaysWhatThatLoses() throws IOException {
        export();
        reorder(png);
        Files.write(unit, new byte[1], StandardOpenOption.APPEND);
        assertThat(make(json).get(0)).startsWith(100, 100, 100, 101, 101, 241, 230, 70, 20, 71, 255);
        assertThat(last.err())
                .contains(
                        "original is not at hand",
                        "civilisation colours are mostly gone: 16 pixels, where the original has 48");
    }

    @Test
    void theOriginalIsFoundBesideAMovedSheetAndMayBeReplaced() throws IOException {
        Path moved = Files.createDirectory(folder.resolve("moved"));
        Run.of("export", unit, "-o", moved.resolve("s.json"));
        reorder(moved.resolve("s.png"));
        List<byte[]> original = Decoded.indices(unit);
        out = Files.move(unit, moved.resolve("unit.flc"));
        assertThat(make(moved)).containsExactlyElementsOf(original);
    }

    @ParameterizedTest
    @CsvSource({
        "230, 0, 'smoke is gone: 0 pixels, where the original has 16. Those pixels were probably erased'",
        "230, 7, 'smoke is gone: 0 pixels, where the original has 16. Those pixels have other colours'",
        "255, 7, 'background is gone: 0 pixels, where the original has 848. It was probably filled'"
    })
    void aMeaningThatIsGoneIsNamedWithItsCountsAndCause(int index, int blue, String words) throws IOException {
        export();
        replaceColour(palette[index], blue == 0 ? 0 : 0xFF000000 | blue);
        make(json);
        assertThat(last.err()).hasLineCount(1).contains(words);
    }

    @Test
    void aCauseThatSeveralMeaningsShareIsGivenOnce() throws IOException {
        export();
        replaceColour(palette[230], 0xFF000007);
        replaceColour(palette[20], 0xFF000007);
        replaceColour(palette[5], 0xFF000007);
        make(json);
        assertThat(last.err())
                .contains("smoke is gone", "civilisation colours are")
                .containsOnlyOnce("Those pixels");
    }

    @Test
    void theGamesColoursAndATintAreUndoneButGimpIsWarnedOf() throws IOException {
        assertThat(export("--game-colours", "--civ-colours", "#FF0000").err()).contains("GIMP drops");
        expectOriginal(json);
        replaceColour(0, 0);
        expectOriginal(json);
        Pictures.repaintAsColours(png, (argb, width) -> Arrays.setAll(argb, i -> argb[i] >>> 24 < 0xFF ? 0 : argb[i]));
        make(json);
        assertThat(last.err()).contains("shadow is gone", "dropped the partial transparency");
    }

    @Test
    void aScaledSheetIsReducedAndOneThatWasScaledAfterwardsIsRefused() throws IOException {
        export("--scale=3");
        expectOriginal(json);
        assertThat(last.err()).contains("reduced again").doesNotContain("finer");
        Pictures.repaintAsColours(png, (argb, width) -> argb[0] = -1);
        expectOriginal(json);
        assertThat(last.err()).contains("finer detail");
        ImageIO.write(Pictures.coloured(300, new int[300 * 200]), "png", png.toFile());
        assertThat(Run.of("make", json, "-o", "-").err()).contains("was exported as 96x96", "Scale it back");
    }

    @Test
    void aSheetOfOneClipOrInReverseSaysWhyItIsNoUnit() throws IOException {
        export("--clip=E");
        reorder(png);
        assertThat(make(json)).containsExactly(film.pixels(6), film.pixels(7));
        assertThat(last.err()).hasLineCount(1).contains("1 of the original's 8 directions");
        assertThat(export("--reverse").err()).contains("another order");
        make(json);
        assertThat(last.err()).contains("cannot take the original's place");
    }

    private void exportView(SpriteView view) throws IOException {
        try (Animation shown = GameFiles.open(new DiskLocation(unit), view)) {
            ExportOptions options =
                    new ExportOptions(null, 1, false, PaletteOverrides.AS_STORED, ExportTiming.AS_STORED, false);
            new Export(shown, ExportFormat.SHEET, options, json).run(new WritePolicy(any -> true), done -> {});
        }
    }

    @Test
    void aSheetOnTheCanvasComesBackInItsPlaceAndGrowsWithThePainting() throws IOException {
        exportView(new SpriteView(false, false, true));
        expectOriginal(json);
        Pictures.repaintAsColours(png, (argb, width) -> argb[54 * width + 68] = palette[70]);
        byte[] first = make(json, "--like", unit).get(0);
        assertThat(spriteOf(out)).isEqualTo(new Sprite(68, 54, 240, 240));
        assertThat(first).hasSize(18 * 5).startsWith(70, 255).containsSequence(FIGURE);
        exportView(new SpriteView(false, true, false));
        make(json);
        assertThat(last.err()).contains("all directions in one picture");
    }

    @Test
    void aSheetOfTheSecondReleaseStillGivesItsUnit() throws IOException {
        unit = Files.write(
                unit,
                Games.sprite(Games.onBackground(21, 15, 16), 8, 240, 70, 55).build());
        expectOriginal("src/test/resources/released/sheet-1.1.0.json");
        assertThat(last.err()).isEmpty();
    }

    @Test
    void coloursStillCycleAfterASheetInTrueColour() throws IOException {
        unit = Files.copy(Path.of("assets/demos/moonrise.fli"), folder.resolve("moonrise.fli"));
        out = folder.resolve("out.fli");
        export();
        Pictures.repaintAsColours(png, (argb, width) -> {});
        expectOriginal(json);
    }

    @Test
    void newColoursBeyondThePaletteAreKeptFrameByFrameWhereTheFormAllows() throws IOException {
        Path original = Files.write(
                folder.resolve("a.flc"),
                TestAnimation.counting(SHEET_WIDTH, 20, 3).flc().build());
        List<int[]> painted = TestAnimation.counting(SHEET_WIDTH, 20, 3).pictures();
        IntStream.range(0, 600).forEach(i -> painted.get(i / 200)[i % 200] = 0xFF800000 + i);
        make(Pictures.write(folder.resolve("in"), SHEET_WIDTH, painted), "--like", original);
        Decoded.of(Files.readAllBytes(out)).isWholeAndShows(painted);
        assertThat(Decoded.indices(out).get(2)).endsWith(3);
        assertThat(last.err()).isEmpty();
    }
}
