package jiffy.ui;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import jiffy.files.archive.EntryLocation;
import jiffy.files.location.Location;
import jiffy.files.location.LoneFile;
import jiffy.fixture.Archives;
import jiffy.fixture.Bytes;
import jiffy.fixture.Games;
import jiffy.fixture.TestAnimation;
import jiffy.io.source.ByteSource;
import jiffy.ui.command.DialogPrompts;
import org.junit.jupiter.api.Test;

/** Finding a file among thumbnails, and the way back to them. */
class ThumbnailsTest extends WindowHarness {
    private final byte[] film = TestAnimation.counting(64, 48, 1).flc().build();

    private void expectTiles(String... labels) {
        JList<?> list = (JList<?>) find("Thumbnails");
        expect(() -> assertThat(IntStream.range(0, list.getModel().getSize())
                        .mapToObj(i -> list.getModel().getElementAt(i).toString()))
                .containsExactly(labels));
        expect(() -> assertThat(list.hasFocus()).isTrue());
    }

    @Test
    void aContainerShowsItsFoldersAndTheWayBackKeepsThePlaceAndTheWindowsSize() throws IOException {
        launch(write(
                "game.zip",
                Archives.zip(
                        Archives.STORED,
                        "ART/A/ONE.FLC",
                        film,
                        "ART/A/TWO.FLC",
                        film,
                        "ART/B/SIX.FLC",
                        film,
                        "ART/TOP.FLC",
                        film)));
        expectTiles("A", "B", "TOP.FLC");
        Dimension size = callOnEdt(window::getSize);
        press("ENTER");
        expectTiles("ONE.FLC", "TWO.FLC");
        expectText("Folder name", "game.zip › ART › A");
        press("ENTER");
        expectTitle("ONE.FLC");
        press("PAGE_DOWN");
        expectTitle("TWO.FLC");
        press("ESCAPE");
        expectTiles("ONE.FLC", "TWO.FLC");
        expect(() -> assertThat(session.window.selectedFiles.get())
                .extracting(Location::name)
                .containsExactly("TWO.FLC"));
        press("ENTER");
        click("Back to the thumbnails");
        click("Parent folder");
        expectTiles("A", "B", "TOP.FLC");
        expect(() -> assertThat(window.getSize()).isEqualTo(size));
    }

    @Test
    void typingFiltersThroughSubfoldersAndIsNoCommand() throws IOException {
        write("game/pike run.flc", film);
        write("game/deep/er/pike death.flc", film);
        write("game/deep/archer.flc", film);
        launch(folder.resolve("game"));
        expectTiles("deep", "pike run.flc");
        press("P", "I");
        expectTiles("pike run.flc", "pike death.flc");
        press("SPACE", "A", "T");
        expectTiles("pike death.flc");
        press("ENTER");
        expectTitle("pike death.flc");
        assertThat(callOnEdt(session.preferences.paletteVisible::get)).isFalse();
        press("ESCAPE");
        expectTiles("pike death.flc");
        press("ESCAPE");
        expectTiles("deep", "pike run.flc");
    }

    @Test
    void aUnitStandsForItsFolderItsIniIsListedAndEscapeLeadsBackToItsActions() throws IOException {
        Path ini = Games.writeUnit(folder);
        launch(ini.getParent().getParent());
        expectSomewhere("Thumbnails", TestAnimation.colourOf(1));
        open(ini.getParent());
        JList<?> list = (JList<?>) find("Thumbnails");
        expect(() -> assertThat(String.valueOf(list.getSelectedValue()))
                .isEqualTo(ini.getFileName().toString()));
        press("ENTER");
        expectTiles("RUN", "DEATH");
        press("ENTER");
        expectTitle("Pike RUN");
        press("ESCAPE");
        expectTiles("RUN", "DEATH");
    }

    @Test
    void aShadowIsFoldedIntoItsSpriteAndAMacsFilesAreLeftOut() throws IOException {
        byte[] sprite = Games.sprite(Games.onBackground(8, 8, 8), 4, 480, 0, 0).build();
        for (String name : List.of("Man.flc", "ManShadow.flc", "LoneShadow.flc", "__MACOSX/a.flc")) {
            write("golf/" + name, sprite);
        }
        write("golf/._Man.flc", Bytes.hex("00051607"));
        launch(folder.resolve("golf"));
        expectTiles("LoneShadow.flc", "Man.flc");
    }

    @Test
    void theTileUnderThePointerPlaysAndALongNameKeepsItsEnd() throws IOException {
        String name = "a very long name that all the files here share - 17.flc";
        write("game/" + name, TestAnimation.counting(64, 48, 2).flc().speed(400).build());
        launch(folder.resolve("game"));
        expectSomewhere("Thumbnails", TestAnimation.colourOf(1));
        point("Thumbnails", 0.1, 0.1);
        expectSomewhere("Thumbnails", TestAnimation.colourOf(2));
        assertThat(callOnEdt(
                        () -> labelsOfFirstTile((JList<?>) lookFor("Thumbnails").orElseThrow())))
                .anyMatch(text -> text.matches("a very.*….*17\\.flc"));
    }

    private static <T> List<String> labelsOfFirstTile(JList<T> list) {
        JComponent tile = (JComponent) list.getCellRenderer()
                .getListCellRendererComponent(list, list.getModel().getElementAt(0), 0, false, false);
        return Stream.of(tile.getComponents())
                .map(label -> ((JLabel) label).getText())
                .toList();
    }

    @Test
    void anyColourIsASwatchOrSixDigits() throws IOException {
        launchPaused(film);
        CompletableFuture<Optional<Color>> answer = CompletableFuture.supplyAsync(
                () -> new DialogPrompts(window).colour("Colour", Color.RED), EventQueue::invokeLater);
        click("#FFFFFF");
        expectText("Hex colour", "#FFFFFF");
        click("OK");
        assertThat(answer.join()).contains(Color.WHITE);
    }

    /** A gzip file that gives its bytes slowly. */
    private record SlowFile(String name, byte[] bytes, AtomicInteger reads) implements LoneFile {
        @Override
        public ByteSource open() {
            return new ByteSource() {
                @Override
                public long length() {
                    return 1 << 30;
                }

                @Override
                public void read(long offset, byte[] target, int at, int count) {
                    reads.incrementAndGet();
                    LockSupport.parkNanos(20_000_000);
                    IntStream.range(0, count).forEach(i -> target[at + i] = bytes[(int) ((offset + i) % bytes.length)]);
                }
            };
        }
    }

    @Test
    void escapeStopsUnpackingAnEntryAndLeavesTheOpenFile() throws IOException {
        launchPaused(film);
        AtomicInteger reads = new AtomicInteger();
        byte[] noise = new byte[1 << 20];
        new Random(1).nextBytes(noise);
        runOnEdt(() ->
                session.opener.open(new EntryLocation(new SlowFile("huge.gz", Archives.gzip(noise), reads), "huge")));
        eventually(() -> assertThat(reads).hasValueGreaterThan(9));
        press("ESCAPE");
        expect(() -> assertThat(session.opening.get()).isFalse());
        eventually(() -> {
            int before = reads.get();
            robot.delay(200);
            assertThat(reads).hasValue(before);
        });
        expectTitle("clip.flc");
    }
}
