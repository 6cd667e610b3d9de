package jiffy.ui;

import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.Timer;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Icons;
import jiffy.ui.state.BackgroundTasks;

/**
 * Builds and paints the panels and an export form while the window is idle, so that their keys answer sooner. Most of
 * their cost is Java's loading of classes on first use. Each step is an event of its own, so that a key or a click never
 * waits for more than one.
 */
final class Preloader {
    /** Launching is over by then, and has left the processor free. */
    private static final int START_MILLIS = 1000;

    private static final int PAUSE_MILLIS = 100;
    private static final int SIDE = 600;

    private Preloader() {}

    /** @param parts each builds a part, or gives nothing if there is none to build at present */
    static void start(JFrame window, Commands commands, List<Supplier<Optional<JComponent>>> parts) {
        Deque<Runnable> steps = new ArrayDeque<>();
        steps.add(commands::bindPending);
        for (Supplier<Optional<JComponent>> part : parts) {
            steps.add(() -> part.get().ifPresent(built -> {
                BackgroundTasks.execute(Icons::parseRequested);
                steps.addFirst(() -> paintUnlessShowing(built));
            }));
        }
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

    private static void paintUnlessShowing(JComponent part) {
        if (!part.isShowing()) {
            part.setSize(SIDE, SIDE);
            layOut(part);
            Graphics2D graphics = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB).createGraphics();
            part.print(graphics);
            graphics.dispose();
            part.invalidate();
        }
    }

    /** Swing validates only what is in a window. */
    private static void layOut(Component part) {
        part.doLayout();
        if (part instanceof JComponent parent) {
            Stream.of(parent.getComponents()).forEach(Preloader::layOut);
        }
    }
}
