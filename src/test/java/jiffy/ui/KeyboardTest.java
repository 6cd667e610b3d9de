package jiffy.ui;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import jiffy.fixture.Bytes;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import jiffy.play.playback.Direction;
import jiffy.ui.command.Command;
import jiffy.ui.state.ViewState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardTest extends WindowHarness {
    private final byte[] film = TestAnimation.counting(64, 48, 101).flc().build();

    private static void tool(String name, Object... arguments) throws IOException {
        Requires.tool(name);
        assertThat(Processes.run(Processes.command(List.of(name), arguments)).status())
                .isZero();
    }

    /** Presses keys by their place, as X11 key codes joined by +: 37 is Ctrl, 64 is Alt and 50 is Shift. */
    private void pressAt(String keys) throws IOException {
        List<String> codes = new ArrayList<>(List.of(keys.split("\\+")));
        List<String> steps = new ArrayList<>();
        codes.forEach(code -> steps.addAll(List.of("keydown", code)));
        Collections.reverse(codes);
        codes.forEach(code -> steps.addAll(List.of("keyup", code)));
        tool("xdotool", steps.toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "us, 60, 59, 37+21, 37+20",
        "fr, 50+59, 58, 37+21, 37+15",
        "de, 60, 59, 37+35, 37+61",
        "cz, 60, 59, 37+20, 37+61",
        "ru, 60, 59, 37+21, 37+20",
        "gr, 60, 59, 37+21, 37+20"
    })
    void everyLayoutReachesTheKeys(String layout, String faster, String slower, String zoomIn, String zoomOut)
            throws IOException {
        Requires.privateDisplay();
        launchPaused(film);
        pressAt("50");
        tool("setxkbmap", layout);
        try {
            pressAt(faster);
            expect(() -> assertThat(session.playback.speed.get()).isEqualTo(1.5));
            pressAt(slower);
            expect(() -> assertThat(session.playback.speed.get()).isEqualTo(1));
            for (Map.Entry<String, Integer> zoom : List.of(
                    Map.entry("37+10", 1),
                    Map.entry(zoomIn, 2),
                    Map.entry(zoomOut, 1),
                    Map.entry("37+19", ViewState.FIT))) {
                pressAt(zoom.getKey());
                expect(() ->
                        assertThat(session.view.zoom.get()).as(zoom.getKey()).isEqualTo(zoom.getValue()));
            }
            pressAt("46");
            expect(() -> assertThat(session.playback.loop.get()).isFalse());
            pressAt("50+27");
            expect(() -> assertThat(session.playback.direction.get()).isEqualTo(Direction.BACK_AND_FORTH));
            pressAt("64+41");
            find("Reload");
            press("ESCAPE");
            press("ESCAPE");
            expect(() -> assertThat(lookFor("Reload")).isEmpty());
            pressAt("37+56");
            find("Thumbnails");
        } finally {
            tool("setxkbmap", "us");
        }
    }

    @Test
    void arrowsCrossTheMenuBarAndLeaveThePictureAlone() throws IOException {
        launchPaused(film);
        click("File");
        press("RIGHT");
        find("Undo");
        press("RIGHT");
        find("Jump");
        press("RIGHT");
        find("Zoom");
        press("LEFT", "LEFT", "LEFT");
        find("Reload");
        expectFrame(0);
    }

    @Test
    void largerJumpsStayInTheClip() throws IOException {
        launchPaused(film);
        press("shift RIGHT", "shift RIGHT", "ctrl RIGHT");
        expectFrameOnScreen(31);
        press("shift LEFT", "ctrl LEFT");
        expectFrameOnScreen(10);
        press("ctrl LEFT");
        expectFrameOnScreen(0);
    }

    @Test
    void theSheetListsEveryKeyAsTheKeyboardSpellsItAndNoTwoCommandsShareOne() throws IOException {
        launchPaused(film);
        press("F1");
        Stream.of(
                        "Play or Pause",
                        "Page Down",
                        "Ctrl+O",
                        "Ctrl+=  or  Ctrl++",
                        "F11  or  F",
                        ". (full stop)",
                        "Wheel, drag")
                .forEach(WindowHarness::find);
        assertThat(Arrays.stream(Command.values()).flatMap(command -> command.keys().stream()))
                .doesNotContainNull()
                .doesNotHaveDuplicates();
    }

    @Test
    void fullScreenSaysWhatAKeyDid() throws IOException {
        launchWith("--fullscreen", "--paused", "--no-loop", write("a.flc", film));
        expect(() -> assertThat(window.getJMenuBar().isVisible()).isFalse());
        awaitFocus();
        press("RIGHT");
        expectText("Hint", "Frame 2 of 101");
        press("L");
        expectText("Hint", "Loop: on");
        press("PERIOD");
        expectText("Hint", "Speed 1.5×");
        press("SPACE");
        expectText("Hint", "Playing");
    }

    @Test
    void nextClipGetsPastOneThatReturnsByItself() throws IOException {
        // The second segment plays once, and then leads back to the first.
        byte[] file = Bytes.patched(EgiSamples.segments(0xFFFF), 128 + 8 + 32 + 14, new Bytes().u16(6));
        file = Bytes.patched(file, 128 + 8 + 32 + 26, new Bytes().u16(0, 1));
        launch(write("a.flc", Bytes.patched(file, 128 + 8 + 28, new Bytes().u16(0))));
        List<Integer> clips = new CopyOnWriteArrayList<>();
        runOnEdt(() -> session.displayed.onChange(
                () -> session.displayed.get().ifPresent(shown -> clips.add(shown.frame() / 2))));
        press("C");
        eventually(() -> assertThat(clips).containsSequence(1, 0));
        press("C");
        eventually(() -> assertThat(clips).contains(2));
    }
}
