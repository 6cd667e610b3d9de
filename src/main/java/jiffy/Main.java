package jiffy;

import java.util.List;
import jiffy.cli.Arguments;
import jiffy.cli.JiffyCommand;
import jiffy.cli.Terminal;
import jiffy.ui.LaunchRequest;
import jiffy.ui.Launcher;

/** Opens the window or runs a command. */
public final class Main {
    private Main() {}

    public static void main(String[] given) {
        List<String> arguments = Arguments.recover(given);
        LaunchRequest request = Arguments.windowRequest(arguments);
        if (request == null) {
            System.exit(JiffyCommand.run(arguments, Terminal.system()));
        } else if (!Launcher.launch(request)) {
            Terminal.system()
                    .printError(
                            "There is no display to open a window on; 'jiffy --help' lists the commands that need none.");
            System.exit(1);
        }
    }
}
