package jiffy.ui.command;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenuBar;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Makes the shortcuts work wherever in a window the focus is, by seeing keys before the focused component does. */
public final class Shortcuts implements KeyEventDispatcher {
    /** The client property of a component within which typed characters mean text, and no commands. */
    public static final String TAKES_TYPING = "jiffy.takesTyping";

    private static final Set<Integer> CARET_KEYS =
            Set.of(KeyEvent.VK_LEFT, KeyEvent.VK_RIGHT, KeyEvent.VK_HOME, KeyEvent.VK_END);

    private final JFrame window;
    private final Predicate<Command> runner;

    /** Whether the last key press ran a command. If so, its typed and released events are swallowed too. */
    private boolean taken;

    private Shortcuts(JFrame window, Predicate<Command> runner) {
        this.window = window;
        this.runner = runner;
    }

    /** Installs the shortcuts in a window. {@code runner} runs a command, and returns whether it was enabled. */
    public static void install(JFrame window, Predicate<Command> runner) {
        Shortcuts shortcuts = new Shortcuts(window, runner);
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        focus.addKeyEventDispatcher(shortcuts);
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                // Going full screen closes the window too, and opens it again at once.
                if (!window.isDisplayable()) {
                    focus.removeKeyEventDispatcher(shortcuts);
                }
            }
        });
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        Component source = event.getComponent();
        boolean inWindow = window.equals(source) || window.equals(SwingUtilities.getWindowAncestor(source));
        if (!inWindow || MenuSelectionManager.defaultManager().getSelectedPath().length > 0) {
            return false;
        }
        if (event.getID() == KeyEvent.KEY_PRESSED) {
            boolean searches = Stream.<@Nullable Component>iterate(
                                    source,
                                    Objects::nonNull,
                                    part -> requireNonNull(part).getParent())
                            .anyMatch(part -> part instanceof JComponent typedOn
                                    && typedOn.getClientProperty(TAKES_TYPING) != null)
                    && (isTyping(event) || CARET_KEYS.contains(event.getKeyCode()));
            Command command = searches
                    ? null
                    : KeyboardLayouts.candidateStrokes(event).stream()
                            .flatMap(Shortcuts::commandsFor)
                            .findFirst()
                            .orElse(null);
            // In the palette and the chunk tree, Shift with an arrow moves the selection.
            boolean belongsToComponent = (command == Command.BACK_TEN || command == Command.FORWARD_TEN)
                    && source instanceof JComponent focused
                    && usesKey(focused, KeyStroke.getKeyStrokeForEvent(event));
            taken = command == null ? opensMenu(event) : !belongsToComponent && runner.test(command);
        }
        return taken;
    }

    private static Stream<Command> commandsFor(KeyStroke key) {
        return Arrays.stream(Command.values()).filter(command -> command.keys().contains(key));
    }

    /** Whether a key event is a character of text. Windows reports AltGr as Ctrl with Alt. */
    public static boolean isTyping(KeyEvent event) {
        char typed = event.getKeyChar();
        return typed != KeyEvent.CHAR_UNDEFINED
                && !Character.isISOControl(typed)
                && !event.isMetaDown()
                && event.isControlDown() == event.isAltDown();
    }

    private static boolean usesKey(JComponent focused, KeyStroke key) {
        Object name = focused.getInputMap().get(key);
        Action action = name == null ? null : focused.getActionMap().get(name);
        return action != null && action.isEnabled();
    }

    /** Swing looks for a menu's letter by key code, which the keys of a Russian or Greek layout do not have. */
    private boolean opensMenu(KeyEvent event) {
        JMenuBar bar = window.getJMenuBar();
        int code = KeyboardLayouts.candidateStrokes(event).get(0).getKeyCode();
        if (bar == null || event.getModifiersEx() != InputEvent.ALT_DOWN_MASK || code == event.getKeyCode()) {
            return false;
        }
        for (int i = 0; i < bar.getMenuCount(); i++) {
            if (bar.getMenu(i).getMnemonic() == code) {
                bar.getMenu(i).doClick(0);
                return true;
            }
        }
        return false;
    }
}
