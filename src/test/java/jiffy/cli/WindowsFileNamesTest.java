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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource({
        "check ???.fli, check abc.fli кот.fli, check ???.fli",
        "check a?.fli, check a1.fli a2.fli, check a1.fli a2.fli",
        "export a.fli -o ???.gif --force, export a.fli -o old.gif --force, export a.fli -o ???.gif --force"
    })
    void lostLettersAreNotLeftExpandedAsWildcards(String typed, String given, String meant) {
        assertThat(WindowsFileNames.undoExpansion(
                        List.of(given.split(" ")), List.of(("jiffy.jar " + typed).split(" "))))
                .containsExactly(meant.split(" "));
    }
}
