package jiffy.ui;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Robot;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import jiffy.play.playback.Player;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Keeps code that is slow on its first use out of launching. It counts classes, and times nothing.
 */
class ColdStartTest {
    /**
     * What implements a record's {@code equals}, MigLayout's engine, picocli, and the writers.
     */
    private static final Pattern SLOW_TO_LOAD =
            Pattern.compile("java.lang.runtime.ObjectMethods|net.miginfocom.layout.Grid|picocli.*|jiffy.write.*");

    @Test
    void launchingLoadsNothingThatItCanDoWithout(@TempDir Path folder) throws IOException, AWTException {
        Requires.display();
        Path file = Files.write(
                folder.resolve("loop.flc"),
                TestAnimation.counting(320, 200, 3).flc().build());
        Files.copy(file, folder.resolve("neighbour.flc"));
        ProcessBuilder command = Processes.command(Processes.jiffy("-Xlog:class+load"), file)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("classes.txt").toFile());
        command.environment().put("XDG_CONFIG_HOME", folder.toString());
        Robot robot = new Robot();
        robot.mouseMove(0, 0);
        Point centre = GraphicsEnvironment.getLocalGraphicsEnvironment().getCenterPoint();

        Process player = command.start();
        try {
            for (int frame : new int[] {0, 2, 0, 2, 0}) {
                eventually(() -> assertThat(robot.getPixelColor(centre.x + 50, centre.y + 50)
                                .getRGB())
                        .isEqualTo(TestAnimation.colourOf(frame + 1)));
            }
        } finally {
            player.destroyForcibly().onExit().join();
        }

        List<String> loaded = Files.readAllLines(folder.resolve("classes.txt")).stream()
                .map(line -> line.replaceFirst("\\S+ (\\S+) .*", "$1"))
                .toList();
        assertThat(loaded).contains(Player.class.getName());
        assertThat(loaded)
                .contains(Workspace.class.getName())
                .filteredOn(SLOW_TO_LOAD.asMatchPredicate())
                .isEmpty();
    }

    @Test
    void theWindowAppearsWhileItsFileIsStillOnItsWay(@TempDir Path folder) throws IOException, AWTException {
        Requires.display();
        ProcessBuilder command =
                Processes.command(Processes.jiffy(), "--paused", "-").redirectErrorStream(true);
        command.environment().put("XDG_CONFIG_HOME", folder.toString());
        Robot robot = new Robot();
        Point centre = GraphicsEnvironment.getLocalGraphicsEnvironment().getCenterPoint();
        Process player = command.start();
        try {
            eventually(() -> assertThat(robot.getPixelColor(centre.x + 50, centre.y + 50))
                    .isEqualTo(new Color(0x151515)));
            try (OutputStream pipe = player.getOutputStream()) {
                pipe.write(TestAnimation.counting(320, 200, 3).flc().build());
            }
            eventually(() -> assertThat(
                            robot.getPixelColor(centre.x + 50, centre.y + 50).getRGB())
                    .isEqualTo(TestAnimation.colourOf(1)));
        } finally {
            player.destroyForcibly().onExit().join();
        }
    }
}
