package jiffy.ui.command;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.KeyStroke;
import jiffy.io.Platform;

/**
 * Translates a key press on any layout into the strokes that the table of commands uses, which are a US keyboard's.
 * Symbols go by the character that is typed. Letters of other alphabets, and the row of digits, go by the key's place.
 */
final class KeyboardLayouts {
    /** The symbols that shortcuts use. Java's key code for each is its character, except for the plus sign. */
    private static final String SYMBOLS = "=+-,.01";

    /** What a US keyboard has at each X11 key code from 10 on. Java's code for each of these keys is its character. */
    private static final String US_KEYS = "1234567890-=  QWERTYUIOP    ASDFGHJKL     ZXCVBNM,.";

    private static final int FIRST_KEY_CODE = 10;
    private static final int UNICODE_KEY = 0x01000000;

    private KeyboardLayouts() {}

    /** The strokes that a press may mean, the likeliest first. */
    static List<KeyStroke> candidateStrokes(KeyEvent event) {
        List<KeyStroke> strokes = new ArrayList<>();
        int modifiers = event.getModifiersEx()
                & (InputEvent.SHIFT_DOWN_MASK
                        | InputEvent.CTRL_DOWN_MASK
                        | InputEvent.META_DOWN_MASK
                        | InputEvent.ALT_DOWN_MASK);
        char place = usKeyAt(event);
        // French and Czech need Shift for digits, but their users press Ctrl and the key that has the digit on it.
        if (place == '0' || place == '1' || isForeignLetter(event, place)) {
            strokes.add(KeyStroke.getKeyStroke((int) place, modifiers));
        }
        char typed = event.getKeyChar();
        if (SYMBOLS.indexOf(typed) >= 0) {
            int code = typed == '+' ? KeyEvent.VK_PLUS : typed;
            strokes.add(KeyStroke.getKeyStroke(code, modifiers & ~InputEvent.SHIFT_DOWN_MASK));
        }
        strokes.add(KeyStroke.getKeyStroke(event.getKeyCode(), modifiers));
        return strokes;
    }

    /**
     * Whether a key types a letter of a non-Latin alphabet. The Greek layout has a semicolon on the Q key, which counts
     * too.
     */
    private static boolean isForeignLetter(KeyEvent event, char place) {
        int code = event.getExtendedKeyCode();
        int character = code > UNICODE_KEY ? code - UNICODE_KEY : event.getKeyChar();
        boolean foreign =
                Character.isLetter(character) && Character.UnicodeScript.of(character) != Character.UnicodeScript.LATIN;
        return place != ' ' && (foreign || (place == 'Q' && event.getKeyCode() == KeyEvent.VK_SEMICOLON));
    }

    /**
     * The US key at the same physical position, or a space if that is unknown. Java gives the X11 key code only in an
     * event's description. Windows and macOS do not need it, since they report Latin letters and digits under every
     * layout.
     */
    private static char usKeyAt(KeyEvent event) {
        Matcher raw = Pattern.compile("rawCode=(\\d{1,4})").matcher(event.paramString());
        int index = Platform.current() == Platform.LINUX && raw.find()
                ? Integer.parseInt(raw.group(1)) - FIRST_KEY_CODE
                : -1;
        return index >= 0 && index < US_KEYS.length() ? US_KEYS.charAt(index) : ' ';
    }
}
