package jiffy.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A value that tells its watchers when it changes. */
public final class ObservableValue<T> {
    private final List<Consumer<? super T>> watchers = new CopyOnWriteArrayList<>();
    private T value;

    public ObservableValue(T initial) {
        value = initial;
    }

    public static <T> ObservableValue<Optional<T>> empty() {
        return new ObservableValue<>(Optional.empty());
    }

    /** Runs an action now, and again whenever any of the values changes. */
    public static void watchAll(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> each : values) {
            each.onChange(action);
        }
        action.run();
    }

    public T get() {
        return value;
    }

    public void set(T changed) {
        // This way round, filling an empty Optional calls no record's equals, whose first use takes 30 ms.
        if (!value.equals(changed)) {
            value = changed;
            for (Consumer<? super T> watcher : watchers) {
                watcher.accept(value);
            }
        }
    }

    /** Calls a watcher now, and on every change. */
    public void watch(Consumer<? super T> watcher) {
        watchers.add(watcher);
        watcher.accept(value);
    }

    public void onChange(Runnable action) {
        watchers.add(changed -> action.run());
    }
}
