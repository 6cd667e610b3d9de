package jiffy.ui.look;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import javax.swing.JFormattedTextField;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import jiffy.io.text.Wording;

/**
 * A spinner whose value is always what it shows. Swing's own puts the last valid number back when the focus leaves, and
 * does not take a typed one until then, so a quick click on a button would act on a number that was never seen.
 */
public final class NumberField extends JSpinner {
    private final double min;
    private double max;
    private final boolean whole;
    private final JFormattedTextField text;

    public NumberField(String name, int value, int min, int max) {
        this(name, new SpinnerNumberModel(value, min, max, 1), "0");
    }

    /** A field for numbers with up to two decimals. */
    public NumberField(String name, double value, double min, double max) {
        this(name, new SpinnerNumberModel(Math.max(min, Math.min(value, max)), min, max, 1), "0.##");
    }

    private NumberField(String name, SpinnerNumberModel model, String pattern) {
        super(model);
        min = ((Number) model.getMinimum()).doubleValue();
        max = ((Number) model.getMaximum()).doubleValue();
        whole = model.getNumber() instanceof Integer;
        NumberEditor editor = new NumberEditor(this, pattern);
        setEditor(editor);
        text = editor.getTextField();
        text.setFocusLostBehavior(JFormattedTextField.PERSIST);
        Widgets.named(name, this);
        onEdit(() -> putClientProperty(
                FlatClientProperties.OUTLINE, number().isPresent() ? null : FlatClientProperties.OUTLINE_ERROR));
    }

    /** The number that is shown; empty if the text is none, or is out of range. */
    public OptionalDouble number() {
        String typed = text.getText().strip().replace(',', '.');
        return typed.matches(whole ? "\\d{1,9}" : "\\d{0,9}\\.?\\d{1,2}")
                ? DoubleStream.of(Double.parseDouble(typed))
                        .filter(value -> value >= min && value <= max)
                        .findAny()
                : OptionalDouble.empty();
    }

    /** The whole number that is shown, which must be valid. */
    public int intValue() {
        return (int) number().orElseThrow();
    }

    /** Changes the largest whole number that may be typed. */
    public void setMax(int newMax) {
        max = newMax;
        ((SpinnerNumberModel) getModel()).setMaximum(newMax);
    }

    /** A sentence that says what may be typed. */
    public String rangeMessage() {
        return getAccessibleContext().getAccessibleName() + " must be a " + (whole ? "whole " : "") + "number from "
                + Wording.decimal(min, 2) + " to " + Wording.decimal(max, 2) + ".";
    }

    /** Also replaces typed text that never became the spinner's value. */
    @Override
    public void setValue(Object value) {
        super.setValue(value);
        text.setValue(value);
    }

    /** Runs an action on every change of the text. */
    public void onEdit(Runnable action) {
        text.addCaretListener(event -> action.run());
        text.addPropertyChangeListener("value", event -> action.run());
    }
}
