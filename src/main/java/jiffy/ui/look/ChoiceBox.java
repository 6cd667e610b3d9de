package jiffy.ui.look;

import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.ListCellRenderer;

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

    /** Has the closed box show another text for its choice than the list does. */
    public void describeChosen(Function<Item<T>, String> description) {
        ListCellRenderer<? super Item<T>> plain = getRenderer();
        setRenderer((list, item, index, selected, focused) -> plain.getListCellRendererComponent(
                list,
                index < 0 && item != null ? new Item<>(description.apply(item), item.value()) : item,
                index,
                selected,
                focused));
    }
}
