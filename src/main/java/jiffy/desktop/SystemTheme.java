package jiffy.desktop;

import java.util.List;
import java.util.Optional;
import jiffy.io.Platform;

/** The desktop's light or dark appearance, which Jiffy follows on macOS. */
public final class SystemTheme {
    private SystemTheme() {}

    /** Empty on other systems. macOS has the {@code AppleInterfaceStyle} key only while it is dark. */
    public static Optional<Boolean> isLight(Platform platform, FileAssociations.Tools tools) {
        return platform == Platform.MAC
                ? Optional.of(!tools.run(List.of("/usr/bin/defaults", "read", "-g", "AppleInterfaceStyle")))
                : Optional.empty();
    }
}
