package jiffy.ui.browse;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.EventQueue;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import jiffy.ui.command.Shortcuts;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;

/** The text that the thumbnails are filtered by. It also takes what is typed on the thumbnails themselves. */
final class FilterField extends JTextField {
    FilterField(ObservableValue<String> filter, JComponent tiles) {
        super(12);
        Widgets.named("Filter", this);
        putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Type to filter");
        putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        putClientProperty(Shortcuts.TAKES_TYPING, true);
        tiles.putClientProperty(Shortcuts.TAKES_TYPING, true);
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
        tiles.addKeyListener(new KeyAdapter() {
            @Override
            public void keyTyped(KeyEvent event) {
                String text = filter.get();
                if (event.getKeyChar() == '\b' && !text.isEmpty()) {
                    filter.set(text.substring(0, text.offsetByCodePoints(text.length(), -1)));
                } else if (Shortcuts.isTyping(event)) {
                    filter.set((text + event.getKeyChar()).stripLeading());
                }
            }
        });
    }
}
