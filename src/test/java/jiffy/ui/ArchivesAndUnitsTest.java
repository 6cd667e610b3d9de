package jiffy.ui;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.fixture.Archives;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Games;
import jiffy.fixture.TestAnimation;
import jiffy.io.Progress;
import jiffy.ui.command.Command;
import jiffy.vga.Framebuffer;
import org.junit.jupiter.api.Test;

class ArchivesAndUnitsTest extends WindowHarness {
    private final byte[] film = TestAnimation.counting(64, 48, 1).flc().build();

    @Test
    void aZipIsAFolderWhoseEntriesPageExportAreRememberedAndExtract() throws IOException {
        Path zip = write(
                "game.zip",
                Archives.zip(Archives.STORED, "ART/ONE.FLC", film, "README", new byte[9], "ART/TWO.DAT", film));
        launch(zip);
        expectText("File count", "2 files");
        expect(() -> assertThat(lookFor("Thumbnails").orElseThrow().hasFocus()).isTrue());
        press("ENTER");
        expectTitle("ONE.FLC");
        press("PAGE_DOWN");
        expectTitle("TWO.DAT");
        prompts.replies.addAll(List.of(folder.resolve("two.png"), folder.resolve("out")));
        press("ctrl S");
        expectText("Hint", "Saved two.png");
        run(Command.EXTRACT);
        expectText("Hint", "Saved ONE.FLC and TWO.DAT");
        assertThat(folder.resolve("out/ART/TWO.DAT")).hasBinaryContent(film);
        quit();
        launch(null);
        click("ONE.FLC in game.zip");
        expectFrameOnScreen(0);
    }

    @Test
    void aContainerOfOneFlicPlaysAndOneOfNoneLeavesItPlaying() throws IOException {
        launch(write("GAME.EXE", new Bytes().padTo(333).add(film).toArray()));
        expectTitle("GAME-333");
        open(write("empty.zip", Archives.zip(Archives.STORED, "README", new byte[9])));
        expectText("Message", "empty.zip", "holds no FLIC");
        expectFrameOnScreen(0);
    }

    @Test
    void anArchiveThatCannotBeUnpackedShowsWhatItStoresWithAdvice() throws IOException {
        launch(write("one.rar", new Bytes().text("Rar!").padTo(99).add(film).toArray()));
        expectTitle("one-99");
        expectText("Message", "one.rar", "RAR archive", "unpack it first");

        open(write("two.arj", new Bytes().u16(0xEA60).padTo(99).add(film, film).toArray()));
        expectText("File count", "2 files");
        expectText("Message", "two.arj", "ARJ archive", "unpack it first");
    }

    @Test
    void aLongSearchShowsWhatItHasFoundAndCanBeStopped() throws IOException {
        launch(null);
        AtomicBoolean cancelled = new AtomicBoolean();
        Location entry = new DiskLocation(write("found.flc", film));
        Folder endless = new Folder() {
            @Override
            public Location location() {
                return entry;
            }

            @Override
            public String kind() {
                return "archive";
            }

            @Override
            public boolean opens(Location listed) {
                return true;
            }

            @Override
            public void list(Consumer<Location> found, Progress progress) {
                found.accept(entry);
                try {
                    while (true) {
                        progress.report(0.4);
                        LockSupport.parkNanos(1_000_000);
                    }
                } finally {
                    cancelled.set(true);
                }
            }
        };
        runOnEdt(() -> session.window.browsing.set(Optional.of(endless)));
        expectText("File count", "40%");
        expectSomewhere("Thumbnails", TestAnimation.colourOf(1));
        click("Stop");
        expectText("File count", "1 file, search stopped");
        eventually(() -> assertThat(cancelled).isTrue());
    }

    @Test
    void aUnitsIniOpensAsItsActionsWithSoundAndCivilisations() throws IOException {
        launch(Games.writeUnit(folder));
        expectText("File count", "2 files");
        expect(() -> assertThat(lookFor("Thumbnails").orElseThrow().hasFocus()).isTrue());
        runOnEdt(() -> session.view.backdrop.set(Optional.of(Color.ORANGE)));
        press("ENTER");
        expectTitle("Pike RUN");
        find("Mute");
        press("HOME");
        expectCorner(Color.ORANGE.getRGB());
        expect(() -> assertThat(session.view.nearbyCivilisations.get()).isNotEmpty());
        click("Civilisation");
        click("ntp01.pcx");
        expectColour("Picture", 0.6, 0.6, 0xFFFF0000);
        press("shift K");
        expectColour("Picture", 0.6, 0.6, 0xFF0000FF);
        press("K");
        expectCorner(TestAnimation.colourOf(255));
        expectFrameOnScreen(0);
        press("PAGE_DOWN");
        expectTitle("Pike DEATH");
    }

    @Test
    void allDirectionsStandOnTheCompassAndTheCanvasShowsTheOffset() throws IOException {
        launchPaused(
                Games.sprite(Games.onBackground(64, 48, 16), 8, 240, 70, 55).build());
        press("RIGHT");
        expectFrame(1);
        press("V");
        expect(() -> assertThat(
                        session.displayed.get().map(shown -> shown.picture().width()))
                .contains(192));
        Framebuffer all =
                callOnEdt(() -> session.displayed.get().orElseThrow().picture().copy());
        assertThat(new int[] {all.indexAt(63, 143), all.indexAt(127, 47), all.indexAt(127, 95)})
                .as("SW, N and the middle")
                .containsExactly(2, 12, 255);
        press("V");
        expect(() -> assertThat(
                        session.displayed.get().map(shown -> shown.picture().width()))
                .contains(64));
        press("shift V");
        expect(() -> assertThat(
                        session.displayed.get().map(shown -> shown.picture().width()))
                .contains(240));
        Framebuffer placed =
                callOnEdt(() -> session.displayed.get().orElseThrow().picture().copy());
        assertThat(new int[] {placed.indexAt(133, 102), placed.indexAt(134, 102)})
                .containsExactly(2, 255);
    }

    @Test
    void aHighColourPixelCanBeMadeTransparent() throws IOException {
        launch(write(
                "a.flh",
                new FlicBuilder(2, 2)
                        .kind(0xAF43, 16)
                        .frame(Chunks.chunk(26, new Bytes().u16(0, 1, 2, 3)))
                        .build()));
        runOnEdt(() -> session.view.backdrop.set(Optional.of(Color.ORANGE)));
        expectCorner(0xFF000000);
        point("Picture", 0.4, 0.4);
        press("T");
        expectCorner(Color.ORANGE.getRGB());
    }
}
