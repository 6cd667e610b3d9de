package jiffy.ui.look;

import java.util.stream.IntStream;
import javax.swing.JComboBox;

/** A drop-down list whose items have a text to show and a value. */
public final class ChoiceBox<T> extends JComboBox<ChoiceBox.Item<T>> {
    /** One choice. */
    public record Item<T>(String text, T value) {
        @Override
        public String toString() {
            return text;
        }
    }

    public ChoiceBox(String name) {
        Widgets.named(name, this);
    }

    public void addChoice(String text, T value) {
        addItem(new Item<>(text, value));
    }

    /** Selects the first item that has a value, if there is one. */
    public void choose(T value) {
        IntStream.range(0, getItemCount())
                .filter(i -> getItemAt(i).value().equals(value))
                .findFirst()
                .ifPresent(this::setSelectedIndex);
    }

    public T chosen() {
        return getItemAt(getSelectedIndex()).value();
    }
}
