package jiffy.ui;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.Timer;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Icons;
import jiffy.ui.state.BackgroundTasks;

/**
 * Builds and lays out the panels while the window is idle, so that their keys answer at once. Each step is an event of
 * its own, so that a key or a click never waits for more than one.
 */
final class Preloader {
    /** Launching is over by then, and has left the processor free. */
    private static final int START_MILLIS = 1000;

    private static final int PAUSE_MILLIS = 100;

    private Preloader() {}

    static void start(JFrame window, Commands commands, List<Supplier<JComponent>> panels) {
        Queue<Runnable> steps = new ArrayDeque<>();
        steps.add(commands::bindPending);
        for (Supplier<JComponent> panel : panels) {
            steps.add(panel::get);
            steps.add(() -> panel.get().getPreferredSize());
        }
        steps.add(() -> BackgroundTasks.execute(Icons::parseRequested));
        Timer timer = new Timer(PAUSE_MILLIS, null);
        timer.setInitialDelay(START_MILLIS);
        timer.addActionListener(event -> {
            if (window.isDisplayable() && !steps.isEmpty()) {
                steps.remove().run();
            } else {
                timer.stop();
            }
        });
        timer.start();
    }
}
