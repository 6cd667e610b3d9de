package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsFileNamesTest {
    @Test
    void onlyASingleNameThatFitsIsTaken() {
        assertThat(WindowsFileNames.onlyMatch("??1.fli", List.of("ab1.fli", "動画1.FLI", "動画2.fli")))
                .isEqualTo("動画1.FLI");
        assertThat(WindowsFileNames.onlyMatch("??.fli", List.of("動画.fli", "映画.fli")))
                .isEqualTo("??.fli");
    }

    @Test
    void eachPartOfAPathIsRecovered(@TempDir Path folder) throws IOException {
        Assumptions.assumeTrue(
                System.getProperty("sun.jnu.encoding").equals("UTF-8") || File.separatorChar != '/',
                "needs a locale that can name the file");
        Path file =
                Files.createFile(Files.createDirectory(folder.resolve("игры")).resolve("кот.fli"));
        assertThat(WindowsFileNames.recover(file.toString().replaceAll("[^\\p{ASCII}]", "?")))
                .isEqualTo(file.toString());
        assertThat(WindowsFileNames.recover("--fps=?")).isEqualTo("--fps=?");
    }
}
