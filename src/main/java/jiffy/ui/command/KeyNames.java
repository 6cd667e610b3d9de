package jiffy.ui.command;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** Spells keys as a keyboard does: Java says "Equals" and "Period". */
final class KeyNames {

    private KeyNames() {}

    static String of(KeyStroke key) {
        String modifiers = InputEvent.getModifiersExText(key.getModifiers());
        Character symbol = symbolOf(key);
        return (modifiers.isEmpty() ? "" : modifiers + "+")
                + (symbol == null ? KeyEvent.getKeyText(key.getKeyCode()) : symbol);
    }

    /** A stroke that a menu spells as {@link #of} does. */
    static KeyStroke forMenu(KeyStroke key) {
        Character symbol = symbolOf(key);
        return symbol == null ? key : KeyStroke.getKeyStroke(symbol, key.getModifiers());
    }

    private static @Nullable Character symbolOf(KeyStroke key) {
        return switch (key.getKeyCode()) {
            case KeyEvent.VK_EQUALS -> '=';
            case KeyEvent.VK_PLUS, KeyEvent.VK_ADD -> '+';
            case KeyEvent.VK_MINUS, KeyEvent.VK_SUBTRACT -> '-';
            case KeyEvent.VK_COMMA -> ',';
            case KeyEvent.VK_PERIOD -> '.';
            case KeyEvent.VK_NUMPAD0 -> '0';
            case KeyEvent.VK_NUMPAD1 -> '1';
            default -> null;
        };
    }
}
