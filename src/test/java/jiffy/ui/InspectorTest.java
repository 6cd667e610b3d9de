package jiffy.ui;

import static jiffy.fixture.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.Film;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Samples;
import jiffy.ui.look.Theme;
import org.junit.jupiter.api.Test;

class InspectorTest extends WindowHarness {
    private final Film film = Film.counting(64, 48, 2);

    @Test
    void itGivesTheHeaderInWordsAndThePostageStamp() throws IOException {
        launch(write("a.cel", Samples.cel(7)));
        press("I");
        expectText("Dialect", "Animator Pro FLC");
        expectText("Size", "24x10");
        act(() ->
                lookFor("Postage stamp").ifPresent(stamp -> stamp.scrollRectToVisible(new Rectangle(stamp.getSize()))));
        expectSomewhere("Inspector panel", 0xFFD50000);
    }

    @Test
    void aWarningIsMarkedOnTheSliderAndLeadsToItsFrame() throws IOException {
        byte[] broken = Chunks.chunk(7, new Bytes().u16(1, 9));
        launchPaused(new FlicBuilder(64, 48)
                .frame(film.colours(0), film.whole(0))
                .frame()
                .frame(broken)
                .frame()
                .build());
        expectSomewhere("Position", Theme.DAMAGE.getRGB());
        click("Details");
        expectText("Warning", "Frame 3", "runs out of data");
        click("Warning");
        expectFrame(2);
    }

    @Test
    void theChunkTreeFollowsPlaybackThrough65535Frames() throws IOException {
        FlicBuilder file = new FlicBuilder(64, 48).frame(film.colours(0), film.whole(0));
        IntStream.range(2, 65_535).forEach(frame -> file.frame());
        launchPaused(file.frame(film.delta(0, 1)).build());
        press("I");
        JTabbedPane pages = (JTabbedPane) find("Inspector pages");
        act(() -> pages.setSelectedIndex(2));
        JTable tree = (JTable) find("Chunk tree");
        press("END");
        expect(() -> {
            assertThat(tree.getSelectedRow()).isEqualTo(65_535);
            assertThat(tree.getValueAt(65_535, 1)).isEqualTo((long) file.offsetOf(65_534));
            assertThat(tree.getValueAt(65_536, 0)).asString().contains("DELTA_FLC");
            assertThat(tree.getValueAt(65_536, 2)).isEqualTo((long) film.delta(0, 1).length);
            assertThat(tree.getVisibleRect().contains(tree.getCellRect(65_536, 0, false)))
                    .isTrue();
        });
        expectText("This frame", "Frame 65535", "50 ms");
        click("Chunk tree", 0.2, 65_533.5 / 65_537);
        expectFrame(65_532);
    }

    @Test
    void theChangesOverlayLightsOnlyWhatThisFrameChanged() throws IOException {
        byte[] corner = Film.counting(64, 48, 2).pixels(1);
        int[] greys = IntStream.range(0, 256).map(i -> 0xFF808080).toArray();
        launchPaused(new Film(64, 48, List.of(new Film.Cel(film.pixels(0), greys, 0), new Film.Cel(corner, greys, 0)))
                .flc()
                .build());
        press("RIGHT", "D");
        eventually(() -> {
            assertThat(new Color(colourAt("Picture", 0.6, 0.6)).getGreen()).isGreaterThan(0xA0);
            assertThat(new Color(colourAt("Picture", 0.4, 0.4)).getGreen()).isLessThan(0x50);
        });
    }
}
