package jiffy.ui.palette;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.GridLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import jiffy.engine.CycleFinder;
import jiffy.engine.PaletteHistory;
import jiffy.play.render.EntryRange;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** The ranges of the palette that cycle, each as a ramp of its present colours that selects it. */
final class CycleList extends JPanel {
    private static final int COLUMNS = 4;

    /** With the caption, these fill four rows. */
    private static final int MAX_RANGES = 4 * COLUMNS - 1;

    private final transient Session session;
    private final transient Map<EntryRange, JToggleButton> buttons = new LinkedHashMap<>();
    private transient @Nullable Swatches swatches;

    CycleList(Session session) {
        super(new GridLayout(0, COLUMNS));
        this.session = session;
        session.view.selection.onChange(this::showSelection);
        ObservableValue.watchAll(this::fill, session.scan, session.paletteHistory);
    }

    boolean isEmpty() {
        return buttons.isEmpty();
    }

    void show(Swatches present) {
        if (!isEmpty() && (swatches == null || !present.colours().equals(swatches.colours()))) {
            repaint();
        }
        swatches = present;
    }

    private void fill() {
        List<CycleFinder.Range> all =
                session.paletteHistory.get().map(PaletteHistory::cycles).orElse(List.of());
        removeAll();
        buttons.clear();
        JLabel caption = Widgets.secondary(all.size() > MAX_RANGES ? MAX_RANGES + " of " + all.size() : "Cycling");
        caption.setToolTipText("The ranges whose colours cycle");
        add(caption);
        all.stream()
                .limit(MAX_RANGES)
                .map(range -> new EntryRange(range.first(), range.last()))
                .forEach(range -> {
                    JToggleButton button = new Ramp(range);
                    button.addActionListener(event ->
                            session.view.selection.set(Optional.of(range).filter(any -> button.isSelected())));
                    buttons.put(range, button);
                    add(button);
                });
        showSelection();
        revalidate();
        repaint();
    }

    private void showSelection() {
        buttons.forEach((range, button) ->
                button.setSelected(session.view.selection.get().equals(Optional.of(range))));
    }

    private final class Ramp extends JToggleButton {
        private final transient EntryRange range;

        Ramp(EntryRange range) {
            this.range = range;
            String name = "Indices " + range.first() + " to " + range.last();
            Widgets.named(name, Widgets.flat(this)).setToolTipText(name);
            setPreferredSize(UIScale.scale(new Dimension(40, 22)));
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            int margin = UIScale.scale(5);
            int width = getWidth() - 2 * margin;
            int height = getHeight() - 2 * margin;
            int edge = UIScale.scale(isSelected() ? 2 : 1);
            graphics.setColor(isSelected() ? PaletteGrid.SELECTION : Theme.swatchOutline());
            graphics.fillRect(margin - edge, margin - edge, width + 2 * edge, height + 2 * edge);
            int count = range.last() - range.first() + 1;
            for (int i = 0; i < count && swatches != null; i++) {
                int left = i * width / count;
                graphics.setColor(swatches.colour(range.first() + i));
                graphics.fillRect(margin + left, margin, (i + 1) * width / count - left, height);
            }
        }
    }
}
