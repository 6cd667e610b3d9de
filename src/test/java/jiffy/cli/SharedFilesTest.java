package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.Requires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real and generated files from outside the project, compared with their listings and with FFmpeg. */
class SharedFilesTest {
    private static List<Path> filesIn(Path folder, Predicate<String> name) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> name.test(file.getFileName().toString()))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void everyListingHoldsForwardLoopedAndBackward() throws IOException {
        List<Path> indexes = filesIn(Requires.shared(), "INDEX.tsv"::equals);
        assertThat(indexes).isNotEmpty();
        for (Path index : indexes) {
            for (String row : Files.readAllLines(index).stream().skip(1).toList()) {
                Path file = index.resolveSibling(row.split("\t")[0]);
                List<String> expected = Files.readAllLines(Path.of(file + ".expected"));
                Run run = Run.of("framemd5", file);
                assertThat(run.status()).as("%s", file).isEqualTo(Integer.parseInt(row.split("\t")[1]));
                assertThat(run.frames())
                        .as("%s", file)
                        .zipSatisfy(expected, (line, wanted) -> assertThat(line).startsWith(wanted.replace("*", "")));
                List<String> backward =
                        new ArrayList<>(Run.of("framemd5", "--reverse", file).frames());
                Collections.reverse(backward);
                assertThat(backward).as("%s", file).isEqualTo(run.frames());
                assertThat(Run.of("framemd5", "--passes=2", file).frames())
                        .as("%s", file)
                        .hasSize(2 * expected.size())
                        .isSubsetOf(run.frames());
            }
        }
    }

    @Test
    void everyCompanionIsWhole() {
        Run run = Run.of("info", Requires.shared().resolve("corpus/companions"));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("polygon", "tween", "optics", "palette");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gif", "apng", "flc"})
    void ffmpegFindsTheSourcesPicturesInEveryExportOfARealFile(String format, @TempDir Path folder) throws IOException {
        Requires.tool("ffmpeg");
        for (Path listing : filesIn(Requires.shared().resolve("corpus/core"), name -> name.endsWith(".expected"))) {
            List<String> hashes = Files.readAllLines(listing).stream()
                    .map(line -> line.split(" ")[3])
                    .toList();
            if (!hashes.isEmpty()) {
                Path target = folder.resolve("out." + format);
                assertThat(Run.of("export", listing.toString().replace(".expected", ""), "-o", target, "--force")
                                .status())
                        .isZero();
                List<String> expected = new ArrayList<>(hashes);
                if (format.equals("flc")) {
                    expected.add(hashes.get(0)); // FFmpeg shows the ring frame.
                }
                assertThat(Ffmpeg.hashes(target)).as("%s", listing).isEqualTo(expected);
            }
        }
    }
}
