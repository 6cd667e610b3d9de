package jiffy.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jiffy.files.location.Recognition;
import jiffy.fixture.Requires;
import jiffy.io.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssociationsTest {
    @TempDir
    Path home;

    private final List<String> toolsRun = new ArrayList<>();

    private LinuxAssociations linux() {
        List<String> launcher = List.of("/usr/bin/java", "-jar", "/my $tuff/100%/jiffy.jar");
        return new LinuxAssociations(
                home.resolve("data"), home.resolve("config"), launcher, command -> toolsRun.add(command.get(0)));
    }

    @Test
    void aCommandThatCannotBeLinkedPlainlyIsQuoted() throws IOException {
        new LinuxAssociations(home.resolve("my data"), home.resolve("config"), linux().launcher(), command -> true)
                .register();
        assertThat(Files.readAllLines(home.resolve("my data/applications/jiffy.desktop")))
                .contains("Exec=/usr/bin/java -jar \"/my \\\\$tuff/100%%/jiffy.jar\" %f");
    }

    @Test
    void linuxGetsAnEntryWithoutQuotesAndUndoingLeavesNoFile() throws IOException {
        Requires.linux();
        linux().register();
        assertThat(Files.readSymbolicLink(home.resolve("data/jiffy/jiffy.jar")))
                .hasToString("/my $tuff/100%/jiffy.jar");
        assertThat(Files.readAllLines(home.resolve("data/applications/jiffy.desktop")))
                .contains(
                        "Exec=/usr/bin/java -jar " + home + "/data/jiffy/jiffy.jar %f",
                        "MimeType=" + String.join(";", LinuxAssociations.TYPES) + ";");
        assertThat(Files.readString(home.resolve("data/mime/packages/jiffy.xml")))
                .contains(Recognition.FLIC_EXTENSIONS.stream()
                        .map(each -> "*." + each)
                        .toList());
        assertThat(toolsRun).containsExactly("update-mime-database", "update-desktop-database");
        linux().unregister();
        try (Stream<Path> left = Files.walk(home)) {
            assertThat(left.filter(file -> !Files.isDirectory(file))).isEmpty();
        }
    }

    @Test
    void theUsersEarlierDefaultsComeBackByteForByte() throws IOException {
        String theirs =
                "# café\n[Default Applications]\nvideo/x-flic=mpv.desktop\n\n[Added Associations]\nvideo/x-fli=vlc.desktop;\n";
        Path list =
                Files.writeString(Files.createDirectory(home.resolve("config")).resolve("mimeapps.list"), theirs);
        linux().register();
        linux().register();
        assertThat(Files.readAllLines(list))
                .contains(
                        "video/x-flic=jiffy.desktop;mpv.desktop",
                        "video/x-fli=jiffy.desktop;",
                        "video/x-fli=vlc.desktop;");
        linux().unregister();
        assertThat(Files.readString(list)).isEqualTo(theirs);
    }

    @Test
    void windowsGetsKeysForThisUserOnlyAndLosesThemAgain() throws IOException {
        WindowsAssociations windows = new WindowsAssociations(List.of("C:\\Program Files\\javaw.exe"), command -> {
            try {
                return toolsRun.add(Files.readString(Path.of(command.get(2)), StandardCharsets.UTF_16));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        windows.register();
        windows.unregister();
        assertThat(toolsRun.get(0))
                .startsWith("Windows Registry Editor Version 5.00\r\n")
                .contains(
                        "@=\"\\\"C:\\\\Program Files\\\\javaw.exe\\\" \\\"%1\\\"\"",
                        "[HKEY_CURRENT_USER\\Software\\Classes\\.flx\\OpenWithProgids]");
        assertThat(toolsRun.get(1)).contains("[-HKEY_CURRENT_USER\\Software\\Classes\\Jiffy.Flic]", "\"Jiffy.Flic\"=-");
    }

    @Test
    void settingsLiveInThePlatformsPlaceUnlessXdgSaysOtherwise() {
        assertThat(UserFolders.configHome(Platform.LINUX, Map.of("XDG_CONFIG_HOME", "relative"), home))
                .isEqualTo(home.resolve(".config"));
        assertThat(UserFolders.configHome(Platform.MAC, Map.of(), home))
                .isEqualTo(home.resolve("Library/Application Support"));
        assertThat(UserFolders.configHome(Platform.WINDOWS, Map.of("APPDATA", home + "/app"), home))
                .isEqualTo(home.resolve("app"));
        assertThat(UserFolders.configHome(Platform.LINUX, Map.of("XDG_CONFIG_HOME", home + "/x"), home))
                .isEqualTo(home.resolve("x"));
    }
}
