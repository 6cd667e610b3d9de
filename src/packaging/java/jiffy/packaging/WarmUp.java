package jiffy.packaging;

import java.awt.GraphicsEnvironment;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import jiffy.Main;
import jiffy.cli.JiffyCommand;
import jiffy.cli.Terminal;

/** Does what users do first, so that the classes it takes can be listed for the class-data archive. */
public final class WarmUp {
    private static final String DEMO = "assets/demos/moonrise.fli";

    private WarmUp() {}

    public static void main(String[] arguments) throws InterruptedException {
        if (!GraphicsEnvironment.isHeadless()) {
            Main.main(new String[] {DEMO});
            Thread.sleep(4000);
        }
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String command : List.of("check", "info", "framemd5")) {
            JiffyCommand.run(List.of(command, DEMO), new Terminal(nowhere, nowhere, false));
        }
        System.exit(0);
    }
}
