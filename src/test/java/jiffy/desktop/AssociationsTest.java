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
import jiffy.io.UserFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssociationsTest {
    private static final String USER = "HKEY_CURRENT_USER\\Software\\Classes\\";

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

    /** A registry in which some keys exist, each with the lines that follow its own in an export. */
    private WindowsAssociations windows(List<String> launcher, Map<String, String> keys) {
        return WindowsAssociations.of(launcher, home, command -> {
            try {
                if (command.get(1).equals("import")) {
                    return toolsRun.add(Files.readString(Path.of(command.get(2)), StandardCharsets.UTF_16)
                            .replace("\r\n", "\n"));
                }
                String key = command.get(2);
                Files.writeString(
                        Path.of(command.get(3)),
                        "\uFEFFVersion\r\n\r\n[" + key + "]\r\n" + keys.get(key),
                        StandardCharsets.UTF_16LE);
                return keys.containsKey(key);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    @Test
    void windowsGetsTheWindowedProgramAndItsIconAndKeepsOtherProgramsDefaults() throws IOException {
        Files.createFile(home.resolve("uninstall.exe"));
        windows(
                        List.of(home.resolve("jiffy-cli.exe").toString()),
                        Map.of(
                                USER + ".fli",
                                "@=\"VLC.fli\"",
                                "HKEY_LOCAL_MACHINE\\Software\\Classes\\.flt",
                                "@=\"Filter\""))
                .register();
        String program = home.resolve("Jiffy.exe").toString().replace("\\", "\\\\");
        assertThat(toolsRun.get(0))
                .startsWith("Windows Registry Editor Version 5.00\n")
                .contains(
                        "@=\"\\\"" + program + "\\\" \\\"%1\\\"\"",
                        "DefaultIcon]\n@=\"" + program + ",0\"",
                        ".flc]\n@=\"Jiffy.Installed\"",
                        ".fli\\OpenWithProgids]\n\"Jiffy.Installed\"=\"\"")
                .doesNotContain(".fli]", ".flt]", "jiffy-cli", "Jiffy.Flic", "HKEY_LOCAL_MACHINE");
    }

    @Test
    void undoingOnWindowsLeavesNoExtensionPointingAtNothing() throws IOException {
        String offers = "\\OpenWithProgids]\n\"Jiffy.Flic\"=\"\"\n";
        WindowsAssociations jar = windows(
                List.of("javaw.exe", "-jar", "jiffy.jar"),
                Map.of(
                        USER + ".flc", "@=\"Jiffy.Flic\"\n[" + USER + ".flc" + offers + "\"Jiffy.Installed\"=\"\"",
                        USER + ".flh", "@=\"Jiffy.Flic\"\n[" + USER + ".flh" + offers + "\"VLC\"=\"\"",
                        USER + ".flt", "@=\"Jiffy.Flic\"\n[" + USER + ".flt" + offers,
                        USER + ".fli", "@=\"VLC\"\n[" + USER + ".fli" + offers));
        jar.register();
        assertThat(jar.icon()).isNotEmptyFile();
        jar.unregister();
        assertThat(jar.icon()).doesNotExist();
        assertThat(toolsRun.get(1))
                .contains(
                        "[-" + USER + "Jiffy.Flic]",
                        ".flc]\n@=\"Jiffy.Installed\"",
                        ".flh]\n@=-",
                        "[-" + USER + ".flt]",
                        ".fli\\OpenWithProgids]\n\"Jiffy.Flic\"=-")
                .doesNotContain(".fli]");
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
