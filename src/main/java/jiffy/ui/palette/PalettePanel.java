package jiffy.ui.palette;

import java.awt.Color;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import jiffy.io.FileNames;
import jiffy.playback.DecodedFrame;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Readout;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** The palette view: the live DAC, and the values of the entry that is hovered, pointed at or selected. */
public final class PalettePanel extends JPanel {
    private final transient Session session;
    private final PaletteGrid grid;
    private final JPanel content =
            new JPanel(new MigLayout("insets 0, wrap, fillx, gapy 4, hidemode 3", "[fill, grow]"));
    private final JTextArea absence = Widgets.named("No palette", Widgets.wrapping(""));
    private final Readout legend = new Readout("Palette marks", true);
    private final Readout entry = new Readout("Palette entry", false);
    private final Readout values = new Readout("Entry values", true);

    public PalettePanel(Session session, Commands commands) {
        super(new MigLayout("insets 10 12 8 12, wrap, fill, hidemode 3", "[272!, fill]", "[]8[grow, top]"));
        this.session = session;
        Widgets.named("Palette view", this).setBorder(Widgets.rule(false));
        grid = new PaletteGrid(session, commands);
        content.add(grid, "h 208:272:272");
        content.add(legend);
        content.add(entry, "gaptop 6");
        content.add(values);
        // Two buttons can be visible at once, so their height is reserved.
        JPanel offers = new JPanel(new MigLayout("insets 0, wrap, fillx, gapy 4, hidemode 3", "[fill, grow]"));
        offers.add(offer(
                commands,
                Command.TRANSPARENT,
                () -> session.view.selectedEntry.get().isPresent(),
                this::transparencyOffer));
        offers.add(offer(
                commands, Command.OWN_TRANSPARENCY, this::offersOwnIndex, () -> "Use the cel's transparent index"));
        offers.add(
                offer(
                        commands,
                        Command.REMOVE_PALETTE,
                        () -> session.view.appliedPalette.get().isPresent(),
                        this::removalOffer),
                "wmin 0");
        content.add(offers, "gaptop 4, hmin 54");
        add(Widgets.heading("Palette", "h4"));
        add(content, "growy");
        add(absence, "wmin 0");
        ObservableValue.watchAll(
                this::refresh,
                session.displayed,
                session.preferences.paletteVisible,
                session.view.appliedPalette,
                session.window.pointedPixel,
                session.view.selectedEntry,
                grid.hovered);
    }

    /** A button that is visible only while its command applies. */
    private JButton offer(Commands commands, Command command, BooleanSupplier applies, Supplier<String> text) {
        JButton button = Theme.plain(commands.textButton(command, ""));
        ObservableValue.watchAll(
                () -> {
                    button.setVisible(applies.getAsBoolean());
                    button.setText(text.get());
                },
                session.file,
                session.view.selectedEntry,
                session.view.transparentIndex,
                session.view.appliedPalette);
        return button;
    }

    private String transparencyOffer() {
        boolean clear = session.view.selectedEntry.get().equals(session.view.transparentIndex.get());
        return "Make index " + session.view.selectedEntry.get().orElse(0) + (clear ? " opaque" : " transparent");
    }

    private boolean offersOwnIndex() {
        return session.view.transparentIndex.get().isEmpty()
                && session.view.selectedEntry.get().isEmpty()
                && session.has(
                        file -> file.document().extras().transparentIndex().isPresent());
    }

    private String removalOffer() {
        return "Remove "
                + session.view
                        .appliedPalette
                        .get()
                        .map(file -> Widgets.ellipsize(FileNames.shown(file.path()), 24))
                        .orElse("");
    }

    private void refresh() {
        if (!session.preferences.paletteVisible.get()) {
            return;
        }
        DecodedFrame shown = session.displayed
                .get()
                .filter(each -> each.picture().isIndexed())
                .orElse(null);
        content.setVisible(shown != null);
        absence.setVisible(shown == null);
        if (shown == null) {
            String reason = session.displayed
                    .get()
                    .map(each -> ": its pixels are " + each.picture().format().description())
                    .orElse("");
            String text = "This file has no palette" + reason + ".";
            if (!text.equals(absence.getText())) {
                absence.setText(text);
            }
            return;
        }
        Swatches swatches = Swatches.of(shown, session.view.overrides(shown.document()));
        OptionalInt pointed = grid.hovered.get().isPresent()
                ? grid.hovered.get()
                : session.entryAt(session.window.pointedPixel.get());
        grid.show(swatches, pointed);
        legend.setText("•  " + swatches.changed().cardinality() + " changed       ▪  "
                + swatches.unused().cardinality() + " unused");
        describe(swatches, pointed.isPresent() ? pointed : session.view.selectedEntry.get());
    }

    private void describe(Swatches swatches, OptionalInt index) {
        if (index.isEmpty()) {
            entry.setText("Point at a colour or a pixel.");
            values.setText("Click to highlight its pixels.");
            return;
        }
        Color colour = swatches.colour(index.getAsInt());
        String place = session.window
                .pointedPixel
                .get()
                .map(pixel -> "    at " + pixel.x + ", " + pixel.y)
                .orElse("");
        entry.setText(String.format("Index %d    #%06X%s", index.getAsInt(), colour.getRGB() & 0xFFFFFF, place));
        values.setText("RGB " + channels(colour, 0) + "    6-bit " + channels(colour, 2));
    }

    private static String channels(Color colour, int shift) {
        return (colour.getRed() >> shift) + " " + (colour.getGreen() >> shift) + " " + (colour.getBlue() >> shift);
    }
}
