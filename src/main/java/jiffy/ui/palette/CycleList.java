package jiffy.ui.palette;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.ui.FlatEmptyBorder;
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
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;

/** The ranges of the palette that cycle, each as a button that selects it. */
final class CycleList extends JPanel {
    private static final int COLUMNS = 4;

    /** With the caption, these fill four rows. */
    private static final int MAX_RANGES = 4 * COLUMNS - 1;

    private final transient Session session;
    private final transient Map<EntryRange, JToggleButton> buttons = new LinkedHashMap<>();

    CycleList(Session session) {
        super(new GridLayout(0, COLUMNS));
        this.session = session;
        session.view.selection.onChange(this::showSelection);
        ObservableValue.watchAll(this::fill, session.scan, session.paletteHistory);
    }

    boolean isEmpty() {
        return buttons.isEmpty();
    }

    /** A narrow list has a column fewer, or its numbers would run together. */
    void setNarrow(boolean narrow) {
        ((GridLayout) getLayout()).setColumns(narrow ? COLUMNS - 1 : COLUMNS);
        invalidate();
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
                    JToggleButton button = Widgets.flat(new JToggleButton(range.first() + "–" + range.last()));
                    button.putClientProperty(FlatClientProperties.STYLE_CLASS, "mini");
                    button.setBorder(new FlatEmptyBorder(4, 0, 4, 0));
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
}
