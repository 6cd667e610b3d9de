package jiffy;

import java.util.List;
import jiffy.cli.Arguments;
import jiffy.cli.JiffyCommand;
import jiffy.cli.Terminal;

/** Opens the window or runs a command. */
public final class Main {
    private Main() {}

    public static void main(String[] given) {
        List<String> arguments = Arguments.recover(given);
        System.exit(JiffyCommand.run(arguments, Terminal.system()));
    }
}
