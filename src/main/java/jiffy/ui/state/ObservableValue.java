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
        onAnyChange(action, values);
        action.run();
    }

    static void onAnyChange(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> each : values) {
            each.onChange(action);
        }
    }

    public T get() {
        return value;
    }

    /** Changes the value, and tells the watchers if it differs from the old one. */
    public void set(T changed) {
        // With the old value on the left, filling an empty Optional compares no records.
        if (!value.equals(changed)) {
            setAndNotify(changed);
        }
    }

    /**
     * Changes the value and tells the watchers, without comparing. Playback uses this, because the JVM takes about 40
     * ms over the first call of a record's {@code equals}, which would hold up a frame.
     */
    public void setAndNotify(T changed) {
        value = changed;
        for (Consumer<? super T> watcher : watchers) {
            watcher.accept(value);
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
