package jiffy.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import jiffy.io.text.SafeText;

/** A line on standard error that says how far a command is. It is drawn only on a terminal. */
final class ProgressLine {
    private static final long REFRESH_MILLIS = 150;
    private static final int MAX_COLUMNS = 72;

    private final Terminal terminal;
    private int drawn;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Waits for a result, showing a status only if that takes long, and leaves the line blank again. */
    <T> T await(CompletableFuture<T> result, Supplier<String> status) {
        while (terminal.interactive()
                && !result.handle((value, failure) -> true)
                        .completeOnTimeout(false, REFRESH_MILLIS, TimeUnit.MILLISECONDS)
                        .join()) {
            draw(status.get());
        }
        erase();
        return result.join();
    }

    /** A line that wrapped could not be erased, so a long one loses its start. */
    void draw(String status) {
        if (terminal.interactive()) {
            String text = SafeText.of(status.substring(Math.max(0, status.length() - MAX_COLUMNS)));
            print("\r" + text + " ".repeat(Math.max(0, drawn - text.length())));
            drawn = Math.max(drawn, text.length());
        }
    }

    void erase() {
        if (drawn > 0) {
            print("\r" + " ".repeat(drawn) + "\r");
        }
        drawn = 0;
    }

    private void print(String text) {
        terminal.err().print(text);
        terminal.err().flush();
    }
}
