package jiffy.ui.palette;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.util.Map;
import java.util.OptionalInt;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import jiffy.render.Blitter;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** The 16x16 entries. An unused one is drawn small, and a changed one carries a dot. */
final class PaletteGrid extends JPanel {
    private static final int SIDE = 16;

    /** The entry under the mouse. */
    final transient ObservableValue<OptionalInt> hovered = new ObservableValue<>(OptionalInt.empty());

    private final transient Session session;
    private transient @Nullable Swatches swatches;
    private transient OptionalInt pointed = OptionalInt.empty();

    PaletteGrid(Session session, Commands commands) {
        super(null);
        this.session = session;
        Widgets.named("Palette entries", this);
        setFocusable(true);
        ObservableValue.watchAll(this::repaint, session.view.selectedEntry, session.view.transparentIndex);
        Mouse mouse = new Mouse(commands);
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        // Plain Left and Right step through frames, wherever the focus is.
        Map.of("shift LEFT", -1, "shift RIGHT", 1, "UP", -SIDE, "DOWN", SIDE, "shift UP", -SIDE, "shift DOWN", SIDE)
                .forEach((key, step) -> registerKeyboardAction(
                        event -> moveSelection(step), KeyStroke.getKeyStroke(key), WHEN_FOCUSED));
    }

    void show(Swatches newSwatches, OptionalInt newPointed) {
        if (!newSwatches.equals(swatches) || !newPointed.equals(pointed)) {
            swatches = newSwatches;
            pointed = newPointed;
            repaint();
        }
    }

    private void moveSelection(int step) {
        int from = session.view.selectedEntry.get().orElse(-step);
        session.view.selectedEntry.set(OptionalInt.of(Math.floorMod(from + step, Palettes.SIZE)));
    }

    private int cell() {
        return Math.max(1, Math.min(getWidth(), getHeight()) / SIDE);
    }

    private Rectangle boundsOf(int entry) {
        int cell = cell();
        return new Rectangle(
                (getWidth() - SIDE * cell) / 2 + entry % SIDE * cell, entry / SIDE * cell, cell - 1, cell - 1);
    }

    private OptionalInt entryAt(Point point) {
        int column = Math.floorDiv(point.x - boundsOf(0).x, cell());
        int row = Math.floorDiv(point.y, cell());
        return column >= 0 && column < SIDE && row >= 0 && row < SIDE
                ? OptionalInt.of(row * SIDE + column)
                : OptionalInt.empty();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (swatches == null) {
            return;
        }
        Graphics2D own = (Graphics2D) graphics.create();
        for (int entry = 0; entry < Palettes.SIZE; entry++) {
            paintEntry(own, swatches, entry);
        }
        own.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        own.setStroke(new BasicStroke(UIScale.scale(1.5f)));
        session.view.transparentIndex.get().ifPresent(entry -> {
            Rectangle area = boundsOf(entry);
            own.setColor(contrastTo(entry));
            own.drawLine(area.x + 1, area.y + area.height - 2, area.x + area.width - 2, area.y + 1);
        });
        swatches.changed().stream().forEach(entry -> {
            Rectangle area = boundsOf(entry);
            double radius = area.width / 7.0;
            own.setColor(contrastTo(entry));
            own.fill(new Ellipse2D.Double(
                    area.getCenterX() - radius, area.getCenterY() - radius, 2 * radius, 2 * radius));
        });
        pointed.ifPresent(entry -> outline(own, entry, Color.WHITE));
        session.view.selectedEntry.get().ifPresent(entry -> outline(own, entry, new Color(Blitter.HIGHLIGHT)));
        own.dispose();
    }

    private void paintEntry(Graphics2D graphics, Swatches shown, int entry) {
        Rectangle area = boundsOf(entry);
        if (shown.unused().get(entry)) {
            area.grow(-area.width / 4, -area.height / 4);
        }
        graphics.setColor(shown.colour(entry));
        graphics.fill(area);
    }

    private Color contrastTo(int entry) {
        return ColorFunctions.luma(requireNonNull(swatches).colour(entry)) > 0.3 ? Color.BLACK : Color.WHITE;
    }

    private void outline(Graphics2D graphics, int entry, Color colour) {
        Rectangle area = boundsOf(entry);
        graphics.setColor(Color.BLACK);
        graphics.drawRect(area.x + 1, area.y + 1, area.width - 3, area.height - 3);
        graphics.setColor(colour);
        graphics.drawRect(area.x, area.y, area.width - 1, area.height - 1);
    }

    private final class Mouse extends MouseAdapter {
        private final Commands commands;

        Mouse(Commands commands) {
            this.commands = commands;
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            hovered.set(entryAt(event.getPoint()));
        }

        @Override
        public void mouseExited(MouseEvent event) {
            hovered.set(OptionalInt.empty());
        }

        @Override
        public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            OptionalInt entry = entryAt(event.getPoint());
            if (SwingUtilities.isLeftMouseButton(event) && !event.isPopupTrigger()) {
                session.view.selectedEntry.set(
                        entry.equals(session.view.selectedEntry.get()) ? OptionalInt.empty() : entry);
            }
            mouseReleased(event);
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (event.isPopupTrigger()) {
                EntryMenu.of(entryAt(event.getPoint()), session, commands)
                        .show(PaletteGrid.this, event.getX(), event.getY());
            }
        }
    }
}
