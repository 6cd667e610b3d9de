package jiffy.ui.palette;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.event.HierarchyEvent;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import jiffy.engine.PaletteHistory;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.render.EntryRange;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Readout;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.PixelProbe;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/**
 * The palette view: the live entries, the values of the one that is pointed at, and the palette through time. The grid
 * takes the panel's width if the height allows. What does not fit under it is left out, never cut off.
 */
public final class PalettePanel extends JPanel {
    /** Below this width the lines of text get a smaller font, or they would lose their ends. */
    private static final int NARROW = 260;

    private final transient Session session;
    private final JPanel header = new JPanel(new MigLayout("insets 0, fillx, gap 0", "[][grow, fill][][][]"));
    private final PaletteGrid grid;
    private final PaletteTimeline timeline;
    private final PaletteButtons buttonPanel;
    private final CycleList cycles;
    private final JTextArea noPaletteMessage = Widgets.named("No palette", Widgets.wrapping(""));
    private final JLabel timelineCaption = Widgets.secondary("Through time, from the top");
    private final Readout legend = new Readout("Palette marks", true);
    private final transient EntryReadout readout = new EntryReadout();
    private boolean hasPalette;
    private boolean narrow;

    public PalettePanel(Session session, Commands commands) {
        super(null);
        this.session = session;
        Widgets.named("Palette view", this);
        grid = new PaletteGrid(session, commands);
        timeline = new PaletteTimeline(session);
        buttonPanel = new PaletteButtons(session, commands);
        cycles = new CycleList(session);
        grid.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && grid.isShowing()) {
                EventQueue.invokeLater(grid::requestFocusInWindow);
            }
        });
        header.add(Widgets.heading("Palette", "h4"), "pushx");
        header.add(commands.button(Command.PALETTE_MARKS, "marks", 16), "skip");
        header.add(commands.button(Command.COPY_COLOUR, "copy", 16));
        header.add(commands.button(Command.SAVE_PALETTE, "save", 16));
        Stream.concat(
                        Stream.of(
                                header, grid, legend, cycles, timelineCaption, timeline, buttonPanel, noPaletteMessage),
                        readout.lines().stream())
                .forEach(this::add);
        session.scan.onChange(this::revalidate);
        ObservableValue.watchAll(
                this::refresh,
                session.displayed,
                session.preferences.paletteVisible,
                session.view.appliedPalette,
                session.view.colourPreview,
                session.view.civilisation,
                session.view.gameColours,
                session.window.pointedPixel,
                session.view.selection,
                grid.hovered);
    }

    @Override
    public void doLayout() {
        int gap = UIScale.scale(6);
        Rectangle free = new Rectangle(gap, gap / 2, getWidth() - 3 * gap, getHeight() - 2 * gap);
        place(header, free, header.getPreferredSize().height, true);
        noPaletteMessage.setBounds(free);
        noPaletteMessage.setVisible(!hasPalette);
        setNarrow(free.width < UIScale.scale(NARROW));
        int line = legend.getPreferredSize().height + gap / 3;
        int roomForGrid = free.height - 4 * line - gap;
        // The grid comes first: the timeline gets space only once the swatches have a comfortable size.
        int listed = cycles.isEmpty() ? 0 : cycles.getPreferredSize().height;
        boolean changes = hasPalette
                && session.paletteHistory.get().filter(PaletteHistory::changes).isPresent();
        int below = listed + (changes ? Math.max(UIScale.scale(128), getHeight() / 4) : UIScale.scale(76));
        int wanted = Math.max(roomForGrid - below, Math.min(roomForGrid, UIScale.scale(209)));
        int limit = Math.min(free.width, Math.max(wanted, Math.min(free.height, UIScale.scale(129))));
        int side = Math.max(2, (limit - 1) / PaletteGrid.SIDE) * PaletteGrid.SIDE + 1;
        grid.setVisible(hasPalette);
        grid.setBounds(free.x + (free.width - side) / 2, free.y, side, side);
        free.y += side + gap;
        free.height -= side + gap;
        place(legend, free, line, hasPalette && free.height >= 4 * line);
        readout.lines().forEach(text -> place(text, free, line, hasPalette));
        place(cycles, free, listed, hasPalette && listed > 0);
        int buttons = buttonPanel.getPreferredSize().height;
        buttonPanel.setVisible(hasPalette && buttons <= free.height);
        buttonPanel.setBounds(free.x, changes ? free.y + free.height - buttons : free.y + gap, free.width, buttons);
        free.y += gap;
        free.height -= gap + (buttonPanel.isVisible() && buttons > 0 ? buttons + gap : 0);
        place(timelineCaption, free, line, changes && free.height >= UIScale.scale(80));
        place(timeline, free, Math.max(Math.min(free.height, side), UIScale.scale(32)), changes);
    }

    private void setNarrow(boolean isNarrow) {
        if (isNarrow != narrow) {
            narrow = isNarrow;
            Stream.concat(Stream.of(legend, timelineCaption), readout.lines().stream())
                    .forEach(line -> line.putClientProperty(FlatClientProperties.STYLE_CLASS, narrow ? "mini" : null));
        }
    }

    /** Gives a part the top of the free area, if it is wanted and fits. */
    private static void place(JComponent part, Rectangle free, int height, boolean wanted) {
        part.setVisible(wanted && height <= free.height);
        if (part.isVisible()) {
            part.setBounds(free.x, free.y, free.width, height);
            free.y += height;
            free.height -= height;
        }
    }

    private void refresh() {
        if (!session.preferences.paletteVisible.get()) {
            return;
        }
        DecodedFrame shown = session.displayed.get().orElse(null);
        if (hasPalette != (shown != null && shown.picture().isIndexed())) {
            hasPalette = !hasPalette;
            revalidate();
        }
        if (shown == null || !hasPalette) {
            String reason = shown == null
                    ? ""
                    : ": its pixels are " + shown.picture().format().description();
            String text = "This file has no palette" + reason + ".";
            if (!text.equals(noPaletteMessage.getText())) {
                noPaletteMessage.setText(text);
            }
            return;
        }
        int[] counts = shown.picture().histogram();
        Swatches swatches = Swatches.of(shown, session.view.overrides(shown.document()), counts);
        OptionalInt pointed = grid.hovered.get().isPresent()
                ? grid.hovered.get()
                : PixelProbe.entryAt(session, session.window.pointedPixel.get());
        grid.show(swatches, pointed);
        cycles.show(swatches);
        legend.setText("▪ " + swatches.changed().cardinality() + " changed      ◢ "
                + swatches.unused().cardinality() + " unused");
        Optional<EntryRange> selection = session.view.selection.get();
        boolean inSelection =
                pointed.isPresent() && selection.isPresent() && selection.get().contains(pointed.getAsInt());
        boolean onSelection = pointed.isEmpty() || (grid.hovered.get().isPresent() && inSelection);
        Optional<EntryRange> described = onSelection ? selection : Optional.of(EntryRange.of(pointed.getAsInt()));
        readout.show(swatches, counts, described, session.window.pointedPixel.get());
    }
}
