package jiffy.ui.export;

import java.io.IOException;
import java.util.OptionalInt;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import jiffy.ui.look.Form;
import jiffy.ui.look.NumberField;
import jiffy.write.export.Export;
import jiffy.write.export.ExportFormat;
import jiffy.write.export.format.ExportJob;
import jiffy.write.export.format.FormatWriter.Feature;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.gif.GifWriter;

/** The two ways to a smaller export: fewer frames and fewer pixels. */
final class SmallerFields {
    private static final int MAX_EVERY = 100;

    private final JCheckBox thin = new JCheckBox("One frame in");
    private final NumberField every = new NumberField("Keep one frame in", 2, 2, MAX_EVERY);
    private final JCheckBox reduce = new JCheckBox("Shrink by");
    private final NumberField factor = new NumberField("Shrink factor", 2, 2, ExportOptions.MAX_SHRINK);
    private final JButton forBrowsers = new JButton("Thin It for Browsers");
    private int suggested = 2;

    SmallerFields() {
        forBrowsers.setToolTipText(
                "Browsers slow a GIF down if its frames last under 20 ms. With fewer frames it keeps its pace.");
        forBrowsers.addActionListener(event -> {
            every.setValue(suggested);
            thin.setSelected(true);
        });
    }

    void addTo(JPanel form) {
        form.add(reduce);
        form.add(factor);
        form.add(thin);
        form.add(every);
        form.add(forBrowsers, "span, align right");
    }

    void showFor(ExportFormat format) {
        boolean applies = format.holds(Feature.PICTURES);
        Form.offer(applies, true, thin, every, reduce, factor);
        every.setEnabled(Form.isOn(thin));
        factor.setEnabled(Form.isOn(reduce));
        forBrowsers.setVisible(false);
    }

    void offerThinning(Export export) throws IOException {
        OptionalInt needed = export.format() == ExportFormat.GIF
                ? GifWriter.thinningFor(new ExportJob(export.animation(), export.options(), export.target()))
                : OptionalInt.empty();
        suggested = Math.min(MAX_EVERY, needed.orElse(2));
        forBrowsers.setVisible(needed.isPresent());
    }

    int every() {
        return Form.isOn(thin) ? every.intValue() : 1;
    }

    int shrink() {
        return Form.isOn(reduce) ? factor.intValue() : 1;
    }
}
