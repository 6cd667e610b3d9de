package jiffy.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jiffy.desktop.settings.SettingsFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
    @Test
    void openingAFileLeavesNoRepeatsAmongTheRecentOnes(@TempDir Path folder) {
        Path one = folder.resolve("one.flc");
        Path two = folder.resolve("two.flc");
        Preferences preferences = new Preferences(new SettingsFile(folder.resolve("absent")).read());
        preferences.recentFiles.set(List.of(one, two, one, two));

        preferences.addRecent(two);

        assertThat(preferences.recentFiles.get()).containsExactly(two, one);
    }
}
