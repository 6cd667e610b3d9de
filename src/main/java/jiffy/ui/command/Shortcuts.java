package jiffy.ui.command;

import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;

/** Makes the shortcuts work wherever in a window the focus is, by seeing keys before the focused component does. */
public final class Shortcuts implements KeyEventDispatcher {
    private final Window window;
    private final Predicate<Command> runner;

    /** Whether the last key press ran a command. If so, its typed and released events are swallowed too. */
    private boolean taken;

    private Shortcuts(Window window, Predicate<Command> runner) {
        this.window = window;
        this.runner = runner;
    }

    /** Installs the shortcuts in a window. {@code runner} runs a command, and returns whether it was enabled. */
    public static void install(Window window, Predicate<Command> runner) {
        Shortcuts shortcuts = new Shortcuts(window, runner);
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        focus.addKeyEventDispatcher(shortcuts);
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                focus.removeKeyEventDispatcher(shortcuts);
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
            // In the thumbnails, letters search for a name.
            boolean searches = source instanceof JList
                    && Character.isLetter(event.getKeyChar())
                    && !event.isMetaDown()
                    && !event.isControlDown();
            Command command = searches
                    ? null
                    : KeyboardLayouts.candidateStrokes(event).stream()
                            .flatMap(Shortcuts::commandsFor)
                            .findFirst()
                            .orElse(null);
            // In the palette and the chunk tree, Shift with an arrow moves the selection.
            boolean belongsToComponent = (command == Command.BACK_TEN || command == Command.FORWARD_TEN)
                    && source instanceof JComponent focused
                    && focused.getInputMap().get(KeyStroke.getKeyStrokeForEvent(event)) != null;
            taken = command != null && !belongsToComponent && runner.test(command);
        }
        return taken;
    }

    private static Stream<Command> commandsFor(KeyStroke key) {
        return Arrays.stream(Command.values()).filter(command -> command.keys().contains(key));
    }
}
