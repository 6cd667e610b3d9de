package jiffy.ui;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.LineUnavailableException;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import jiffy.cli.Arguments;
import jiffy.desktop.settings.SettingsFile;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import jiffy.play.playback.AudioOutput;
import jiffy.play.playback.DecodedFrame;
import jiffy.ui.command.Command;
import jiffy.ui.state.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real window with real keys and mouse, finds its parts by their accessible names, and reads the screen. */
abstract class WindowHarness {
    @TempDir
    Path folder;

    final ScriptedPrompts prompts = new ScriptedPrompts();
    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    Robot robot;
    Session session;
    PlayerWindow window;
    /** One for each window that was launched. It completes when that window has saved its settings. */
    private final List<CompletableFuture<Void>> closings = new ArrayList<>();

    @BeforeEach
    void needDisplay() throws AWTException {
        Requires.display();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        robot = new Robot();
        robot.setAutoDelay(10);
        robot.mouseMove(0, 0);
    }

    @AfterEach
    void closeWindow() {
        if (window != null) {
            quit();
        }
        Thread.setDefaultUncaughtExceptionHandler(null);
        assertThat(uncaught).isEmpty();
    }

    void quit() {
        runOnEdt(() -> Arrays.stream(Window.getWindows()).forEach(Window::dispose));
        closings.forEach(CompletableFuture::join);
        window = null;
    }

    static <T> T callOnEdt(Supplier<T> question) {
        try {
            return CompletableFuture.supplyAsync(question, EventQueue::invokeLater)
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof AssertionError assertion) {
                throw assertion;
            }
            throw failure;
        }
    }

    static void runOnEdt(Runnable action) {
        callOnEdt(() -> {
            action.run();
            return true;
        });
    }

    /** Waits until assertions hold on the event thread. */
    static void expect(Runnable assertions) {
        eventually(() -> runOnEdt(assertions));
    }

    Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    void launch(Path file) {
        launchWith(Stream.ofNullable(file).toArray());
    }

    /** Starts the application as a command line would. */
    void launchWith(Object... arguments) {
        CompletableFuture<Void> closed = new CompletableFuture<>();
        closings.add(closed);
        runOnEdt(() -> {
            SettingsFile settingsFile = new SettingsFile(folder.resolve(".config/settings.properties"));
            AudioOutput none = format -> {
                throw new LineUnavailableException();
            };
            window = Launcher.start(
                    Arguments.windowRequest(
                            Arrays.stream(arguments).map(Object::toString).toList()),
                    settingsFile,
                    none,
                    owner -> prompts);
            window.onClosed(() -> closed.complete(null));
            session = window.session();
        });
        awaitFocus();
    }

    void awaitFocus() {
        expect(() ->
                assertThat(window.isFocused() && session.window.ready.get()).isTrue());
        robot.waitForIdle();
    }

    /** Starts on a file, and pauses on its first frame. */
    void launchPaused(byte[] file) throws IOException {
        launch(write("clip.flc", file));
        press("HOME");
        expect(() -> assertThat(session.playing.get()).isFalse());
        expectFrame(0);
    }

    void open(Path file) {
        runOnEdt(() -> session.opener.open(file));
        expect(() -> assertThat(session.opening.get()).isFalse());
    }

    void run(Command command) {
        assertThat(callOnEdt(() -> window.commands().run(command)))
                .as("%s is enabled", command)
                .isTrue();
    }

    /** Types keys, each written as {@link KeyStroke} parses them. */
    void press(String... keys) {
        for (String key : keys) {
            List<Integer> codes = new ArrayList<>();
            Map.of("ctrl", KeyEvent.VK_CONTROL, "shift", KeyEvent.VK_SHIFT, "alt", KeyEvent.VK_ALT)
                    .forEach((name, code) -> {
                        if (key.contains(name)) {
                            codes.add(code);
                        }
                    });
            codes.add(KeyStroke.getKeyStroke(key).getKeyCode());
            codes.forEach(robot::keyPress);
            Collections.reverse(codes);
            codes.forEach(robot::keyRelease);
            robot.waitForIdle();
        }
    }

    /** Replaces the text of a spinner by typing digits, and leaves the focus in it. */
    void type(String name, String digits) {
        click(name, 0.2, 0.5);
        press("ctrl A");
        press(digits.split(""));
    }

    /** Picks the item of a drop-down list that has a text. */
    static void choose(String name, String text) {
        JComboBox<?> box = (JComboBox<?>) find(name);
        runOnEdt(() -> box.setSelectedIndex(IntStream.range(0, box.getItemCount())
                .filter(i -> box.getItemAt(i).toString().equals(text))
                .findFirst()
                .orElseThrow()));
    }

    /** Every component on screen, in any window. For the event thread. */
    static Stream<JComponent> onScreen() {
        return Arrays.stream(Window.getWindows())
                .flatMap(WindowHarness::partsOf)
                .filter(Component::isShowing);
    }

    static Stream<JComponent> partsOf(Container parent) {
        return Arrays.stream(parent.getComponents())
                .filter(JComponent.class::isInstance)
                .map(JComponent.class::cast)
                .flatMap(child -> Stream.concat(Stream.of(child), partsOf(child)));
    }

    static Optional<JComponent> lookFor(String name) {
        // A caption shares its name with the control beside it.
        return onScreen()
                .filter(each -> each.getAccessibleContext() != null) // The title bar on Windows has none.
                .filter(each -> name.equals(each.getAccessibleContext().getAccessibleName()))
                .min(Comparator.comparing(each -> each instanceof JLabel label && name.equals(label.getText())));
    }

    /** Waits for a component to be on screen. */
    static JComponent find(String name) {
        expect(() -> assertThat(lookFor(name).filter(each -> each.getWidth() > 0))
                .as(name)
                .isPresent());
        return callOnEdt(() -> lookFor(name).orElseThrow());
    }

    static void expectText(String name, String... parts) {
        expect(() -> assertThat(lookFor(name)
                        .map(each -> each instanceof JLabel label ? label.getText() : ((JTextComponent) each).getText())
                        .orElse(""))
                .contains(parts));
    }

    void expectFrame(int frame) {
        expect(() ->
                assertThat(session.displayed.get().map(DecodedFrame::frame)).contains(frame));
    }

    void expectTitle(String name) {
        expect(() -> assertThat(window.getTitle()).startsWith(name));
    }

    /** A point on the screen, so many parts across and down a component. */
    static Point place(String name, double across, double down) {
        JComponent component = find(name);
        return callOnEdt(() -> {
            Point corner = component.getLocationOnScreen();
            return new Point(
                    corner.x + (int) (across * component.getWidth()), corner.y + (int) (down * component.getHeight()));
        });
    }

    /** Waits for the window to stop moving first, as a person would. */
    void point(String name, double across, double down) {
        eventually(() -> {
            Point target = place(name, across, down);
            robot.mouseMove(target.x - 1, target.y);
            robot.mouseMove(target.x, target.y);
            robot.waitForIdle();
            robot.delay(40);
            assertThat(place(name, across, down)).isEqualTo(target);
        });
    }

    void click(String name, double across, double down) {
        point(name, across, down);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        robot.waitForIdle();
    }

    void click(String name) {
        click(name, 0.5, 0.5);
    }

    void drag(String name, double fromAcross, double fromDown, Point to) {
        point(name, fromAcross, fromDown);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseMove(to.x - 1, to.y);
        robot.mouseMove(to.x, to.y);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        robot.waitForIdle();
    }

    int colourAt(String name, double across, double down) {
        Point point = place(name, across, down);
        return robot.getPixelColor(point.x, point.y).getRGB();
    }

    void expectColour(String name, double across, double down, int colour) {
        eventually(
                () -> assertThat(colourAt(name, across, down)).inHexadecimal().isEqualTo(colour));
    }

    /** Waits for the screen to show a frame of {@link TestAnimation#counting}. */
    void expectFrameOnScreen(int frame) {
        expectColour("Picture", 0.6, 0.6, TestAnimation.colourOf(frame + 1));
    }

    /** The colour of a counting film's corner. */
    void expectCorner(int colour) {
        expectColour("Picture", 0.4, 0.4, colour);
    }

    int[] pixelsOf(String name) {
        Point corner = place(name, 0, 0);
        BufferedImage image = robot.createScreenCapture(new Rectangle(corner, callOnEdt(find(name)::getSize)));
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    void expectSomewhere(String name, int colour) {
        eventually(() -> assertThat(Arrays.stream(pixelsOf(name)).anyMatch(pixel -> pixel == colour))
                .as("%08X in %s", colour, name)
                .isTrue());
    }
}
