package jiffy.ui.command;

import static java.util.Objects.requireNonNull;

import java.awt.event.ActionEvent;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JToggleButton;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import org.jspecify.annotations.Nullable;

/** What each {@link Command} does, and when it is enabled. Each feature binds its own commands. */
public final class Commands {
    private final Map<Command, Binding> bindings = new EnumMap<>(Command.class);
    private @Nullable Consumer<Commands> binder;

    /**
     * @param binder binds every command. That takes up to 100 ms, so it is called when the first one is needed: by the
     *     controls, which are built between the first picture and the start of playback, or by a panel that is open
     *     from the start
     */
    public Commands(Consumer<Commands> binder) {
        this.binder = binder;
    }

    /** A command's action, on which its conditions can be set. */
    public static final class Binding extends AbstractAction {
        private final transient Runnable effect;
        private transient @Nullable BooleanSupplier selected;

        private Binding(Command command, Runnable effect) {
            super(command.label());
            this.effect = effect;
        }

        /** Enables it while a condition on some values holds. */
        public Binding enabledWhen(BooleanSupplier condition, ObservableValue<?>... inputs) {
            ObservableValue.watchAll(() -> setEnabled(condition.getAsBoolean()), inputs);
            return this;
        }

        /** Shows it as switched on while a condition on some values holds. */
        public Binding selectedWhen(BooleanSupplier condition, ObservableValue<?>... inputs) {
            selected = condition;
            ObservableValue.watchAll(this::refreshSelected, inputs);
            return this;
        }

        private void refreshSelected() {
            if (selected != null) {
                putValue(SELECTED_KEY, selected.getAsBoolean());
            }
        }

        @Override
        public void actionPerformed(@Nullable ActionEvent event) {
            effect.run();
            // Swing flips a clicked check mark even if the effect changed nothing, so restore the true state.
            refreshSelected();
        }
    }

    public Binding bind(Command command, Runnable effect) {
        Binding binding = new Binding(command, effect);
        bindings.put(command, binding);
        return binding;
    }

    public Binding toggle(Command command, ObservableValue<Boolean> on) {
        return bind(command, () -> on.set(!on.get())).selectedWhen(on::get, on);
    }

    /** Runs a command if it is enabled, and returns whether it was. */
    public boolean run(Command command) {
        Binding binding = binding(command);
        if (!binding.isEnabled()) {
            return false;
        }
        binding.actionPerformed(null);
        return true;
    }

    public boolean isEnabled(Command command) {
        return binding(command).isEnabled();
    }

    /** Whether a command is switched on; empty if it is not a toggle. */
    public Optional<Boolean> isSelected(Command command) {
        return Optional.ofNullable(binding(command).selected).map(BooleanSupplier::getAsBoolean);
    }

    public JMenuItem menuItem(Command command) {
        Binding binding = binding(command);
        JMenuItem item = binding.selected == null ? new JMenuItem(binding) : new JCheckBoxMenuItem(binding);
        command.keys().stream().findFirst().map(KeyNames::forMenu).ifPresent(key -> {
            item.setAccelerator(key);
            // The accelerator is only for display, since Shortcuts handles keys. If the item reacted to it too, the
            // arrow keys could not move through an open menu bar.
            item.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(key, "none");
        });
        return item;
    }

    /** A flat icon button, which stays pressed while its command is a toggle that is on. */
    public AbstractButton button(Command command, String icon, int size) {
        Binding binding = binding(command);
        AbstractButton button = binding.selected == null ? new JButton(binding) : new JToggleButton(binding);
        button.setHideActionText(true);
        button.setIcon(Icons.of(icon, size));
        button.setToolTipText(
                command.keyText().isEmpty() ? command.label() : command.label() + " (" + command.keyText() + ")");
        return Widgets.named(command.label(), Widgets.flat(button));
    }

    public JButton textButton(Command command, String text) {
        JButton button = new JButton(binding(command));
        button.setText(text);
        return button;
    }

    /** A flat button with a word on it, which stays pressed while its command is on. */
    public AbstractButton textToggle(Command command, String text) {
        JToggleButton button = new JToggleButton(binding(command));
        button.setText(text);
        button.setToolTipText(command.label() + " (" + command.keyText() + ")");
        return Widgets.flat(button);
    }

    private Binding binding(Command command) {
        Consumer<Commands> pending = binder;
        if (pending != null) {
            binder = null;
            pending.accept(this);
        }
        return requireNonNull(bindings.get(command), command.name());
    }
}
