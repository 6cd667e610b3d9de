package jiffy.ui.draft;

import java.awt.Graphics;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Repaint;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** Says that an edit or a repaint is open, and what saving it would lose. That warning stays for as long as it is true. */
public final class DraftBar extends JPanel {
    private static final int MAX_CHARACTERS = 600;

    private final transient Session session;

    public DraftBar(Session session, Commands commands) {
        super(new MigLayout("insets 3 12 3 6, fillx, hidemode 3, gap 4 0", "[][grow, fill][]", "[center][top]"));
        this.session = session;
        JLabel status = Widgets.named("Draft status", new JLabel());
        JLabel sign = new JLabel(Icons.of("warning", 16));
        JTextArea warnings = Widgets.named("Draft warnings", Widgets.rewrapping());
        JButton save = commands.textButton(Command.SAVE_DRAFT, "Save…");
        save.setRequestFocusEnabled(false);
        JButton more = moreButton(commands);
        add(new JLabel(Icons.of("brush", 16)));
        add(status, "w 0:0:, gapleft 4");
        add(commands.textToggle(Command.SHOW_ORIGINAL, "Original"), "split 5");
        add(commands.textToggle(Command.DIFFERENCES, "Differences"));
        add(save);
        add(more);
        add(commands.button(Command.END_DRAFT, "close", 16), "wrap");
        add(sign, "gaptop 2");
        JButton trueColour = commands.textButton(Command.TRUE_COLOUR_SHEET, "Use a True-Colour Sheet");
        trueColour.setToolTipText("Starts afresh on a sheet without a palette. This painting stays in its folder.");
        add(warnings, "span, split 2, growx, w 0:0:, gap 4 0 2 4");
        add(trueColour, "growx 0, aligny top, gap 8 0 2 4");
        ObservableValue.watchAll(
                () -> session.draft().ifPresent(open -> {
                    status.setText(
                            open.status(session.has(shown -> shown.location().equals(open.file()))));
                    more.setVisible(open instanceof Repaint);
                    status.setToolTipText(status.getText());
                    List<String> all = open.warningsIn(session);
                    warnings.setText(Widgets.ellipsize(String.join("\n", all), MAX_CHARACTERS));
                    Stream.of(sign, warnings).forEach(part -> part.setVisible(!all.isEmpty()));
                    trueColour.setVisible(open instanceof Repaint painting
                            && painting.isIndexedSheet()
                            && !open.warnings().isEmpty());
                    repaint();
                }),
                session.repaint,
                session.editing,
                session.file,
                session.view.appliedPalette);
    }

    private static JButton moreButton(Commands commands) {
        JPopupMenu menu = new JPopupMenu();
        Stream.of(
                        Command.PAINT_AGAIN,
                        Command.CHOOSE_PAINT_PROGRAM,
                        Command.DEFAULT_PAINT_PROGRAM,
                        Command.SHOW_REPAINT_FOLDER)
                .forEach(command -> menu.add(commands.menuItem(command)));
        JButton more = Widgets.iconButton("Paint program and folder", "more", () -> {});
        more.addActionListener(
                event -> menu.show(more, more.getWidth() - menu.getPreferredSize().width, more.getHeight()));
        return more;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        boolean warns = session.draft()
                .filter(open -> !open.warningsIn(session).isEmpty())
                .isPresent();
        graphics.setColor(warns ? Theme.warningBackground() : getBackground());
        graphics.fillRect(0, 0, getWidth(), getHeight());
        graphics.setColor(Theme.separatorColour());
        graphics.fillRect(0, getHeight() - 1, getWidth(), 1);
    }
}
