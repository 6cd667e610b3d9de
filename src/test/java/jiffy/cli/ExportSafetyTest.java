package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import jiffy.engine.Animation;
import jiffy.fixture.Decoded;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.io.staging.WritePolicy;
import jiffy.play.render.PaletteOverrides;
import jiffy.write.export.Export;
import jiffy.write.export.ExportFormat;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportTiming;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An export touches its own targets and nothing else, and says so when it cannot. */
class ExportSafetyTest {
    @TempDir
    Path folder;

    private final byte[] film = Samples.FILM.flc().build();
    private Path source;

    @BeforeEach
    void writeSource() throws IOException {
        source = Files.write(folder.resolve("a.flc"), film);
    }

    /** Exports, and lets something happen once the targets have been checked. */
    private void exportWhile(ExportFormat format, String name, boolean force, ThrowingRunnable meanwhile)
            throws IOException {
        ExportOptions options =
                new ExportOptions(null, 1, false, PaletteOverrides.AS_STORED, ExportTiming.AS_STORED, false);
        new Export(Decoded.open(film), format, options, folder.resolve(name))
                .run(new WritePolicy(any -> force), part -> {
                    try {
                        if (part == 1) {
                            meanwhile.run();
                        }
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                });
    }

    private interface ThrowingRunnable {
        void run() throws IOException;
    }

    @Test
    void aFileThatAppearsMeanwhileIsKeptAndNoFrameIsLeft() {
        Path late = folder.resolve("f-0003.png");
        assertThatThrownBy(() -> exportWhile(ExportFormat.PNG, "f.png", false, () -> Files.writeString(late, "theirs")))
                .hasMessage("f-0003.png already exists.");
        assertThat(late).hasContent("theirs");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.flc", "f-0003.png");
    }

    @Test
    void aSourceThatIsRewrittenMeanwhileIsNotExported() throws IOException {
        ExportOptions options =
                new ExportOptions(null, 1, false, PaletteOverrides.AS_STORED, ExportTiming.AS_STORED, false);
        try (Animation animation = Animation.open(source)) {
            Files.write(source, new byte[2], StandardOpenOption.APPEND);
            Export export = new Export(animation, ExportFormat.GIF, options, folder.resolve("a.gif"));
            assertThatThrownBy(() -> export.run(new WritePolicy(any -> false), part -> {}))
                    .hasMessageContaining("changed on disk");
        }
        assertThat(folder.toFile().list()).containsExactly("a.flc");
    }

    @Test
    void aSheetWhoseJsonCannotBeReplacedKeepsItsOldPng() throws IOException {
        Path old = Files.writeString(folder.resolve("s.png"), "old");
        assertThatThrownBy(() -> exportWhile(
                        ExportFormat.SHEET, "s.json", true, () -> Files.createDirectory(folder.resolve("s.json"))))
                .hasMessageStartingWith("s.json could not be written");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.flc", "s.png", "s.json");
    }

    @Test
    void aStillNamedLikeAFrameDoesNotCollideWithASequence() throws IOException {
        Files.write(folder.resolve("a-0000.flc"), Samples.bullfrog());
        assertThat(Run.of("export", folder, "-o", folder.resolve("out"), "--format=png", "--force")
                        .status())
                .isZero();
        assertThat(folder.resolve("out").toFile().list()).hasSize(7).contains("a-0000.png", "a-0000.flc.png");
    }

    @Test
    void allExistingFramesAreCountedAndLeftoversAreNamed() {
        Path target = folder.resolve("f.png");
        Run.of("export", source, "-o", target);
        assertThat(Run.of("export", source, "-o", target).err())
                .contains("6 files, f-0000.png to f-0005.png, already exist");
        assertThat(Run.of("export", source, "-o", target, "--frames=0-2", "--force")
                        .err())
                .contains("3 files, f-0003.png to f-0005.png, are left from an earlier export");
    }

    @Test
    void replacingKeepsPermissionsAndLinks() throws IOException {
        Requires.linux();
        Path real = Files.createFile(folder.resolve("real.gif"));
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.gif"), real.getFileName());
        assertThat(Run.of("export", source, "-o", link, "--force").status()).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(real).isNotEmptyFile();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @Test
    void aTargetFolderInsideTheSourceIsNotSearched() {
        for (int run = 0; run < 2; run++) {
            assertThat(Run.of("export", folder, "-o", folder.resolve("out"), "--format=flc", "--force")
                            .lines())
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gif", "apng", "flc", "act"})
    void aDashIsStandardInputAndOutput(String format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = Run.piping(film, out, "export", "-", "-o", "-", "--format", format);
        Run.of("export", source, "-o", folder.resolve("b." + format));
        assertThat(run.err()).isEmpty();
        assertThat(folder.resolve("b." + format)).hasBinaryContent(out.toByteArray());
        assertThat(Run.piping(film, new ByteArrayOutputStream(), "check", "-").out())
                .isEqualTo("-: whole\n");
    }

    @Test
    void severalFilesCannotGoToStandardOutput() {
        Run run = Run.of("export", source, "-o", "-", "--format=png");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("several files");
    }

    @Test
    void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() throws IOException {
        Requires.linux();
        java.nio.channels.Pipe pipe = java.nio.channels.Pipe.open();
        pipe.source().close();
        try (OutputStream closed = Channels.newOutputStream(pipe.sink());
                OutputStream full = new FileOutputStream("/dev/full")) {
            assertThat(Run.piping(film, closed, "framemd5", source).err()).isEmpty();
            assertThat(Run.piping(film, closed, "export", source, "-o", "-", "--format=gif")
                            .err())
                    .isEmpty();
            assertThat(Run.piping(film, full, "export", source, "-o", "-", "--format=gif")
                            .err())
                    .hasLineCount(1)
                    .contains("Standard output");
        }
    }
}
