package jiffy.ui.browse;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.SwingConstants;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import net.miginfocom.swing.MigLayout;

/** Draws one tile of the grid: picture, name and a line about the file. */
final class TileRenderer extends JPanel implements ListCellRenderer<Tile> {
    private static final int NAME_WIDTH = 160;

    private final transient Function<Tile, Optional<Thumbnails.Result>> pictures;

    private final transient Icon folderIcon = Icons.of("folder", 72);
    private final JLabel picture = new JLabel("", SwingConstants.CENTER);
    private final JLabel name = new JLabel("", SwingConstants.CENTER);
    private final JLabel caption = new JLabel();
    private final JLabel place = new JLabel(" ", SwingConstants.CENTER);
    private final transient Icon refusedIcon = Icons.of("warning", 48);
    private final transient Icon damageIcon = Icons.of("warning", 12);
    private boolean selected;

    TileRenderer(Function<Tile, Optional<Thumbnails.Result>> pictures) {
        super(new MigLayout(
                "insets 10 10 8 10, wrap, gapy 1, hidemode 3, alignx center", "[160!, fill]", "[120!, fill]5[][]"));
        this.pictures = pictures;
        setOpaque(false);
        caption.setHorizontalAlignment(SwingConstants.CENTER);
        caption.putClientProperty(FlatClientProperties.STYLE_CLASS, "small");
        add(picture);
        add(name, "wmin 0");
        add(caption, "wmin 0");
        place.putClientProperty(FlatClientProperties.STYLE_CLASS, "small");
        place.setVisible(false);
        add(place, "wmin 0");
    }

    /** Returns by how much a tile's height changes. */
    int showPlaces(boolean shown) {
        int change = shown == place.isVisible()
                ? 0
                : place.getFontMetrics(place.getFont()).getHeight() + UIScale.scale(1);
        place.setVisible(shown);
        return shown ? change : -change;
    }

    @Override
    public Component getListCellRendererComponent(
            JList<? extends Tile> list, Tile tile, int index, boolean isSelected, boolean focused) {
        Thumbnails.Result result = pictures.apply(tile)
                .filter(made -> !tile.isFolder() || made.picture().image() != null)
                .orElse(null);
        selected = isSelected;
        Optional<String> problem = result == null ? Optional.empty() : result.problem();
        boolean refused =
                result != null && problem.isPresent() && result.picture().image() == null;
        picture.setIcon(result == null ? folderIcon : refused ? refusedIcon : result.picture());
        // Neither red nor grey can be read on the selection's blue.
        Color quiet = isSelected ? name.getForeground() : Theme.secondaryColour();
        Color warning = isSelected ? name.getForeground() : Theme.DAMAGE;
        picture.setForeground(refused ? warning : quiet);
        caption.setForeground(problem.isPresent() ? warning : quiet);
        place.setForeground(quiet);
        place.setText(tile.path().isEmpty() ? " " : shortened(place, "in " + String.join("/", tile.path())));
        caption.setIcon(problem.isPresent() && !refused ? damageIcon : null);
        getAccessibleContext().setAccessibleDescription(problem.orElse(""));
        name.setText(shortened(name, tile.label()));
        caption.setText(
                result == null || tile.isFolder()
                        ? tile.folderKind()
                        : problem.isPresent() && !refused ? "damaged · " + result.caption() : result.caption());
        setToolTipText(Widgets.ellipsize(tile.fullName(), 120)
                + problem.map(sentence -> ": " + sentence).orElse(""));
        return Widgets.named(tile.toString(), this);
    }

    /** Swing would cut off the end, which is what tells most long names apart. */
    private static String shortened(JLabel line, String label) {
        FontMetrics metrics = line.getFontMetrics(line.getFont());
        String text = label;
        for (int length = Math.min(label.length(), NAME_WIDTH);
                length > 2 && metrics.stringWidth(text) > UIScale.scale(NAME_WIDTH);
                length--) {
            text = Widgets.ellipsize(label, length);
        }
        return text;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (selected) {
            int unit = UIScale.scale(4);
            Object[] hints = FlatUIUtils.setRenderingHints(graphics);
            graphics.setColor(ColorFunctions.fade(Theme.ACCENT, 0.35f));
            graphics.fillRoundRect(
                    unit, unit, getWidth() - 2 * unit, getHeight() - unit - unit / 2, 2 * unit, 2 * unit);
            FlatUIUtils.resetRenderingHints(graphics, hints);
        }
    }
}
