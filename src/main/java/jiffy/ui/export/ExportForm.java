package jiffy.ui.export;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import jiffy.document.Document;
import jiffy.export.ExportFormat;
import jiffy.export.ExportOptions;
import jiffy.io.FileNames;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.palette.ExternalPalette;
import jiffy.playback.DecodedFrame;
import jiffy.playback.FrameRate;
import jiffy.render.PaletteOverrides;
import jiffy.ui.look.NumberField;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;
import net.miginfocom.swing.MigLayout;

/** The options of an export. It offers only the formats that the file can become, and greys what a format ignores. */
final class ExportForm extends JPanel {
    private static final int MAX_SCALE = 16;

    private final JComboBox<Option<ExportFormat>> format = new JComboBox<>();
    private final JComboBox<Option<Clip>> scope = new JComboBox<>();
    /** Why the values on show cannot be exported, or empty. */
    final transient ObservableValue<String> objection = new ObservableValue<>("");

    private final NumberField from;
    private final NumberField to;
    private final NumberField scale = new NumberField("Scale factor", 1, 1, MAX_SCALE);
    private final JCheckBox trueShape = new JCheckBox("True pixel shape");
    private final JCheckBox transparent = new JCheckBox("Transparent index");
    private final NumberField index;
    private final JCheckBox fixedRate = new JCheckBox("Frames a second");
    private final NumberField rate;
    private final JCheckBox recolour = Theme.plain(new JCheckBox());
    private final JCheckBox gameColours = new JCheckBox("Shadow and smoke as in the game");
    private final transient Document document;
    private final transient PaletteOverrides onScreen;
    private final int currentFrame;

    private record Option<T>(String text, T value) {
        @Override
        public String toString() {
            return text;
        }
    }

    ExportForm(DecodedFrame shown, Session session) {
        super(new MigLayout("insets 0, wrap 2, gap 12 8, hidemode 3", "[][220::, fill]"));
        document = shown.document();
        onScreen = session.view.overrides(shown.document());
        currentFrame = shown.frame();
        from = new NumberField("First frame", 1, 1, document.frameCount());
        to = new NumberField("Last frame", document.frameCount(), 1, document.frameCount());
        index = new NumberField(
                "Index",
                onScreen.transparentIndex()
                        .orElse(document.extras().transparentIndex().orElse(0)),
                0,
                255);
        double seconds = session.playback
                .fixedDelay
                .get()
                .orElse(document.timeline().delay(currentFrame))
                .seconds();
        rate = new NumberField("Rate", 1 / seconds, 0.01, 1000);
        Arrays.stream(ExportFormat.values())
                .filter(each -> each.unsupportedReason(document) == null)
                .forEach(each -> format.addItem(new Option<>(each.description(), each)));
        scope.addActionListener(event -> {
            from.setValue(chosen(scope).firstFrame() + 1);
            to.setValue(chosen(scope).lastFrame() + 1);
        });
        offerScopes(shown, session.playback.range.get());
        transparent.setSelected(onScreen.transparentIndex().isPresent());
        fixedRate.setSelected(session.playback.fixedDelay.get().isPresent());
        gameColours.setSelected(onScreen.game() != null);
        gameColours.setVisible(document.extras().gameColours() != null);
        ExternalPalette applied = onScreen.replacement();
        recolour.setSelected(applied != null);
        recolour.setVisible(applied != null);
        recolour.setText(
                applied == null ? "" : "Colours from " + Widgets.ellipsize(FileNames.shown(applied.path()), 30));
        layOut();
        format.addActionListener(event -> greyOut());
        transparent.addActionListener(event -> greyOut());
        fixedRate.addActionListener(event -> greyOut());
        Stream.of(from, to, scale, index, rate).forEach(field -> field.onEdit(this::validateValues));
        greyOut();
    }

    private void offerScopes(DecodedFrame shown, Optional<Clip> range) {
        range.ifPresent(frames -> scope.addItem(new Option<>("The A–B range", frames)));
        scope.addItem(new Option<>("All frames", new Clip("", 0, document.frameCount())));
        for (Clip clip : document.timeline().clips()) {
            if (!clip.name().isEmpty()) {
                scope.addItem(new Option<>("Clip " + Widgets.ellipsize(clip.name(), 30), clip));
            }
        }
        scope.addItem(new Option<>("This frame", new Clip("", shown.frame(), 1)));
    }

    private void layOut() {
        row("Format", Widgets.named("Format", format), "");
        row("Frames", Widgets.named("Frames", scope), "");
        add(from, "skip, split 3, sizegroup number");
        add(new JLabel("to"), "growx 0");
        add(to, "sizegroup number");
        row("Scale", scale, "split 2, growx 0");
        add(trueShape, "gapleft 10");
        add(transparent);
        add(index);
        add(fixedRate);
        add(rate);
        add(recolour, "span");
        add(gameColours, "span");
    }

    private void row(String text, JComponent control, String constraints) {
        JLabel label = new JLabel(text);
        label.setLabelFor(control);
        add(label);
        add(control, constraints);
    }

    private void greyOut() {
        boolean pictures = !format().isPalette() && format() != ExportFormat.WAV;
        boolean indexed = document.geometry().isIndexed();
        Stream.of(scope, from, to).forEach(control -> control.setEnabled(!format().isPalette()));
        scale.setEnabled(pictures);
        trueShape.setEnabled(pictures && !document.geometry().shape().equals(PixelShape.SQUARE));
        transparent.setEnabled(pictures && indexed && format() != ExportFormat.FLC);
        gameColours.setEnabled(transparent.isEnabled());
        index.setEnabled(isOn(transparent));
        fixedRate.setEnabled(pictures && format() != ExportFormat.PNG);
        rate.setEnabled(isOn(fixedRate));
        validateValues();
    }

    private void validateValues() {
        objection.set(Stream.of(from, to, scale, index, rate)
                .filter(field -> field.isEnabled() && field.number().isEmpty())
                .map(NumberField::rule)
                .findFirst()
                .orElseGet(() -> from.isEnabled() && number(from) > number(to)
                        ? "The last frame must not come before the first."
                        : ""));
    }

    ExportFormat format() {
        return chosen(format);
    }

    /** A palette is that of the frame on screen. */
    ExportOptions options() {

        Clip frames = format().isPalette()
                ? new Clip("", currentFrame, 1)
                : new Clip("", number(from) - 1, number(to) - number(from) + 1);
        PaletteOverrides overrides = new PaletteOverrides(
                isOn(recolour) ? onScreen.replacement() : null,
                isOn(transparent) ? OptionalInt.of(number(index)) : OptionalInt.empty(),
                isOn(gameColours) ? document.extras().gameColours() : null);
        Delay delay = isOn(fixedRate) ? FrameRate.delayOf(rate.number().orElseThrow()) : null;
        return new ExportOptions(frames, scale.isEnabled() ? number(scale) : 1, isOn(trueShape), overrides, delay);
    }

    private static boolean isOn(JCheckBox box) {
        return box.isEnabled() && box.isSelected();
    }

    private static int number(NumberField field) {
        return (int) field.number().orElseThrow();
    }

    private static <T> T chosen(JComboBox<Option<T>> box) {
        return box.getItemAt(box.getSelectedIndex()).value();
    }
}
