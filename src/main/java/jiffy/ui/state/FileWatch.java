package jiffy.ui.state;

import java.util.function.Consumer;
import javax.swing.Timer;
import jiffy.io.ByteSource;

/** Looks once a second at the open file, and tells once when it has been rewritten or its name means another file. */
final class FileWatch {
    private final Latest looking = new Latest();
    private Timer timer = new Timer(0, null);

    void watch(ByteSource source, Consumer<String> onReplaced, Consumer<Throwable> onUnreadable) {
        timer = new Timer(
                1000,
                event -> looking.run(
                        superseded -> {
                            source.requireUnchanged();
                            return source.isReplaced();
                        },
                        replaced -> {
                            if (replaced) {
                                stop();
                                onReplaced.accept(
                                        "Another file now has this name. The one that was opened is still shown.");
                            }
                        },
                        failure -> {
                            stop();
                            onUnreadable.accept(failure);
                        }));
        timer.start();
    }

    void stop() {
        timer.stop();
        looking.cancel();
    }
}
