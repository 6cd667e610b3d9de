package jiffy.ui.sprite;

import com.formdev.flatlaf.ui.FlatEmptyBorder;
import java.awt.Color;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import jiffy.game.CivColours;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.SwatchIcon;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Session;
import jiffy.ui.state.ViewState;

/** Shows the colour of the civilisation that a unit is drawn in, and offers the others as swatches. */
public final class CivilisationButton extends JButton {
    private static final int COLUMNS = 8;

    /** What is offered where the game's own palettes are not at hand. */
    private static final int[] PLAIN_COLOURS = {
        0xD02020, 0xF08020, 0xE8D020, 0x30A030, 0x20B8C8, 0x2850D8, 0x9038C0, 0xF0F0F0
    };

    private final transient ViewState view;

    public CivilisationButton(Session session, Commands commands) {
        view = session.view;
        Widgets.named("Civilisation", Widgets.flat(this));
        setToolTipText("Civilisation's colours (Shift+K for the next)");
        view.civilisation.watch(chosen -> setIcon(new FlagIcon(chosen.map(colours -> new Color(colours.swatch())))));
        addActionListener(event -> {
            JPopupMenu menu = new JPopupMenu();
            menu.add(swatches(menu));
            menu.add("As Stored").addActionListener(chosen -> view.civilisation.set(Optional.empty()));
            menu.add(commands.menuItem(Command.CIVILISATION_COLOUR));
            menu.add(commands.menuItem(Command.CIVILISATION_FILE));
            menu.show(this, 0, -menu.getPreferredSize().height);
        });
    }

    private JPanel swatches(JPopupMenu menu) {
        List<CivColours> nearby = view.nearbyCivilisations.get();
        JPanel grid = new JPanel(new GridLayout(0, COLUMNS));
        grid.setOpaque(false);
        grid.setBorder(new FlatEmptyBorder(0, 6, 4, 6));
        for (CivColours colours : nearby.isEmpty()
                ? IntStream.of(PLAIN_COLOURS).mapToObj(CivColours::of).toList()
                : nearby) {
            JToggleButton swatch =
                    Widgets.named(colours.name(), Widgets.flat(new JToggleButton(new SwatchIcon(colours.swatch()))));
            swatch.setToolTipText(colours.name());
            swatch.setSelected(view.civilisation.get().map(CivColours::name).equals(Optional.of(colours.name())));
            swatch.addActionListener(event -> {
                menu.setVisible(false);
                view.gameColours.set(true);
                view.civilisation.set(Optional.of(colours));
            });
            grid.add(swatch);
        }
        return grid;
    }
}
