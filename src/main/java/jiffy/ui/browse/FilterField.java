package jiffy.ui.browse;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import jiffy.ui.command.Shortcuts;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;

/** The text that the thumbnails are filtered by. It also takes what is typed on the parts around it. */
final class FilterField extends JTextField {
    private final transient ObservableValue<String> filter;
    private final transient Runnable goUp;

    /** Whether Backspace has erased since it went down. Holding it must not run on into the parent folder. */
    private boolean erasing;

    /** @param goUp is run by Backspace when there is nothing to erase */
    FilterField(ObservableValue<String> filter, JComponent tiles, Runnable goUp) {
        super(12);
        this.filter = filter;
        this.goUp = goUp;
        Widgets.named("Filter", this);
        putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Type to filter");
        putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        // A text field must not be changed while it is telling of a change.
        addCaretListener(event -> EventQueue.invokeLater(() -> filter.set(getText())));
        filter.watch(text -> {
            if (!text.equals(getText())) {
                setText(text);
            }
        });
        for (String key : List.of("ENTER", "DOWN")) {
            registerKeyboardAction(event -> tiles.requestFocusInWindow(), KeyStroke.getKeyStroke(key), WHEN_FOCUSED);
        }
    }

    void takeTypingFrom(Component part) {
        part.addKeyListener(new KeyAdapter() {
            @Override
            public void keyTyped(KeyEvent event) {
                String text = filter.get();
                boolean pressesButton = event.getKeyChar() == ' ' && part instanceof AbstractButton;
                if (event.getKeyChar() == '\b' && !text.isEmpty()) {
                    erasing = true;
                    filter.set(text.substring(0, text.offsetByCodePoints(text.length(), -1)));
                } else if (event.getKeyChar() == '\b' && !erasing) {
                    goUp.run();
                } else if (Shortcuts.isTyping(event) && !pressesButton) {
                    filter.set((text + event.getKeyChar()).stripLeading());
                }
            }

            @Override
            public void keyReleased(KeyEvent event) {
                erasing = false;
            }
        });
    }
}
