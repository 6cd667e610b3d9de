package jiffy.ui.palette;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import jiffy.play.render.EntryRange;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.FocusRing;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** The 16x16 entries as outlined swatches. An unused one has a clipped corner, and a changed one a dot. */
final class PaletteGrid extends JPanel {
    static final int SIDE = 16;

    /** The outline of the selection, in a colour that few palettes have. */
    static final Color SELECTION = new Color(0xFF2BD6);

    /** The entry under the mouse. */
    final transient ObservableValue<OptionalInt> hovered = new ObservableValue<>(OptionalInt.empty());

    private final transient Session session;
    private transient @Nullable Swatches swatches;
    private transient OptionalInt pointed = OptionalInt.empty();

    PaletteGrid(Session session, Commands commands) {
        super(null);
        this.session = session;
        Widgets.named("Palette entries", this);
        FocusRing.show(this);
        ObservableValue.watchAll(
                this::repaint, session.view.selection, session.view.transparentIndex, session.preferences.paletteMarks);
        Mouse mouse = new Mouse(commands);
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        // Plain Left and Right step through frames, wherever the focus is.
        Map.of("LEFT", -1, "RIGHT", 1, "UP", -SIDE, "DOWN", SIDE).forEach((arrow, step) -> {
            for (String modifiers : List.of("", "shift ", "ctrl shift ")) {
                Action move = new AbstractAction() {
                    @Override
                    public void actionPerformed(ActionEvent event) {
                        moveSelection(step, modifiers.startsWith("ctrl"));
                    }
                };
                // Until something is selected, Shift+Left and Shift+Right go on jumping through the frames.
                session.view.selection.watch(
                        range -> move.setEnabled(range.isPresent() || !modifiers.equals("shift ")));
                getInputMap().put(KeyStroke.getKeyStroke(modifiers + arrow), modifiers + arrow);
                getActionMap().put(modifiers + arrow, move);
            }
        });
    }

    void show(Swatches newSwatches, OptionalInt newPointed) {
        if (!newSwatches.equals(swatches) || !newPointed.equals(pointed)) {
            swatches = newSwatches;
            pointed = newPointed;
            repaint();
        }
    }

    private void moveSelection(int step, boolean extend) {
        Optional<EntryRange> old = session.view.selection.get();
        int lead = Math.floorMod(old.map(range -> range.lead() + step).orElse(0), Palettes.SIZE);
        session.view.selection.set(Optional.of(new EntryRange(
                old.filter(range -> extend).map(EntryRange::anchor).orElse(lead), lead)));
    }

    private int cell() {
        return Math.max(1, (getWidth() - 1) / SIDE);
    }

    /** The area of a swatch, without its outline. */
    private Rectangle boundsOf(int entry) {
        return new Rectangle(1 + entry % SIDE * cell(), 1 + entry / SIDE * cell(), cell() - 1, cell() - 1);
    }

    private int nearestEntry(Point point) {
        return Math.max(0, Math.min(point.y / cell(), SIDE - 1)) * SIDE
                + Math.max(0, Math.min(point.x / cell(), SIDE - 1));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        graphics.setColor(Theme.swatchOutline());
        graphics.fillRect(0, 0, getWidth(), getHeight());
        if (swatches == null) {
            return;
        }
        Graphics2D own = (Graphics2D) graphics.create();
        for (int entry = 0; entry < Palettes.SIZE; entry++) {
            own.setColor(swatches.colour(entry));
            fill(own, boundsOf(entry));
        }
        if (session.preferences.paletteMarks.get()) {
            swatches.unused().stream().forEach(entry -> clipCorner(own, entry));
            swatches.changed().stream().forEach(entry -> dot(own, entry));
        }
        session.view.transparentIndex.get().ifPresent(entry -> {
            Rectangle area = boundsOf(entry);
            own.setColor(contrastTo(entry));
            own.drawLine(area.x, area.y + area.height - 1, area.x + area.width - 1, area.y);
        });
        pointed.ifPresent(entry -> outline(own, EntryRange.of(entry), Color.WHITE));
        session.view.selection.get().ifPresent(range -> outline(own, range, SELECTION));
        own.dispose();
    }

    private static void fill(Graphics graphics, Rectangle area) {
        graphics.fillRect(area.x, area.y, area.width, area.height);
    }

    private void clipCorner(Graphics graphics, int entry) {
        Rectangle area = boundsOf(entry);
        graphics.setColor(Theme.swatchOutline());
        for (int row = 1, size = Math.max(2, area.width / 4); row <= size; row++) {
            graphics.fillRect(area.x + area.width - row, area.y + area.height - size + row - 1, row, 1);
        }
    }

    private void dot(Graphics graphics, int entry) {
        Rectangle area = boundsOf(entry);
        int size = Math.max(1, area.width / 7);
        graphics.setColor(
                ColorFunctions.mix(contrastTo(entry), requireNonNull(swatches).colour(entry), 0.6f));
        graphics.fillRect(area.x + size, area.y + size, size, size);
    }

    private Color contrastTo(int entry) {
        return ColorFunctions.luma(requireNonNull(swatches).colour(entry)) > 0.3 ? Color.BLACK : Color.WHITE;
    }

    /** Outlines a range as one shape, with no lines between its entries. */
    private void outline(Graphics graphics, EntryRange range, Color colour) {
        int thick = UIScale.scale(2);
        graphics.setColor(colour);
        range.entries().forEach(entry -> {
            Rectangle area = boundsOf(entry);
            area.grow(1, 1);
            if (entry % SIDE == 0 || !range.contains(entry - 1)) {
                graphics.fillRect(area.x, area.y, thick, area.height);
            }
            if (entry % SIDE == SIDE - 1 || !range.contains(entry + 1)) {
                graphics.fillRect(area.x + area.width - thick, area.y, thick, area.height);
            }
            if (!range.contains(entry - SIDE)) {
                graphics.fillRect(area.x, area.y, area.width, thick);
            }
            if (!range.contains(entry + SIDE)) {
                graphics.fillRect(area.x, area.y + area.height - thick, area.width, thick);
            }
        });
    }

    private final class Mouse extends MouseAdapter {
        private final Commands commands;
        private int pressed;

        Mouse(Commands commands) {
            this.commands = commands;
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            hovered.set(OptionalInt.of(nearestEntry(event.getPoint())));
        }

        @Override
        public void mouseExited(MouseEvent event) {
            hovered.set(OptionalInt.empty());
        }

        @Override
        public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            pressed = nearestEntry(event.getPoint());
            if (SwingUtilities.isLeftMouseButton(event) && !event.isPopupTrigger()) {
                session.view.clickEntry(OptionalInt.of(pressed), event.isShiftDown());
            }
            mouseReleased(event);
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event) && event.getClickCount() == 2 && !event.isShiftDown()) {
                session.view.selection.set(Optional.of(EntryRange.of(pressed)));
                commands.run(Command.EDIT_COLOUR);
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            int entry = nearestEntry(event.getPoint());
            if (SwingUtilities.isLeftMouseButton(event) && !hovered.get().equals(OptionalInt.of(entry))) {
                session.view.selection.set(Optional.of(new EntryRange(pressed, entry)));
                mouseMoved(event);
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (event.isPopupTrigger()) {
                EntryMenu.fill(new JPopupMenu(), OptionalInt.of(pressed), session, commands)
                        .show(PaletteGrid.this, event.getX(), event.getY());
            }
        }
    }
}
