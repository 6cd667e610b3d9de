package jiffy.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JDialog;
import jiffy.desktop.settings.SettingsFile;
import jiffy.fixture.TestAnimation;
import jiffy.ui.command.Command;
import org.junit.jupiter.api.Test;

class FullScreenTest extends WindowHarness {
    private final byte[] film = TestAnimation.counting(64, 48, 3).flc().build();

    private void expectFullScreen() {
        expect(() -> assertThat(window.getBounds())
                .isEqualTo(window.getGraphicsConfiguration().getBounds()));
        awaitFocus();
    }

    @Test
    void itIsABorderlessWindowThatLeavesTheDisplayAloneAndComesBackWhereItWas() throws IOException {
        launchPaused(film);
        Rectangle before = callOnEdt(window::getBounds);
        for (int round = 0; round < 2; round++) {
            press("F11");
            expectFullScreen();
            expectFrameOnScreen(0);
            assertThat(window.getGraphicsConfiguration().getDevice().getFullScreenWindow())
                    .isNull();
            press("ESCAPE");
            expect(() -> assertThat(window.getBounds()).isEqualTo(before));
            awaitFocus();
        }
        find("Position");
        quit();
        assertThat(new SettingsFile(folder.resolve(".config/settings.properties"))
                        .read()
                        .window())
                .isNull();
    }

    @Test
    void anyMoveOfTheMouseShowsTheControlsOverThePictureUntilItRests() throws IOException {
        launchPaused(film);
        press("F11");
        expectFullScreen();
        JComponent picture = find("Picture");
        point("Picture", 0.5, 0.1);
        find("Position");
        expect(() -> assertThat(picture.getSize()).isEqualTo(window.getSize()));
        expect(() -> assertThat(lookFor("Position")).isEmpty());
        point("Picture", 0.3, 0.3);
        click("Next Frame");
        expectFrameOnScreen(1);
    }

    @Test
    void aDoubleClickGoesThereWithThePaletteOpenAndSelectsNothing() throws IOException {
        launch(write("a.flc", TestAnimation.counting(64, 48, 200).flc().speed(5).build()));
        press("P");
        find("Palette entries");
        point("Picture", 0.6, 0.6);
        for (int click = 0; click < 2; click++) {
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
        expectFullScreen();
        assertThat(callOnEdt(session.view.selection::get)).isEmpty();
    }

    @Test
    void aDialogThatOpensAtThatMomentGetsTheKeyboard() throws IOException {
        launchPaused(film);
        for (boolean full : List.of(true, false)) {
            EventQueue.invokeLater(() -> {
                window.commands().run(Command.FULL_SCREEN);
                window.commands().run(Command.EXPORT);
            });
            find("Error message");
            robot.delay(500);
            expect(() -> assertThat(KeyboardFocusManager.getCurrentKeyboardFocusManager()
                            .getFocusedWindow())
                    .isInstanceOf(JDialog.class));
            press("ESCAPE");
            expect(() -> assertThat(lookFor("Error message")).isEmpty());
            assertThat(callOnEdt(session.window.fullScreen::get)).isEqualTo(full);
            awaitFocus();
        }
    }
}
