package jiffy.ui;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleContext;
import javax.swing.JTabbedPane;
import javax.swing.JTree;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.ui.look.Theme;
import org.junit.jupiter.api.Test;

class InspectorTest extends WindowHarness {
    private final TestAnimation film = TestAnimation.counting(64, 48, 2);

    @Test
    void theInspectorGivesTheHeaderInWordsAndThePostageStamp() throws IOException {
        launch(write("a.cel", Samples.cel(7)));
        press("I");
        expectText("Dialect", "Animator Pro FLC");
        expectText("Size", "24x10");
        runOnEdt(() ->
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
        runOnEdt(() -> pages.setSelectedIndex(2));
        JTree tree = (JTree) find("Chunk tree");
        press("END");
        expect(() -> {
            assertThat(tree.getSelectionRows()).containsExactly(65_535);
            AccessibleContext frame =
                    tree.getAccessibleContext().getAccessibleChild(65_535).getAccessibleContext();
            assertThat(frame.getAccessibleName()).startsWith("Frame 65535").endsWith(" at " + file.offsetOf(65_534));
            assertThat(frame.getAccessibleChildrenCount()).isOne();
            assertThat(frame.getAccessibleChild(0).getAccessibleContext().getAccessibleName())
                    .startsWith("DELTA_FLC, " + film.delta(0, 1).length + " bytes");
            assertThat(tree.getVisibleRect().intersects(tree.getRowBounds(65_536)))
                    .isTrue();
        });
        expectText("This frame", "Frame 65535", "50 ms");
        click("Chunk tree", 0.3, 65_533.5 / 65_537);
        expectFrame(65_532);
        expect(() -> assertThat(tree.getRowCount()).isEqualTo(65_536));
        press("DOWN", "DOWN", "shift RIGHT");
        expect(() -> assertThat(tree.getRowCount()).isEqualTo(65_537));
        press("ENTER");
        expectFrame(65_534);
    }

    @Test
    void theChangesOverlayLightsOnlyWhatThisFrameChanged() throws IOException {
        byte[] corner = TestAnimation.counting(64, 48, 2).pixels(1);
        int[] greys = IntStream.range(0, 256).map(i -> 0xFF808080).toArray();
        launchPaused(new TestAnimation(
                        64,
                        48,
                        List.of(
                                new TestAnimation.Frame(film.pixels(0), greys, 0),
                                new TestAnimation.Frame(corner, greys, 0)))
                .flc()
                .build());
        press("RIGHT", "D");
        eventually(() -> {
            assertThat(new Color(colourAt("Picture", 0.6, 0.6)).getGreen()).isGreaterThan(0xA0);
            assertThat(new Color(colourAt("Picture", 0.4, 0.4)).getGreen()).isLessThan(0x50);
        });
    }

    @Test
    void theFactsHaveThePathAndTheBytesAndDoNotCallAnAnimationOne() throws IOException {
        byte[] film = TestAnimation.counting(64, 48, 3).flc().build();
        launchPaused(film);
        press("I");
        expectText("Path", folder.resolve("clip.flc").toString());
        expectText("File size", String.format(Locale.ROOT, "%,d bytes", film.length));
        assertThat(callOnEdt(() -> lookFor("Kind"))).isEmpty();
    }
}
