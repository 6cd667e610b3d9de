package jiffy.ui.inspector;

import com.formdev.flatlaf.util.UIScale;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableModel;
import jiffy.io.text.Wording;
import jiffy.read.document.Table;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/**
 * Replaces the picture for an OPT file, which is only a table of moves. Each move is a column, so that all its values
 * are in view.
 */
public final class TableView extends JPanel {
    private static final int MAX_COLUMNS = 500;

    public TableView(Session session) {
        super(new MigLayout("insets 16 20 16 20, wrap, fill", "[fill]", "[]10[grow, fill]"));
        JTable view = Widgets.named("Moves", new JTable());
        view.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        view.setDefaultEditor(Object.class, null);
        view.setShowGrid(true);
        JLabel heading = Widgets.heading("", "h3");
        add(heading);
        add(Widgets.scrolling(view), "h 80:80:, wmin 0");
        session.file.watch(file -> file.map(open -> open.document().extras().table())
                .ifPresent(table -> {
                    int moves = table.rows().size();
                    heading.setText("Optics: " + Wording.count(moves, "move")
                            + (moves > MAX_COLUMNS ? ", of which " + MAX_COLUMNS + " are shown" : ""));
                    view.setModel(transposed(table));
                    view.setRowHeight(UIScale.scale(26));
                    view.getColumnModel()
                            .getColumns()
                            .asIterator()
                            .forEachRemaining(column -> column.setPreferredWidth(UIScale.scale(150)));
                }));
    }

    private static TableModel transposed(Table table) {
        DefaultTableModel model = new DefaultTableModel();
        List<String> headings = table.headings();
        model.addColumn(" ", headings.subList(1, headings.size()).toArray());
        table.rows().stream()
                .limit(MAX_COLUMNS)
                .forEach(row -> model.addColumn(
                        headings.get(0) + " " + row.get(0),
                        row.subList(1, row.size()).toArray()));
        return model;
    }
}
