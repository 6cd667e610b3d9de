package jiffy.io;

import java.util.Optional;

/** The operating system. */
public enum Platform {
    LINUX,
    WINDOWS,
    MAC;

    /** Any other Unix counts as Linux. */
    public static Platform current() {
        String name = System.getProperty("os.name", "");
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        return name.startsWith("Mac") ? MAC : LINUX;
    }

    /** The path of one of Windows's own programs. By its bare name, a file in the working folder would be run first. */
    public static String windowsTool(String name) {
        return System.getenv().getOrDefault("SystemRoot", "C:\\Windows") + "\\System32\\" + name;
    }

    /** The launcher that started this copy of Jiffy; empty if it runs from its jar. */
    public static Optional<String> launcher() {
        return Optional.ofNullable(System.getProperty("jpackage.app-path"));
    }
}
