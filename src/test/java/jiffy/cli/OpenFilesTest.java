package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import jiffy.files.disk.Locations;
import jiffy.fixture.Archives;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import jiffy.io.source.ByteSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Windows restricts what can be done to a file that is open. */
class OpenFilesTest {
    @TempDir
    Path folder;

    private final byte[] film = TestAnimation.counting(8, 8, 2).flc().build();

    @Test
    void anArchiveIsClosedAsSoonAsItsLastEntryIsAndNoSooner() throws IOException {
        Requires.linux();
        byte[] inner = Archives.zip(Archives.STORED, "a.flc", film);
        Path zip = Files.write(folder.resolve("a.zip"), Archives.zip(Archives.STORED, "in.zip", inner));
        assertThat(Run.of("check", zip).status()).isZero();
        assertThat(Processes.openFiles()).doesNotContain(zip.toString());
        try (ByteSource playing = Locations.of(Path.of(zip + "!/in.zip!/a.flc")).open()) {
            assertThat(Run.of("check", zip).status()).isZero();
            Files.delete(zip);
            assertThat(playing.read(0, film.length)).isEqualTo(film);
        }
    }

    @Test
    void aFileThatAnotherWindowHasOpenCanBeReplacedAndPlaysOnThere() throws IOException {
        Path source = Files.write(folder.resolve("source.flc"), film);
        Path target = Files.writeString(folder.resolve("target.flc"), "old");
        try (FileChannel otherWindow = FileChannel.open(target)) {
            Run run = Run.of("export", source, "-o", target, "--force");
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(Channels.newInputStream(otherWindow)).hasContent("old");
        }
        assertThat(Run.of("framemd5", target).hashes())
                .isEqualTo(Run.of("framemd5", source).hashes());
        assertThat(folder.toFile().list()).hasSize(2);
    }
}
