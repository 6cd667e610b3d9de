package jiffy.ui;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.ui.FlatTitlePane;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import jiffy.desktop.settings.Settings;
import jiffy.desktop.settings.SettingsFile;
import jiffy.fixture.Await;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import jiffy.play.render.Scanlines;
import jiffy.ui.browse.WelcomePanel;
import jiffy.ui.command.Command;
import jiffy.ui.look.Readout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WindowTest extends WindowHarness {
    private final byte[] film = TestAnimation.counting(64, 48, 3).flc().build();

    @Test
    void themePanelsSizeAndRecentFilesAreRemembered() throws IOException {
        launchPaused(film);
        int dark = colourAt("Playback modes", 0.5, 0);
        run(Command.LIGHT_THEME);
        press("P");
        eventually(() -> assertThat(colourAt("Playback modes", 0.5, 0) & 0xFF).isGreaterThan((dark & 0xFF) + 100));
        runOnEdt(() -> window.setSize(1001, 701));
        robot.waitForIdle();
        quit();
        launch(write("other.flc", film));
        find("Palette entries");
        assertThat(FlatLaf.isLafDark()).isFalse();
        assertThat(window.getSize()).isEqualTo(new Dimension(1001, 701));
        assertThat(session.preferences.recentFiles.get())
                .containsExactly(folder.resolve("other.flc"), folder.resolve("clip.flc"));
    }

    @Test
    void aSizeThatTheUserDidNotChooseIsNotRemembered() throws IOException {
        launchPaused(film);
        press("P", "I", "P");
        quit();
        Settings stored = new SettingsFile(folder.resolve(".config/settings.properties")).read();
        assertThat(stored)
                .extracting(Settings::inspectorVisible, Settings::window)
                .containsExactly(true, null);
    }

    @Test
    void brokenSettingsThatCannotBeRewrittenStopNothing() throws IOException {
        write(".config/settings.properties/in-the-way", film);
        launchPaused(film);
        expectFrameOnScreen(0);
    }

    @Test
    void twoWindowsKeepEachOthersSettingsAndRecentFiles() throws IOException {
        launchPaused(film);
        PlayerWindow first = window;
        launch(write("other.flc", film));
        press("I");
        runOnEdt(() -> first.session().preferences.squarePixels.set(true));
        quit();
        Settings stored = new SettingsFile(folder.resolve(".config/settings.properties")).read();
        assertThat(List.of(stored.inspectorVisible(), stored.squarePixels())).containsOnly(true);
        assertThat(stored.recentFiles())
                .containsExactlyInAnyOrder(folder.resolve("other.flc"), folder.resolve("clip.flc"));
    }

    @Test
    void minimisingSuspendsPlayback() throws IOException {
        launch(write("a.flc", film));
        runOnEdt(() -> window.setExtendedState(Frame.ICONIFIED));
        expect(() -> assertThat(session.window.minimised.get()).isTrue());
        eventually(() -> {
            Object shown = callOnEdt(session.displayed::get);
            robot.delay(200);
            assertThat(callOnEdt(session.displayed::get)).isSameAs(shown);
        });
    }

    @Test
    void theMenuRegistersJiffyForThisUserAndUndoesIt() throws IOException {
        Requires.linux();
        Requires.privateHome();
        Path entry = Path.of(System.getenv("XDG_DATA_HOME"), "applications/jiffy.desktop");
        launch(null);
        System.setProperty("jpackage.app-path", "/somewhere/jiffy");
        try {
            run(Command.REGISTER);
            expectText("Hint", "is registered");
            assertThat(Files.readAllLines(entry)).contains("Exec=/somewhere/jiffy %f");
            expect(() ->
                    assertThat(window.commands().isSelected(Command.REGISTER)).contains(true));
            run(Command.REGISTER);
            expectText("Hint", "no longer");
            assertThat(entry).doesNotExist();
        } finally {
            System.clearProperty("jpackage.app-path");
        }
    }

    @Test
    @Tag("alsoAt200Percent")
    void everyScreenPixelIsOneOfThePicturesColours() throws IOException {
        TestAnimation stripes = TestAnimation.counting(63, 48, 2);
        IntStream.range(0, 63 * 48).forEach(i -> stripes.pixels(0)[i] = (byte) (i % 2 * 200));
        launchPaused(stripes.flc().build());
        press("ctrl 1");
        int density =
                (int) window.getGraphicsConfiguration().getDefaultTransform().getScaleX();
        eventually(() -> {
            List<Image> captures = robot.createMultiResolutionScreenCapture(
                            new Rectangle(place("Picture", 0.5, 0.5), new Dimension(20, 1)))
                    .getResolutionVariants();
            int[] row = ((BufferedImage) captures.get(captures.size() - 1))
                    .getRGB(0, 0, 20 * density, 1, null, 0, 20 * density);
            assertThat(row).containsOnly(TestAnimation.colourOf(0), TestAnimation.colourOf(200));
            assertThat(IntStream.range(density, row.length)).allMatch(x -> row[x] != row[x - density]);
        });
    }

    @Test
    @Tag("alsoAt200Percent")
    void atTheMinimumSizeWithALongNameEveryControlIsNamedAndWhole() throws IOException {
        byte[] damaged = Arrays.copyOf(EgiSamples.segments(0xFFFF), EgiSamples.segments(0xFFFF).length - 3);
        launch(write("W".repeat(196) + ".flc", damaged));
        for (List<String> keys : List.of(List.of("R"), List.of("P", "I"), List.of("ctrl B"), List.of("ctrl W"))) {
            press(keys.toArray(String[]::new));
            runOnEdt(() -> window.setSize(window.getMinimumSize()));
            robot.waitForIdle();
            expect(() -> onScreen().filter(WindowTest::isControl).forEach(control -> {
                String name = control.getAccessibleContext().getAccessibleName();
                assertThat(name).as("%s", control).isNotBlank();
                assertThat(control.getVisibleRect().getSize()).as(name).isEqualTo(control.getSize());
                assertThat(control.getWidth()).as(name).isGreaterThanOrEqualTo(control.getMinimumSize().width);
            }));
        }
    }

    private static boolean isControl(JComponent component) {
        // The title bar on Windows is FlatLaf's.
        boolean ours = component.getAccessibleContext() != null
                && SwingUtilities.getAncestorOfClass(FlatTitlePane.class, component) == null
                && !(component.getParent() instanceof JScrollBar || component.getParent() instanceof JTabbedPane);
        return ours
                && (component instanceof WelcomePanel
                        || "Palette entries"
                                .equals(component.getAccessibleContext().getAccessibleName())
                        || component instanceof AbstractButton
                        || component instanceof JSlider
                        || component instanceof Readout);
    }

    @Test
    void aStormOfCommandsShowsNoWrongOrTornFrameAndLeaksNothing() throws IOException {
        Requires.linux();
        List<TestAnimation> films = IntStream.range(0, 4)
                .mapToObj(seed -> TestAnimation.random(seed, 80, 50 + seed % 2, 40))
                .toList();
        for (int i = 0; i < films.size(); i++) {
            write(i + ".flc", films.get(i).flc().speed(1).build());
        }
        launch(null);
        AtomicInteger frames = new AtomicInteger();
        runOnEdt(() -> session.displayed.onChange(() -> session.displayed.get().ifPresent(shown -> {
            TestAnimation own = films.get(window.getTitle().charAt(0) - '0');
            assertThat(Arrays.mismatch(
                            Scanlines.argb(shown.picture()),
                            own.frames().get(shown.frame()).argb()))
                    .isNegative();
            frames.incrementAndGet();
        })));
        Random random = new Random(70);
        List<Command> commands = List.of(
                Command.PLAY,
                Command.NEXT_FRAME,
                Command.REVERSE,
                Command.RELOAD,
                Command.NEXT_FILE,
                Command.CHANGES,
                Command.RANGE_END,
                Command.CLOSE);
        for (int i = 0; i < 3000; i++) {
            int choice = random.nextInt(commands.size() + 6);
            int frame = random.nextInt(40);
            runOnEdt(() -> {
                if (choice < commands.size()) {
                    window.commands().run(commands.get(choice));
                } else if (choice % 2 == 0) {
                    session.opener.open(folder.resolve(frame % 4 + ".flc"));
                } else {
                    session.command(player -> player.seek(frame));
                }
            });
            LockSupport.parkNanos(random.nextInt(1_000_000));
        }
        assertThat(frames).hasValueGreaterThan(100);
        eventually(() -> {
            runOnEdt(session.opener::close);
            assertThat(Await.threads("jiffy-")).isEmpty();
            assertThat(Processes.openFiles())
                    .noneMatch(file -> file.startsWith(folder.toString()) && file.contains(".flc"));
        });
    }

    @Test
    void everyCommandIsBound() {
        launch(null);

        runOnEdt(() -> assertThat(Command.values())
                .allSatisfy(command -> assertThat(
                                window.commands().menuItem(command).getText())
                        .isEqualTo(command.label())));
    }
}
