package jiffy.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import jiffy.engine.CycleFinder;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.play.render.EntryRange;
import jiffy.ui.command.Command;
import jiffy.ui.look.Theme;
import org.junit.jupiter.api.Test;

class PaletteViewTest extends WindowHarness {
    private static final String GRID = "Palette entries";
    private static final double ROW_0 = 0.5 / 16;

    private final TestAnimation film = TestAnimation.counting(64, 48, 2);

    /** The second frame only turns entry 1 white. */
    private byte[] recoloured() {
        byte[] white = Chunks.chunk(4, new Bytes().u16(1).u8(1, 1, 255, 255, 255));
        return new FlicBuilder(64, 48)
                .frame(film.colours(0), film.whole(0))
                .frame(white)
                .build();
    }

    @Test
    void thePaletteIsHiddenAtFirstThenLiveAndMarksChangedAndUnusedEntries() throws IOException {
        launchPaused(recoloured());
        assertThat(callOnEdt(() -> lookFor(GRID))).isEmpty();
        press("P");
        expectColour(GRID, 1.5 / 16, ROW_0, TestAnimation.colourOf(1));
        expectColour(GRID, 2.5 / 16, ROW_0, TestAnimation.colourOf(2));
        expectColour(GRID, 2.1 / 16, ROW_0, TestAnimation.colourOf(2));
        expectColour(GRID, 2.9 / 16, 0.9 / 16, Theme.swatchOutline().getRGB());
        press("shift P");
        expectColour(GRID, 2.9 / 16, 0.9 / 16, TestAnimation.colourOf(2));
        press("shift P");
        expectText("Palette marks", "0 changed", "254 unused");
        press("RIGHT");
        expectColour(GRID, 1.1 / 16, ROW_0, 0xFFFFFFFF);
        expectColour(GRID, 1.2 / 16, 0.2 / 16, 0xFF666666);
        expectText("Palette marks", "1 changed");
        expectSomewhere("Position", Theme.PALETTE_MARK.getRGB());
        click("Palette", 0.5, 0.5);
        expect(() -> assertThat(lookFor(GRID)).isEmpty());
    }

    @Test
    void hoveringSelectingAndPointingConnectEntriesWithPixels() throws IOException {
        launchPaused(recoloured());
        press("P");
        point(GRID, 2.5 / 16, 1.5 / 16);
        expectText("Palette entry", "Index 18", "#12EDF4");
        expectText("Entry values", "RGB 18 237 244", "6-bit 4 59 61");
        click(GRID, 0.5 / 16, ROW_0);
        expectDimmed(0.6);
        expectCorner(TestAnimation.colourOf(0));
        press("ESCAPE");
        expectFrameOnScreen(0);
        point("Picture", 0.6, 0.6);
        expectText("Palette entry", "Index 1 ");
    }

    @Test
    void anIndexPickedInThePictureOrThePaletteShowsTheBackdrop() throws IOException {
        launchPaused(recoloured());
        point("Picture", 0.4, 0.4);
        press("T");
        eventually(() -> assertThat(colourAt("Picture", 0.4, 0.4)).isIn(0xFFA6A6A6, 0xFF9C9C9C));
        prompts.replies.add(Color.ORANGE);
        run(Command.BACKDROP_COLOUR);
        expectCorner(Color.ORANGE.getRGB());
        press("P");
        click(GRID, 1.5 / 16, ROW_0);
        click("Make index 1 transparent");
        expectColour("Picture", 0.6, 0.6, Color.ORANGE.getRGB());
        expectCorner(TestAnimation.colourOf(0));
    }

    @Test
    void aCelsOwnIndexIsOffered() throws IOException {
        launch(write("a.cel", Samples.cel(7)));
        press("P");
        click("Use the cel's transparent index");
        expect(() -> assertThat(session.view.transparentIndex.get()).hasValue(7));
    }

    @Test
    void aMaskAndCivilizationsBackgroundShowThrough() throws IOException {
        launchPaused(EgiSamples.masked());
        runOnEdt(() -> session.view.backdrop.set(Optional.of(Color.ORANGE)));
        expectCorner(Color.ORANGE.getRGB());
        byte[] unit = Samples.civilization(60_000, 0);
        int firstRun = 128 + 16 + 6 + 1;
        IntStream.range(0, 2).forEach(row -> unit[firstRun + 5 * row + 1] = (byte) 255);
        open(write("unit.flc", unit));
        expectCorner(Color.ORANGE.getRGB());
        run(Command.GAME_COLOURS);
        expectCorner(TestAnimation.colourOf(255));
    }

    @Test
    void aColFileOpensInTheViewAndCanBeAppliedAndRemoved() throws IOException {
        Path greys = write("greys.col", Samples.proPalette());
        launch(greys);
        expectColour(GRID, 0.5 / 16, 8.5 / 16, 0xFF808080);
        open(write("a.flc", film.flc().build()));
        expect(() -> assertThat(lookFor(GRID)).isEmpty());
        prompts.replies.add(greys);
        run(Command.APPLY_PALETTE);
        expectCorner(0xFF000000);
        run(Command.REMOVE_PALETTE);
        expectCorner(TestAnimation.colourOf(0));
    }

    @Test
    void whereThereIsNoPaletteItSaysSo() throws IOException {
        launch(write("a.flt", Samples.all().get("true.flt")));
        press("P");
        expectText("No palette", "has no palette", "24-bit");
    }

    @Test
    void aRangeLightsAndCountsItsPixelsAndIsCopiedAndSaved() throws Exception {
        launchPaused(recoloured());
        press("P");
        drag(GRID, 1.5 / 16, ROW_0, place(GRID, 2.5 / 16, ROW_0));
        expectDimmed(0.4);
        expectFrameOnScreen(0);
        expectText("Palette entry", "Indices 1 to 2");
        expectText("Entry pixels", "2304 pixels", "75%");
        press("ctrl shift LEFT", "ctrl shift LEFT");
        expectCorner(TestAnimation.colourOf(0));
        press("ctrl shift C");
        expectText("Hint", "2 colours");
        assertThat(window.getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
                .isEqualTo("#00FF5A\n#01FE7F");
        prompts.replies.add(folder.resolve("colours.pal"));
        click("Save Palette…");
        expectText("Hint", "Saved colours.pal");
        assertThat(Files.readString(folder.resolve("colours.pal"))).startsWith("JASC-PAL");
    }

    @Test
    void theTimelineShowsEveryFramesPaletteAndSeeks() throws IOException {
        String timeline = "Palette through time";
        launchPaused(recoloured());
        press("P");
        expectColour(timeline, 1.5 / 256, 0.1, TestAnimation.colourOf(1));
        expectColour(timeline, 1.5 / 256, 0.6, 0xFFFFFFFF);
        click(timeline, 0.5, 0.9);
        expectFrame(1);
        expectColour(timeline, 0.005, 0.75, Theme.ACCENT.getRGB());
    }

    @Test
    void theGridGrowsWithItsPanelWhoseWidthIsRemembered() throws IOException {
        launchPaused(recoloured());
        press("P");
        JComponent grid = find(GRID);
        runOnEdt(() -> window.setSize(1100, 900));
        robot.waitForIdle();
        int before = callOnEdt(grid::getWidth);
        Point edge = place("Panel edge", 0.5, 0.5);
        drag("Panel edge", 0.5, 0.5, new Point(edge.x - 160, edge.y));
        expect(() -> assertThat(grid.getWidth()).isCloseTo(before + 160, within(16)));
        quit();
        launch(folder.resolve("clip.flc"));
        JComponent again = find(GRID);
        expect(() -> assertThat(again.getWidth()).isCloseTo(before + 160, within(16)));
    }

    /** Waits for a point on the picture's diagonal to be a dark grey. */
    private void expectDimmed(double place) {
        eventually(() -> {
            Color shown = new Color(colourAt("Picture", place, place));
            assertThat(shown.getRed())
                    .isEqualTo(shown.getGreen())
                    .isEqualTo(shown.getBlue())
                    .isLessThan(90);
        });
    }

    @Test
    void theRangesThatCycleAreListedAndAClickSelectsOneAndMarksTheTimeline() {
        launch(Path.of("assets/demos/moonrise.fli"));
        press("P");
        expect(() -> assertThat(session.paletteHistory.get().orElseThrow().filledRows())
                .isEqualTo(session.openFile().document().frameCount()));
        CycleFinder.Range range = callOnEdt(
                () -> session.paletteHistory.get().orElseThrow().cycles().get(0));
        String ramp = "Indices " + range.first() + " to " + range.last();
        int[] before = pixelsOf(ramp);
        eventually(() -> assertThat(Arrays.mismatch(before, pixelsOf(ramp))).isNotNegative());
        click(ramp);
        expect(() -> assertThat(session.view.selection.get()).contains(new EntryRange(range.first(), range.last())));
        expectSomewhere("Palette through time", 0xFFFF2BD6);
    }

    @Test
    void theSwatchesTakeKeysRightAfterPAndAWidePanelKeepsItsTimeline() throws IOException {
        launchPaused(TestAnimation.random(1, 64, 48, 30).flc().build());
        press("P");
        expect(() -> assertThat(lookFor(GRID).filter(JComponent::hasFocus)).isPresent());
        press("shift RIGHT");
        expectFrame(10);
        press("DOWN", "DOWN", "shift RIGHT");
        expect(() -> assertThat(session.view.selectedEntry()).hasValue(17));
        runOnEdt(() -> session.preferences.paletteWidth.set(900));
        expect(() ->
                assertThat(lookFor("Palette view").orElseThrow().getWidth()).isGreaterThan(500));
        assertThat(callOnEdt(find("Palette through time")::getHeight)).isGreaterThan(90);
    }

    @Test
    void anAppliedPaletteHasASignThatRemovesItAndTakesDownAnEarlierError() throws IOException {
        launchPaused(recoloured());
        DroppedFile.dropOn(window, write("bad.gpl", "GIMP Palette\nred\n".getBytes(UTF_8)));
        expectText("Message", "bad.gpl");
        DroppedFile.dropOn(window, write("p.gpl", "GIMP Palette\n1 2 3\n".getBytes(UTF_8)));
        expectCorner(0xFF010203);
        assertThat(callOnEdt(session.notice::get)).isEmpty();
        click("Remove the applied palette");
        expectCorner(TestAnimation.colourOf(0));
        expect(() -> assertThat(lookFor("Remove the applied palette")).isEmpty());
    }

    @Test
    void theNarrowestPanelCutsNoLineShort() throws IOException {
        launchPaused(TestAnimation.counting(64, 48, 3).flc().build());
        runOnEdt(() -> session.preferences.paletteWidth.set(0));
        press("P");
        for (Optional<EntryRange> selection : List.of(Optional.<EntryRange>empty(), Optional.of(EntryRange.of(128)))) {
            runOnEdt(() -> session.view.selection.set(selection));
            for (String name : List.of("Palette marks", "Palette entry", "Entry values", "Entry pixels")) {
                JLabel line = (JLabel) find(name);
                expect(() -> assertThat(line.getFontMetrics(line.getFont()).stringWidth(line.getText()))
                        .as(line.getText())
                        .isLessThanOrEqualTo(line.getWidth()));
            }
        }
    }

    @Test
    void aPaletteThatNeverChangesHasNoTimelineAndTheHintLeaves() throws IOException {
        launchPaused(TestAnimation.counting(64, 48, 3).flc().build());
        press("P");
        expectText("Entry values", "Point at");
        assertThat(callOnEdt(() -> lookFor("Palette through time"))).isEmpty();
        point(GRID, 0.01, 0.01);
        point("Position", 0.5, 0.5);
        expectText("Entry values", "RGB");
    }

    @Test
    void aRunOfPaletteChangesIsOneFaintBandOnTheSlider() {
        launchWith("--paused", Path.of("assets/demos/moonrise.fli"));
        JComponent slider = find("Position");
        int band = ColorFunctions.mix(Theme.PALETTE_MARK, slider.getBackground(), 0.4f)
                .getRGB();
        expectSomewhere("Position", band);
        int[] pixels = pixelsOf("Position");
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == band).count())
                .isGreaterThan(slider.getWidth() * 3L / 2);
        assertThat(pixels).doesNotContain(Theme.PALETTE_MARK.getRGB());
    }
}
