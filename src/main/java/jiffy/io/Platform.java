package jiffy.io;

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
}
