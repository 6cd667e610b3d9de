package jiffy.ui.look;

import java.awt.Component;
import java.awt.ItemSelectable;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import jiffy.ui.state.ObservableValue;
import net.miginfocom.swing.MigLayout;

/** Labelled controls in two columns, which are validated again whenever one of them changes. */
public abstract class Form extends JPanel {
    /** Why the values on show cannot be used, or empty. */
    public final transient ObservableValue<String> validationError = new ObservableValue<>("");

    /** False while a required choice has not been made. That disables confirming, but shows no error. */
    public final transient ObservableValue<Boolean> complete = new ObservableValue<>(true);

    private final transient List<NumberField> numbers = new ArrayList<>();
    private transient List<Boolean> laidOutFor = List.of();
    private boolean ready;

    protected Form() {
        super(new MigLayout("insets 0, wrap 2, gap 12 8, hidemode 3", "[][260::, fill]"));
    }

    /** Enables the controls that apply. */
    protected abstract void enableControls();

    /** Why the values, whose numbers are each valid, do not go together; empty if they do. */
    protected String check() {
        return "";
    }

    protected boolean isComplete() {
        return true;
    }

    protected final void row(String text, JComponent control, String constraints) {
        JLabel label = new JLabel(text);
        label.setLabelFor(control);
        add(label);
        add(control, constraints);
    }

    /** Starts watching the controls. A subclass calls this when it has added them all. */
    protected final void watchControls() {
        for (Component control : getComponents()) {
            if (control instanceof NumberField field) {
                numbers.add(field);
                field.onEdit(this::refresh);
            } else if (control instanceof ItemSelectable choice) {
                choice.addItemListener(event -> refresh());
            }
        }
        ready = true;
        refresh();
    }

    /** Validates the form. Call it after a change that no watched control reports. */
    protected final void refresh() {
        if (ready) {
            ready = false;
            enableControls();

            validationError.set(numbers.stream()
                    .filter(field -> field.isEnabled() && field.number().isEmpty())
                    .map(NumberField::rangeMessage)
                    .findFirst()
                    .orElseGet(this::check));
            complete.set(isComplete());
            fitDialog();
            ready = true;
        }
    }

    /** Enables controls if they apply, and shows them only then, and only if their part of the form is open. */
    public static void offer(boolean applies, boolean open, JComponent... controls) {
        for (JComponent control : controls) {
            control.setEnabled(applies);
            control.setVisible(applies && open);
        }
    }

    public static boolean isOn(JCheckBox box) {
        return box.isEnabled() && box.isSelected();
    }

    /** Controls come and go, and the dialog's height follows them. */
    private void fitDialog() {
        Window dialog = SwingUtilities.getWindowAncestor(this);
        List<Boolean> visible =
                Stream.of(getComponents()).map(Component::isVisible).toList();
        if (dialog != null && dialog.isShowing() && !visible.equals(laidOutFor)) {
            dialog.pack();
        }
        laidOutFor = visible;
    }
}
