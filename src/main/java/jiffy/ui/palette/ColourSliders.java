package jiffy.ui.palette;

import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JSlider;
import jiffy.edit.Colours;
import jiffy.play.render.EntryRange;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ColourPreview;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Hue, saturation and lightness for the selected range. A drag is shown as it goes, and becomes a step of an edit at its end. */
final class ColourSliders extends JPanel {
    private final transient Session session;
    private final transient Commands commands;
    private final JSlider hue = slider("Hue", 180);
    private final JSlider saturation = slider("Saturation", 100);
    private final JSlider lightness = slider("Lightness", 100);
    private transient @Nullable ColourPreview preview;

    ColourSliders(Session session, Commands commands) {
        super(new MigLayout("insets 0, wrap 2, fillx, gapy 0", "[][grow, fill]"));
        this.session = session;
        this.commands = commands;
        for (JSlider slider : List.of(hue, saturation, lightness)) {
            add(Widgets.secondary(slider.getAccessibleContext().getAccessibleName()));
            add(slider, "w 0:0:");
            slider.addChangeListener(event -> adjust(slider));
        }
        ObservableValue.watchAll(
                () -> setVisible(session.canEdit()
                        && session.view
                                .selection
                                .get()
                                .filter(range -> range.last() > range.first())
                                .isPresent()),
                session.view.selection,
                session.file,
                session.editing,
                session.repaint);
    }

    private static JSlider slider(String name, int reach) {
        return Widgets.named(name, new JSlider(-reach, reach, 0));
    }

    private void adjust(JSlider moved) {
        Optional<EntryRange> entries = session.view
                .selection
                .get()
                .filter(any -> session.displayed.get().isPresent());
        if (moved.getValue() == 0 || entries.isEmpty()) {
            if (preview != null) {
                preview = null;
                session.view.colourPreview.set(Optional.empty());
            }
            return;
        }
        preview = preview == null ? new ColourPreview(session, entries.get()) : preview;
        double turn = hue.getValue() / 360.0;
        double stronger = saturation.getValue() / 100.0;
        double lighter = lightness.getValue() / 100.0;
        preview.show((int colour) -> Colours.adjusted(colour, turn, stronger, lighter));
        if (!moved.getValueIsAdjusting()) {
            preview = null;
            commands.run(Command.KEEP_COLOURS);
            // The next drag starts from the new colours.
            moved.setValue(0);
        }
    }
}
