package jiffy.ui.export;

import java.awt.Color;
import java.util.OptionalInt;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import jiffy.ui.look.Backdrops;
import jiffy.ui.look.ColourButton;
import jiffy.ui.look.Form;
import jiffy.ui.look.NumberField;
import jiffy.ui.state.Session;
import jiffy.write.export.ExportFormat;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.format.FormatWriter.Feature;
import jiffy.write.export.frames.ExportOptions;
import org.jspecify.annotations.Nullable;

/** How large an export is, and what lies behind it. One file's dialog and that for several have these alike. */
final class LookFields {
    private static final int MAX_SCALE = 16;

    final JCheckBox trueShape = new JCheckBox("True pixel shape");
    final NumberField scale;
    private final JCheckBox auto = new JCheckBox("Auto", true);
    private final JCheckBox filled = new JCheckBox("Background");
    private final ColourButton background;
    private final boolean stretched;
    private final boolean shapeOnShow;
    private @Nullable ExportFormat format;

    /** @param stretched whether there may be pixels that are not square */
    LookFields(Session session, boolean stretched, Runnable onChange) {
        this.stretched = stretched;
        scale = new NumberField(
                "Scale factor",
                Math.min(MAX_SCALE, session.preferences.lastExport.get().scale()),
                1,
                MAX_SCALE);
        auto.setToolTipText("As large as fits Full HD, since video players blur what they enlarge");
        background = new ColourButton(
                "Background colour",
                session.view.backdrop.get().map(Color::getRGB).orElse(Backdrops.GREY),
                onChange);
        shapeOnShow = stretched && !session.preferences.squarePixels.get();
    }

    /** Adds the rest of the scale's row, and the background's row. */
    void addTo(JPanel form) {
        form.add(auto, "growx 0");
        form.add(trueShape, "gapleft 10, wrap");
        form.add(filled);
        form.add(background, "growx 0");
    }

    /**
     * Shows what applies. A new format starts from what the window shows, unless it is one for editing, which starts from
     * what the file stores. It gets a background if it could not show a shadow without one.
     */
    void showFor(ExportFormat chosen, boolean hasTransparency, boolean hasShadow) {
        FormatWriter writer = chosen.writer();
        if (chosen != format) {
            format = chosen;
            int halfClear = 0x60000000;
            trueShape.setSelected(shapeOnShow && writer.takesBackground() && chosen != ExportFormat.PNG);
            filled.setSelected(writer.asWritten(0) != 0 || (hasShadow && writer.asWritten(halfClear) != halfClear));
        }
        Form.offer(chosen.holds(Feature.AUTO_SCALE), true, auto);
        scale.setEnabled(chosen.holds(Feature.PICTURES) && !Form.isOn(auto));
        trueShape.setEnabled(stretched && chosen.holds(Feature.PICTURES));
        Form.offer(hasTransparency && writer.takesBackground(), true, filled, background);
        background.setEnabled(Form.isOn(filled));
    }

    int factor() {
        return Form.isOn(auto) ? ExportOptions.AUTO_SCALE : scale.isEnabled() ? scale.intValue() : 1;
    }

    OptionalInt background() {
        return Form.isOn(filled) ? OptionalInt.of(background.rgb()) : OptionalInt.empty();
    }
}
