package jiffy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import jiffy.files.disk.DiskFolder;
import jiffy.fixture.Archives;
import jiffy.fixture.Games;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import jiffy.io.text.FileNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchMessagesTest {
    private static final byte[] FAST =
            TestAnimation.counting(16, 10, 3).fli().speed(1).build();

    @TempDir
    Path folder;

    private static List<String> errorsOnATerminal(Object... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        JiffyCommand.run(
                Arrays.stream(arguments).map(Object::toString).toList(),
                new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, UTF_8, true));
        return err.toString(UTF_8)
                .lines()
                .filter(line -> line.startsWith("jiffy: "))
                .toList();
    }

    @Test
    void aPersonGetsASharedWarningOnceAndTheTotalsAndAPipeGetsEveryLine() throws IOException {
        for (int i = 0; i < 5; i++) {
            Files.write(folder.resolve(i + ".fli"), FAST);
        }
        Files.write(folder.resolve("ruined.fli"), new byte[3]);
        Object[] export = {"export", folder, "--format", "gif", "--force", "-o", folder.resolve("out")};
        List<String> errors = errorsOnATerminal(export);
        assertThat(errors).hasSize(3).endsWith("jiffy: 6 files: 5 whole, 1 refused.");
        assertThat(errors.get(1)).contains("5 files (", "under 20 ms");
        assertThat(Run.of(export).err()).hasLineCount(6).doesNotContain("files");
        assertThat(errorsOnATerminal("check", folder.resolve("0.fli"), folder.resolve("1.fli")))
                .containsExactly("jiffy: 2 files: 2 whole.");
    }

    @Test
    void aTrackBesideAFilmIsSaidToBeLeftOut() throws IOException {
        Path zip = Files.write(
                folder.resolve("disc.zip"),
                Archives.zip(Archives.STORED, "A/INTRO.FLI", FAST, "A/Intro.wav", Games.wav(50)));
        assertThat(Run.of("extract", zip, "-o", folder.resolve("out")).err())
                .contains("Intro.wav lies beside it, and was left out");
        Requires.tool("ffmpeg");
        assertThat(Run.of("export", zip + "!/A/INTRO.FLI", "-o", folder.resolve("a.mp4"))
                        .err())
                .contains("Intro.wav", "--audio");
    }

    @Test
    void aUnitsIniExportsItsActions() throws IOException {
        assertThat(Run.of("export", Games.writeUnit(folder), "--format", "gif", "-o", folder.resolve("out"))
                        .status())
                .isZero();
        assertThat(DiskFolder.entries(folder.resolve("out")))
                .map(FileNames::name)
                .containsExactly("Pike_DEATH.gif", "Pike_RUN.gif");
    }
}
