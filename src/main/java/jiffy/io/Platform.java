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
}
