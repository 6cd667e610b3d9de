package jiffy.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import jiffy.desktop.FileAssociations;
import picocli.CommandLine.Command;

/** {@code jiffy register}. */
@Command(description = "Make a double-click open FLIC files in this copy of Jiffy, for this user (Linux, Windows).")
class RegisterCommand implements Callable<Integer> {
    private final Terminal terminal;

    RegisterCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        terminal.out().println(FileAssociations.change(!(this instanceof Undo)));
        return 0;
    }

    /** {@code jiffy unregister}. */
    @Command(description = "Undo 'jiffy register'.")
    static final class Undo extends RegisterCommand {
        Undo(Terminal terminal) {
            super(terminal);
        }
    }
}
