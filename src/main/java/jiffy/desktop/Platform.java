package jiffy.desktop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jiffy.io.FileNames;
import org.jspecify.annotations.Nullable;

/** The operating system, and where it keeps a user's things. */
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

    /**
     * Whether the desktop has a light appearance; empty where Jiffy does not follow it. macOS sets this key only when
     * it is dark.
     */
    public Optional<Boolean> looksLight(FileAssociations.Tools tools) {
        return this == MAC
                ? Optional.of(!tools.run(List.of("/usr/bin/defaults", "read", "-g", "AppleInterfaceStyle")))
                : Optional.empty();
    }

    public static Path configHome() {
        return current().configHome(System.getenv(), home());
    }

    /** The folder for programs' settings. {@code XDG_CONFIG_HOME} is honoured everywhere. */
    Path configHome(Map<String, String> environment, Path home) {
        Path usual = switch (this) {
            case LINUX -> home.resolve(".config");
            case MAC -> home.resolve("Library/Application Support");
            case WINDOWS -> absoluteOr(environment.get("APPDATA"), home.resolve("AppData/Roaming"));
        };
        return absoluteOr(environment.get("XDG_CONFIG_HOME"), usual);
    }

    static Path dataHome() {
        return absoluteOr(System.getenv("XDG_DATA_HOME"), home().resolve(".local/share"));
    }

    /** The JDK takes the home from the password file; desktops go by {@code HOME}. */
    private static Path home() {
        Path stated = absoluteOr(System.getProperty("user.home"), Path.of(""));
        return current() == WINDOWS ? stated : absoluteOr(System.getenv("HOME"), stated);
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
