package jiffy.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import jiffy.Main;
import jiffy.cli.JiffyCommand;
import jiffy.cli.Terminal;
import net.miginfocom.swing.MigLayout;

/** Does what users do first, so that the classes it takes can be listed for the class-data archive. */
public final class WarmUp {
    private static final String DEMO = "assets/demos/moonrise.fli";

    private WarmUp() {}

    /** Takes a folder for the commands to write to. Without one, only the window is used. */
    public static void main(String[] arguments) throws InterruptedException {
        if (!GraphicsEnvironment.isHeadless()) {
            Main.main(new String[] {DEMO});
            Thread.sleep(3000);
            EventQueue.invokeLater(WarmUp::loadDeferredParts);
            Thread.sleep(1500);
        }
        if (arguments.length > 0) {
            runCommands(arguments[0]);
        }
        System.exit(0);
    }

    /** The menus and the panels are built on first use, and the panels need MigLayout. */
    private static void loadDeferredParts() {
        for (Frame window : Frame.getFrames()) {
            JMenuBar bar = window instanceof JFrame player ? player.getJMenuBar() : new JMenuBar();
            for (int i = 0; i < bar.getMenuCount(); i++) {
                bar.getMenu(i).setSelected(true);
            }
        }
        new JPanel(new MigLayout("insets 0, fill", "[fill]", "[grow]")).getPreferredSize();
    }

    private static void runCommands(String folder) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        List<List<String>> commands = new ArrayList<>();
        Stream.of("check", "info", "framemd5").forEach(command -> commands.add(List.of(command, DEMO)));
        Stream.of("gif", "apng", "png")
                .forEach(format ->
                        commands.add(List.of("export", "--frames=0-3", DEMO, "-o", folder + "/warm-up." + format)));
        commands.add(List.of("thumbnail", DEMO, "-o", folder + "/thumbnail.png"));
        for (List<String> command : commands) {
            JiffyCommand.run(command, new Terminal(InputStream.nullInputStream(), nowhere, nowhere, UTF_8, false));
        }
    }
}
