package jiffy.desktop.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Stream;
import jiffy.fixture.Bytes;
import jiffy.fixture.Requires;
import jiffy.io.text.FileNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
    private static final Settings FIRST_RUN = new Settings(
            null,
            false,
            false,
            false,
            false,
            false,
            List.of(),
            Settings.PaletteView.DEFAULT,
            Settings.LastExport.NONE,
            Settings.Painting.DEFAULT);
    /** Format version 1, as it was released. It must keep opening whole. */
    private static final String VERSION_1 = released("settings-version-1.properties");

    @TempDir
    Path folder;

    private static Settings everything() throws IOException {
        List<Path> recent = List.of(FileNames.path("/films/café intro.fli"), Path.of("/films/a=b.flc"));
        return new Settings(
                new Settings.Bounds(-10, 20, 800, 600),
                true,
                true,
                true,
                true,
                true,
                recent,
                Settings.PaletteView.DEFAULT,
                Settings.LastExport.NONE,
                Settings.Painting.DEFAULT);
    }

    private SettingsFile holding(byte[] bytes) throws IOException {
        return new SettingsFile(Files.write(folder.resolve("settings.properties"), bytes));
    }

    @Test
    void version1IsWhatIsWrittenAndOpensWhole() throws IOException {
        Requires.linux();
        SettingsFile file = new SettingsFile(folder.resolve("new/settings.properties"));
        assertThat(file.read()).isEqualTo(FIRST_RUN);
        assertThat(file.write(FIRST_RUN, everything())).isTrue();
        assertThat(Files.readString(file.path())).isEqualTo(VERSION_1);
        assertThat(file.read()).isEqualTo(everything());
        assertThat(file.path().getParent().toFile().list())
                .containsExactlyInAnyOrder("settings.properties", "settings.lock");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void theFileSurvivesAWindowsEditor(String charset, boolean mark) throws IOException {
        Requires.linux();
        String text = (mark ? "\uFEFF" : "")
                + VERSION_1
                        .replace("# Jiffy's settings\n", "")
                        .replace("true\n", "True \n")
                        .replace("\n", "\r\n");
        assertThat(holding(text.getBytes(charset)).read()).isEqualTo(everything());
    }

    @Test
    void aStrayByteOrQuotesRoundAPathSpoilNothing() throws IOException {
        Requires.linux();
        byte[] edited = new Bytes()
                .add(VERSION_1.replaceAll("(recent\\.1=)(.*)", "$1\"$2\" ").getBytes(UTF_8))
                .add("# caf\u00E9".getBytes(ISO_8859_1))
                .toArray();
        assertThat(holding(edited).read()).isEqualTo(everything());
    }

    @Test
    void whatIsBrokenGivesWayToDefaults() throws IOException {
        byte[] noise = new byte[5000];
        new Random(70).nextBytes(noise);
        assertThat(holding(noise).read()).isEqualTo(FIRST_RUN);
        Settings partly = holding("palette=\\u12\ntheme=light\nwindow=1,2,-3,99999999999".getBytes(UTF_8))
                .read();
        assertThat(partly).extracting(Settings::lightTheme, Settings::window).containsExactly(true, null);
    }

    @Test
    void aLaterReleasesKeysAndVersionAreKept() throws IOException {
        SettingsFile file = holding("version=3\nfuture=kept\n".getBytes(UTF_8));
        file.write(FIRST_RUN, FIRST_RUN);
        assertThat(Files.readAllLines(file.path())).contains("version=3", "future=kept");
    }

    @Test
    void aPlaceThatCannotBeWrittenIsNoFailure() throws IOException {
        SettingsFile underAFile =
                new SettingsFile(Files.createFile(folder.resolve("file")).resolve("settings.properties"));
        for (SettingsFile file : List.of(underAFile, new SettingsFile(folder))) {
            assertThat(file.write(FIRST_RUN, FIRST_RUN)).isFalse();
            assertThat(file.read()).isEqualTo(FIRST_RUN);
        }
    }

    @Test
    void theKeysThatTheSecondReleaseAddedKeepOpeningWhole() throws IOException {
        Requires.linux();
        String stored = released("settings-1.1.0.properties");
        SettingsFile file = new SettingsFile(Files.writeString(folder.resolve("settings.properties"), stored));
        Settings settings = file.read();
        assertThat(settings.paletteView()).isEqualTo(new Settings.PaletteView(410, false));
        assertThat(settings.lastExport()).isEqualTo(new Settings.LastExport("webm", 3, Path.of("/films/out")));
        assertThat(settings.recentFiles())
                .containsExactly(Path.of("/films/game.zip!/ART/ONE.FLC"), Path.of("/mods/Pike.ini!/RUN"));
        file.write(FIRST_RUN, settings);
        assertThat(file.path()).hasContent(stored);
    }

    private static String released(String name) {
        try {
            return Files.readString(Path.of("src/test/resources/released", name));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    @Test
    void theKeysThatTheThirdReleaseAddedKeepOpeningWhole() throws IOException {
        Requires.linux();
        String stored = released("settings-1.2.0.properties");
        SettingsFile file = holding(stored.getBytes(UTF_8));
        Settings settings = file.read();
        assertThat(settings.painting())
                .isEqualTo(new Settings.Painting(Path.of("/opt/my paint/gimp"), Path.of("/art/repaints")));
        assertThat(settings.lastExport().format()).isEqualTo("storyboard");
        assertThat(settings.recentFiles()).containsExactly(Path.of("/films/disc.iso!/@2343"));
        file.write(FIRST_RUN, settings);
        assertThat(file.path()).hasContent(stored);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "C:\\users\\me\\gimp.exe",
                "C:\\Program Files\\tools\\new.exe",
                "D:\\art\\",
                "\\\\nas\\art\\gimp.exe"
            })
    void aWindowsPathThatIsTypedAsItStandsIsKeptAndSpoilsNoLaterLine(String typed) throws IOException {
        SettingsFile file = holding(("paintProgram=" + typed + "\ntheme=light\n").getBytes(UTF_8));
        Settings settings = file.read();
        assertThat(settings.lightTheme()).isTrue();
        file.write(settings, settings);
        Properties rewritten = new Properties();
        rewritten.load(new StringReader(Files.readString(file.path())));
        assertThat(rewritten).containsEntry("paintProgram", typed).containsEntry("theme", "light");
    }

    @Test
    void eachWindowSavesOnlyWhatItChanged() {
        SettingsFile file = new SettingsFile(folder.resolve("settings.properties"));
        Settings start = with(false, false, "b", "a");
        file.write(FIRST_RUN, start);
        file.write(start, with(true, false, "c", "b", "a"));
        file.write(start, with(false, true, "d", "a", "b"));
        assertThat(file.read()).isEqualTo(with(true, true, "d", "a", "c", "b"));
        file.write(start, start);
        assertThat(file.read()).isEqualTo(with(true, true, "d", "a", "c", "b"));
        file.write(start, with(false, false));
        assertThat(file.read()).isEqualTo(with(true, true));
    }

    private Settings with(boolean light, boolean palette, String... recent) {
        return new Settings(
                null,
                false,
                light,
                palette,
                false,
                false,
                Stream.of(recent).map(folder::resolve).toList(),
                Settings.PaletteView.DEFAULT,
                Settings.LastExport.NONE,
                Settings.Painting.DEFAULT);
    }
}
