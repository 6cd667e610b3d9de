package jiffy.ui.command;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Map;
import javax.swing.KeyStroke;

/** Spells keys as a keyboard does: Java says "Equals" and "Period". */
final class KeyNames {
    private static final Map<Integer, Character> SYMBOLS = Map.of(
            KeyEvent.VK_EQUALS,
            '=',
            KeyEvent.VK_PLUS,
            '+',
            KeyEvent.VK_ADD,
            '+',
            KeyEvent.VK_MINUS,
            '-',
            KeyEvent.VK_SUBTRACT,
            '-',
            KeyEvent.VK_COMMA,
            ',',
            KeyEvent.VK_PERIOD,
            '.',
            KeyEvent.VK_NUMPAD0,
            '0',
            KeyEvent.VK_NUMPAD1,
            '1');

    private KeyNames() {}

    static String of(KeyStroke key) {
        String modifiers = InputEvent.getModifiersExText(key.getModifiers());
        Character symbol = SYMBOLS.get(key.getKeyCode());
        return (modifiers.isEmpty() ? "" : modifiers + "+")
                + (symbol == null ? KeyEvent.getKeyText(key.getKeyCode()) : symbol);
    }

    /** A stroke that a menu spells as {@link #of} does. */
    static KeyStroke forMenu(KeyStroke key) {
        Character symbol = SYMBOLS.get(key.getKeyCode());
        return symbol == null ? key : KeyStroke.getKeyStroke(symbol, key.getModifiers());
    }
}
