package jiffy.cli;

/** The flags that go with files to be shown in the window. */
enum WindowFlag {
    FULL_SCREEN("--fullscreen", "Start the window in full screen."),
    PAUSED("--paused", "Show the first frame and wait."),
    NO_LOOP("--no-loop", "Start with looping off.");

    final String flag;
    final String description;

    WindowFlag(String flag, String description) {
        this.flag = flag;
        this.description = description;
    }

    static boolean exists(String word) {
        for (WindowFlag each : values()) {
            if (each.flag.equals(word)) {
                return true;
            }
        }
        return false;
    }
}
