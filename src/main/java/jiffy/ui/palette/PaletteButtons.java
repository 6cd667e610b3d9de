package jiffy.ui.palette;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPanel;
import jiffy.engine.ExternalPalette;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;
import jiffy.ui.state.ViewState;
import net.miginfocom.swing.MigLayout;

/** The buttons under the palette, each of which is visible only while its command applies. */
final class PaletteButtons extends JPanel {
    private final transient Session session;
    private final transient Commands commands;

    PaletteButtons(Session session, Commands commands) {
        super(new MigLayout("insets 0, wrap, fillx, gapy 4, hidemode 3", "[fill, grow]"));
        this.session = session;
        this.commands = commands;
        ViewState view = session.view;
        add(new ColourSliders(session, commands));
        addButton(
                Command.TRANSPARENT,
                () -> view.selectedEntry().isPresent(),
                () -> "Make index " + view.selectedEntry().orElse(0)
                        + (view.selectedEntry().equals(view.transparentIndex.get()) ? " opaque" : " transparent"));
        addButton(Command.OWN_TRANSPARENCY, this::canUseOwnIndex, () -> "Use the cel's transparent index");
        addButton(Command.REMOVE_PALETTE, () -> view.appliedPalette.get().isPresent(), this::removalText);
    }

    private void addButton(Command command, BooleanSupplier applies, Supplier<String> text) {
        JButton button = Theme.plain(commands.textButton(command, ""));
        add(button, "wmin 0");
        ObservableValue.watchAll(
                () -> {
                    button.setVisible(applies.getAsBoolean());
                    button.setText(text.get());
                },
                session.file,
                session.view.selection,
                session.view.transparentIndex,
                session.view.appliedPalette);
    }

    private boolean canUseOwnIndex() {
        return session.view.transparentIndex.get().isEmpty()
                && session.view.selection.get().isEmpty()
                && session.has(
                        file -> file.document().extras().transparentIndex().isPresent());
    }

    private String removalText() {
        ExternalPalette applied = session.view.appliedPalette.get().orElse(null);
        return applied == null
                ? ""
                : "Remove " + Widgets.ellipsize(applied.location().displayName(), 24);
    }
}
