package jiffy.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import jiffy.desktop.SystemTheme;
import jiffy.desktop.settings.SettingsFile;
import jiffy.io.Platform;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Menus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be tried of macOS's differences, by naming that system. */
class OnMacTest {
    @Test
    void theMenusAreFilledAtOnceAndOfferNoRegistration() {
        String real = System.setProperty("os.name", "Mac OS X");
        try {
            Commands commands = new Commands(table -> {});
            Arrays.stream(Command.values()).forEach(command -> commands.bind(command, () -> {}));
            JMenu file = Menus.bar(commands, JMenu::new).getMenu(0);
            assertThat(Arrays.stream(file.getMenuComponents())
                            .filter(JMenuItem.class::isInstance)
                            .map(item -> ((JMenuItem) item).getText()))
                    .contains("Open…")
                    .noneMatch(text -> text.contains("with Jiffy"));
        } finally {
            System.setProperty("os.name", real);
        }
    }

    @Test
    void theThemeFollowsTheSystemUntilTheOtherIsChosen(@TempDir Path folder) throws IOException {
        SettingsFile byDay = new SettingsFile(folder.resolve("s"), SystemTheme.isLight(Platform.MAC, command -> false));
        SettingsFile byNight =
                new SettingsFile(folder.resolve("s"), SystemTheme.isLight(Platform.MAC, command -> true));
        assertThat(byDay.read().lightTheme()).isTrue();
        byDay.write(byDay.read(), byDay.read());
        assertThat(byNight.read().lightTheme()).isFalse();
        byDay.write(byDay.read(), byNight.read());
        assertThat(byDay.read().lightTheme()).isFalse();
        byNight.write(byNight.read(), byNight.read());
        assertThat(byDay.read().lightTheme()).isFalse();
    }
}
