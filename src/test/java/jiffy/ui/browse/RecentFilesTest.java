package jiffy.ui.browse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecentFilesTest {
    @Test
    void aNameThatMeansNothingAloneSaysWhoseItIs() {
        List<Path> files = Stream.of(
                        "mods/Pike.ini!/RUN",
                        "disc.iso!/ART/ONE.FLC",
                        "Pike/Default.flc",
                        "a/video.flc",
                        "b/video.flc",
                        "c/intro.fli")
                .map(Path::of)
                .toList();
        assertThat(files.stream().map(file -> RecentFiles.labelOf(file, files)))
                .containsExactly(
                        "RUN in Pike.ini",
                        "ONE.FLC in disc.iso",
                        "Default.flc in Pike",
                        "video.flc in a",
                        "video.flc in b",
                        "intro.fli");
    }
}
