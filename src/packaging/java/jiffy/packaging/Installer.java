package jiffy.packaging;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.fixture.WorkFolders;
import jiffy.io.Platform;

/** Builds this platform's installer from {@code target/jiffy.jar}. */
public final class Installer {
    private Installer() {}

    /** Takes the version, and the JDK to bundle: its folder, or {@code newest}. */
    public static void main(String[] arguments) throws IOException {
        WorkFolders.recreate(Build.WORK);
        Jdk jdk = arguments[1].equals("newest") ? Jdk.newest() : new Jdk(Path.of(arguments[1]));
        System.out.println("Bundling Java " + jdk.feature() + " from " + jdk.home());
        if (Platform.current() == Platform.LINUX) {
            new DebianPackage(jdk, arguments[0]).build();
        } else {
            new DesktopPackage(jdk, arguments[0]).build();
        }
        System.out.println("The installer is in " + Build.TARGET);
    }
}
