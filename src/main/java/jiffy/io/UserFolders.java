package jiffy.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import jiffy.io.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Where the operating system keeps a user's settings and data. */
public final class UserFolders {
    private UserFolders() {}

    public static Path configHome() {
        return configHome(Platform.current(), System.getenv(), home());
    }

    /** The folder for programs' settings. {@code XDG_CONFIG_HOME} is honoured everywhere. */
    public static Path configHome(Platform platform, Map<String, String> environment, Path home) {
        Path usual = switch (platform) {
            case LINUX -> home.resolve(".config");
            case MAC -> home.resolve("Library/Application Support");
            case WINDOWS -> absoluteOr(environment.get("APPDATA"), home.resolve("AppData/Roaming"));
        };
        return absoluteOr(environment.get("XDG_CONFIG_HOME"), usual);
    }

    /** Where repaints are kept unless the settings name another folder. It is in plain sight, since they are work. */
    public static Path repaints() {
        return home().resolve("Jiffy Repaints");
    }

    public static Path dataHome() {
        return absoluteOr(System.getenv("XDG_DATA_HOME"), home().resolve(".local/share"));
    }

    /** The JDK takes the home from the password file; desktops go by {@code HOME}. */
    private static Path home() {
        Path stated = absoluteOr(System.getProperty("user.home"), Path.of(""));
        return Platform.current() == Platform.WINDOWS ? stated : absoluteOr(System.getenv("HOME"), stated);
    }

    private static Path absoluteOr(@Nullable String text, Path fallback) {
        try {
            Path path = FileNames.path(text == null ? "" : text);
            return path.isAbsolute() ? path : fallback;
        } catch (IOException invalid) {
            return fallback;
        }
    }
}
