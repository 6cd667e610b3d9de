package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WildcardsTest {
    @TempDir
    Path folder;

    private List<String> matches(String pattern) {
        return Wildcards.matches(folder + "/" + pattern).stream()
                .map(path -> path.substring(folder.toString().length() + 1))
                .toList();
    }

    @Test
    void patternsMatchAsOnWindowsInAnyPartAndInNaturalOrder() throws IOException {
        for (String name : List.of("a/f10.FLC", "a/f2.flc", "a/f[1].flc", "a/README", "b/f3.flc", "b/f3xflc")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        assertThat(matches("*/f?.flc")).containsExactly("a/f2.flc", "b/f3.flc");
        assertThat(matches("a/F*.flc")).startsWith("a/f2.flc", "a/f10.FLC").hasSize(3);
        assertThat(matches("a/f[?].*")).containsExactly("a/f[1].flc");
        assertThat(matches("a/*.*")).contains("a/README");
        assertThat(matches("*/README")).containsExactly("a/README");
        assertThat(matches("*.gif")).isEmpty();
    }
}
