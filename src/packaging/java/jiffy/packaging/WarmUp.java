package jiffy.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.GraphicsEnvironment;
import java.io.InputStream;
import java.io.OutputStream;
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
        OutputStream nowhere = OutputStream.nullOutputStream();
        for (String command : List.of("check", "info", "framemd5")) {
            JiffyCommand.run(
                    List.of(command, DEMO),
                    new Terminal(InputStream.nullInputStream(), nowhere, nowhere, UTF_8, false));
        }
        System.exit(0);
    }
}
