package jiffy.ui.palette;

import java.awt.Color;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import jiffy.io.FileNames;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Readout;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Session;
import jiffy.ui.state.Showing;
import jiffy.ui.state.Value;
import net.miginfocom.swing.MigLayout;

/** The palette view: the live DAC, and the values of the entry that is hovered, pointed at or selected. */
public final class PalettePanel extends JPanel {
    private final transient Session session;
    private final transient Choices choices;
    private final PaletteGrid grid;
    private final JPanel content =
            new JPanel(new MigLayout("insets 0, wrap, fillx, gapy 4, hidemode 3", "[fill, grow]"));
    private final JTextArea absence = Widgets.named("No palette", Widgets.wrapping(""));
    private final Readout legend = new Readout("Palette marks", true);
    private final Readout entry = new Readout("Palette entry", false);
    private final Readout values = new Readout("Entry values", true);

    public PalettePanel(Session session, Choices choices, Commands commands) {
        super(new MigLayout("insets 10 12 8 12, wrap, fill, hidemode 3", "[272!, fill]", "[]8[grow, top]"));
        this.session = session;
        this.choices = choices;
        Widgets.named("Palette view", this).setBorder(Widgets.rule(false));
        grid = new PaletteGrid(choices, commands);
        content.add(grid, "h 208:272:272");
        content.add(legend);
        content.add(entry, "gaptop 6");
        content.add(values);
        // Room for the two that can be there at once, so that none is ever pushed out of the window.
        JPanel offers = new JPanel(new MigLayout("insets 0, wrap, fillx, gapy 4, hidemode 3", "[fill, grow]"));
        offers.add(offer(
                commands, Command.TRANSPARENT, () -> choices.selectedEntry.get().isPresent(), this::transparencyOffer));
        offers.add(offer(
                commands, Command.OWN_TRANSPARENCY, this::offersOwnIndex, () -> "Use the cel's transparent index"));
        offers.add(
                offer(
                        commands,
                        Command.REMOVE_PALETTE,
                        () -> choices.appliedPalette.get().isPresent(),
                        this::removalOffer),
                "wmin 0");
        content.add(offers, "gaptop 4, hmin 54");
        add(Widgets.heading("Palette", "h4"));
        add(content, "growy");
        add(absence, "wmin 0");
        Value.watchAll(
                this::refresh,
                session.showing,
                choices.paletteVisible,
                choices.appliedPalette,
                choices.pointedPixel,
                choices.selectedEntry,
                grid.hovered);
    }

    /** A button that is there only while it has something to offer. */
    private JButton offer(Commands commands, Command command, BooleanSupplier applies, Supplier<String> text) {
        JButton button = Theme.plain(commands.textButton(command, ""));
        Value.watchAll(
                () -> {
                    button.setVisible(applies.getAsBoolean());
                    button.setText(text.get());
                },
                session.media,
                choices.selectedEntry,
                choices.transparentIndex,
                choices.appliedPalette);
        return button;
    }

    private String transparencyOffer() {
        boolean clear = choices.selectedEntry.get().equals(choices.transparentIndex.get());
        return "Make index " + choices.selectedEntry.get().orElse(0) + (clear ? " opaque" : " transparent");
    }

    private boolean offersOwnIndex() {
        return choices.transparentIndex.get().isEmpty()
                && choices.selectedEntry.get().isEmpty()
                && session.has(
                        media -> media.document().extras().transparentIndex().isPresent());
    }

    private String removalOffer() {
        return "Remove "
                + choices.appliedPalette
                        .get()
                        .map(file -> Widgets.abridged(FileNames.shown(file.path()), 24))
                        .orElse("");
    }

    private void refresh() {
        if (!choices.paletteVisible.get()) {
            return;
        }
        Showing shown =
                session.showing.get().filter(each -> each.picture().isIndexed()).orElse(null);
        content.setVisible(shown != null);
        absence.setVisible(shown == null);
        if (shown == null) {
            String reason = session.showing
                    .get()
                    .map(each -> ": its pixels are " + each.picture().format().description())
                    .orElse("");
            String text = "This file has no palette" + reason + ".";
            if (!text.equals(absence.getText())) {
                absence.setText(text);
            }
            return;
        }
        Swatches swatches = Swatches.of(shown, choices.colouring(shown.media()));
        OptionalInt pointed =
                grid.hovered.get().isPresent() ? grid.hovered.get() : session.entryAt(choices.pointedPixel.get());
        grid.show(swatches, pointed);
        legend.setText("•  " + swatches.changed().cardinality() + " changed       ▪  "
                + swatches.unused().cardinality() + " unused");
        describe(swatches, pointed.isPresent() ? pointed : choices.selectedEntry.get());
    }

    private void describe(Swatches swatches, OptionalInt index) {
        if (index.isEmpty()) {
            entry.setText("Point at a colour or a pixel.");
            values.setText("Click to highlight its pixels.");
            return;
        }
        Color colour = swatches.colour(index.getAsInt());
        String place = choices.pointedPixel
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
