package jiffy.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import jiffy.desktop.FileAssociations;
import jiffy.io.PlainText;
import picocli.CommandLine.Command;

/** {@code jiffy register}. */
@Command(description = "Make a double-click open FLIC files in this copy of Jiffy, for this user (Linux, Windows).")
final class RegisterCommand implements Callable<Integer> {
    private final Terminal terminal;

    RegisterCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return change(true, terminal);
    }

    private static int change(boolean register, Terminal terminal) {
        try {
            terminal.out().println(FileAssociations.change(register));
            return 0;
        } catch (IOException failure) {
            terminal.complain(PlainText.causeOf(failure));
            return 1;
        }
    }

    /** {@code jiffy unregister}. */
    @Command(description = "Undo 'jiffy register'.")
    static final class Undo implements Callable<Integer> {
        private final Terminal terminal;

        Undo(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() {
            return change(false, terminal);
        }
    }
}
