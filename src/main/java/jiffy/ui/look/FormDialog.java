package jiffy.ui.look;

import java.awt.Component;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import jiffy.ui.state.ObservableValue;

/** A modal dialog that holds a form, and cannot be confirmed while the form is invalid. */
public final class FormDialog {
    private FormDialog() {}

    /** Returns whether the user confirmed. */
    public static boolean ask(Component owner, String title, Form form, String verb) {
        ObservableValue<String> validationError = form.validationError;
        JButton confirm = new JButton(verb);
        JButton cancel = new JButton("Cancel");
        JTextArea reason = Widgets.named("Error message", Widgets.wrapping(""));
        reason.setRows(2);
        reason.setForeground(Theme.DAMAGE);
        JOptionPane pane = new JOptionPane(
                new Object[] {form, reason},
                JOptionPane.PLAIN_MESSAGE,
                JOptionPane.DEFAULT_OPTION,
                null,
                new Object[] {confirm, cancel},
                confirm);
        confirm.addActionListener(event -> pane.setValue(confirm));
        cancel.addActionListener(event -> pane.setValue(cancel));
        JDialog dialog = pane.createDialog(owner, title);
        ObservableValue.watchAll(
                () -> {
                    reason.setText(validationError.get());
                    confirm.setEnabled(validationError.get().isEmpty() && form.complete.get());
                },
                validationError,
                form.complete);
        dialog.setVisible(true);
        dialog.dispose();
        return confirm.equals(pane.getValue()) && validationError.get().isEmpty();
    }
}
