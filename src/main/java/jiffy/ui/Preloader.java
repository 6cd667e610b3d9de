package jiffy.ui;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.Timer;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.play.render.EntryRange;
import jiffy.read.document.FrameRange;
import jiffy.ui.command.Commands;
import jiffy.ui.look.ChoiceBox;
import jiffy.ui.look.Icons;
import jiffy.ui.look.NumberField;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.BackgroundTasks;
import net.miginfocom.swing.MigLayout;

/**
 * Pays, while the window is idle, for what the panels and the export dialog cost on first use: loading and linking the
 * classes of each kind of control. Done at once, that would stop the picture for a fifth of a second, so it is done in
 * small steps with frames in between. The panels are kept, and the rest is thrown away.
 */
final class Preloader {
    private static final int PAUSE_MILLIS = 40;

    private Preloader() {}

    /** Takes the larger parts to build and paint last. */
    static void start(JFrame window, Commands commands, List<Supplier<JComponent>> parts) {
        Queue<Runnable> steps = new ArrayDeque<>(List.of(
                commands::bindNext,
                commands::bindNext,
                commands::bindNext,
                commands::bindNext,
                () -> new MigLayout("insets 0, fillx", "[grow]"),
                () -> paint(new JPanel(new MigLayout("insets 0, fillx", "[grow]")), new JLabel("a")),
                () -> paint(Widgets.heading("a", "h4")),
                JTextArea::new,
                () -> paint(Widgets.wrapping("a")),
                () -> paint(Widgets.scrolling(new JPanel())),
                () -> paint(new JTabbedPane(), new JPanel()),
                () -> paint(new JList<>(new String[] {"a"})),
                JTree::new,
                () -> paint(new JTree()),
                () -> paint(new JButton("a")),
                () -> paint(new JCheckBox("a")),
                JPopupMenu::new,
                () -> new JList<String>().getAccessibleContext(),
                () -> new JScrollPane().getAccessibleContext(),
                JComboBox::new,
                () -> paint(new ChoiceBox<>("a")),
                JTextField::new,
                JFormattedTextField::new,
                () -> paint(new NumberField("a", 1, 0, 2)),
                () -> paint(new JOptionPane("a")),
                () -> new JOptionPane().createDialog(window, "a").dispose()));
        for (Supplier<JComponent> part : parts) {
            AtomicReference<JComponent> built = new AtomicReference<>(new JPanel());
            steps.add(() -> built.set(part.get()));
            steps.add(() -> BackgroundTasks.execute(Icons::parseRequested));
            steps.add(() -> requireNonNull(built.get()).getPreferredSize());
            steps.add(() -> paintUnlessShowing(requireNonNull(built.get())));
        }
        Timer timer = new Timer(PAUSE_MILLIS, null);
        timer.setRepeats(false);
        timer.addActionListener(event -> {
            if (window.isDisplayable() && !steps.isEmpty()) {
                steps.remove().run();
                timer.restart();
            }
        });
        BackgroundTasks.run(Preloader::loadClasses, loaded -> timer.start(), failure -> timer.start());
    }

    /** Reading classes from the jar needs no event thread. */
    private static boolean loadClasses() throws IOException, ClassNotFoundException {
        // The first comparison of each kind of record is slow too, and the panels compare these.
        Set<Object> compared = new HashSet<>();
        for (int twice = 0; twice < 2; twice++) {
            compared.addAll(List.of(new FrameRange(0, 1), EntryRange.of(0), Delay.ofMillis(1), new PixelShape(1, 1)));
        }
        String own = Preloader.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        try (JarFile jar = new JarFile(URLDecoder.decode(own.replace("+", "%2B"), StandardCharsets.UTF_8))) {
            Pattern wanted = Pattern.compile(
                    "((?:jiffy/ui/(?:palette|inspector|export|look)|jiffy/write/export|net/miginfocom)/.*)\\.class");
            for (JarEntry entry : Collections.list(jar.entries())) {
                Matcher name = wanted.matcher(entry.getName());
                if (name.matches()) {
                    Class.forName(name.group(1).replace('/', '.'));
                }
            }
        }
        return !compared.isEmpty();
    }

    private static void paintUnlessShowing(JComponent part) {
        if (!part.isShowing()) {
            paint(part);
            part.invalidate();
        }
    }

    private static void paint(JComponent parent, JComponent child) {
        parent.add(child);
        paint(parent);
    }

    private static void paint(JComponent control) {
        control.setSize(300, 600);
        layOut(control);
        Graphics2D graphics = new BufferedImage(300, 600, BufferedImage.TYPE_INT_RGB).createGraphics();
        control.print(graphics);
        graphics.dispose();
    }

    /** Swing validates only what is in a window. */
    private static void layOut(Component part) {
        part.doLayout();
        if (part instanceof JComponent parent) {
            Stream.of(parent.getComponents()).forEach(Preloader::layOut);
        }
    }
}
