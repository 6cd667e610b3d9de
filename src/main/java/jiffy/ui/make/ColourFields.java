package jiffy.ui.make;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.read.form.FlicForm;
import jiffy.ui.look.ColourButton;
import jiffy.ui.look.Form;
import jiffy.ui.look.NumberField;
import jiffy.ui.look.Widgets;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import jiffy.write.make.MakeOptions;
import org.jspecify.annotations.Nullable;

/** The Make dialog's choices of colours. Few need them, so they are folded away, and only those that apply unfold. */
final class ColourFields {
    private static final int NAME_LENGTH = 34;

    private final JToggleButton unfold = new JToggleButton("Colours…");
    private final JCheckBox usePalette = new JCheckBox("Use only the colours of a palette file…");
    private final JCheckBox limit = new JCheckBox("At most");
    private final NumberField count = new NumberField("Number of colours", 240, 2, Palettes.SIZE);
    private final JCheckBox keyed = new JCheckBox("Clear in the game");
    private final ColourButton key;
    private final JCheckBox dither = new JCheckBox("Dither where colours must be reduced");
    private @Nullable Location palette;

    ColourFields(Supplier<Optional<Path>> askForPalette, Runnable onChange) {
        key = new ColourButton("Key colour", 0, onChange);
        usePalette.addActionListener(event -> {
            palette = usePalette.isSelected()
                    ? askForPalette.get().<Location>map(DiskLocation::new).orElse(null)
                    : null;
            usePalette.setSelected(palette != null);
            usePalette.setText("Use only the colours of "
                    + (palette == null ? "a palette file…" : Widgets.ellipsize(palette.displayName(), NAME_LENGTH)));
            onChange.run();
        });
    }

    void addTo(JPanel form) {
        form.add(unfold, "skip, growx 0");
        form.add(usePalette, "span");
        Stream.of(limit, count, keyed, key).forEach(form::add);
        form.add(dither, "span");
    }

    /** Shows what applies to a form. One that is not known yet may have a palette. */
    void showFor(Optional<FlicForm> form) {
        boolean open = unfold.isSelected();
        boolean indexed =
                form.map(known -> known.format() == PixelFormat.INDEXED).orElse(true);
        boolean ownRules = form.filter(known ->
                        known.profile().isSprite() || known.profile().colours().blackIsClear())
                .isPresent();
        Form.offer(indexed, open, usePalette);
        Form.offer(indexed && !ownRules, open, limit, count);
        Form.offer(!ownRules, open, keyed, key);
        Form.offer(form.filter(known -> known.format() == PixelFormat.BGR888).isEmpty(), open, dither);
        count.setEnabled(Form.isOn(limit));
        key.setEnabled(Form.isOn(keyed));
    }

    MakeOptions.Colours chosen() {
        return new MakeOptions.Colours(
                Form.isOn(usePalette) ? palette : null,
                Form.isOn(dither),
                Form.isOn(limit) ? count.intValue() : Palettes.SIZE,
                Form.isOn(keyed) ? OptionalInt.of(key.rgb()) : OptionalInt.empty());
    }
}
