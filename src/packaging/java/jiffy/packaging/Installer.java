package jiffy.packaging;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.fixture.WorkFolders;
import jiffy.io.Platform;

/** Builds an installer from {@code target/jiffy.jar}: this system's, or that for Windows if a Windows JDK is given. */
public final class Installer {
    private Installer() {}

    /** Takes the version, and the JDK to bundle: its folder, or {@code newest}. The property {@code windows.jdk} overrides that. */
    public static void main(String[] arguments) {
        try {
            build(arguments[0], arguments[1], System.getProperty("windows.jdk", ""));
            System.out.println("The installer is in " + Build.TARGET);
        } catch (IOException failure) {
            System.err.println("No installer was built. " + failure.getMessage());
            System.exit(1);
        }
    }

    private static void build(String version, String bundled, String windowsJdk) throws IOException {
        WorkFolders.recreate(Build.WORK);
        ClassLifter.copy(Build.TARGET.resolve("jiffy.jar"), Build.JAR);
        String folder = windowsJdk.isEmpty() ? bundled : windowsJdk;
        Jdk jdk =
                folder.equals("newest") ? Jdk.newest() : new Jdk(Path.of(folder).toAbsolutePath());
        System.out.println("Bundling Java from " + jdk.home());
        switch (windowsJdk.isEmpty() ? Platform.current() : Platform.WINDOWS) {
            case LINUX -> new DebianPackage(jdk, version).build();
            case MAC -> new MacPackage(jdk, version).build();
            case WINDOWS -> new WindowsPackage(jdk, version).build();
        }
    }
}
