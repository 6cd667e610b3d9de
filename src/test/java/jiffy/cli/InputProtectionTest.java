package jiffy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import jiffy.api.Flic;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.files.disk.DiskLocation;
import jiffy.fixture.Archives;
import jiffy.fixture.Games;
import jiffy.fixture.Pictures;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.io.Progress;
import jiffy.io.source.FileSource;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.WritePolicy;
import jiffy.write.export.BatchTargets;
import jiffy.write.export.ExportFormat;
import jiffy.write.extract.Extraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces a file that it reads, however it came to read it, or leaves anything after a failure. */
class InputProtectionTest {
    @TempDir
    Path folder;

    private static void expectKept(Path input, Object... command) throws IOException {
        byte[] before = Files.readAllBytes(input);
        Run run = Run.of(Stream.concat(Stream.of(command), Stream.of("--force")).toArray());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(input.getFileName() + " is an input");
        assertThat(input).hasBinaryContent(before);
    }

    @Test
    void whatAnIniNamesIsAnInput() throws IOException {
        Path ini = Games.writeUnit(folder);
        Path flc = ini.resolveSibling("RUN.FLC");
        Path wav = ini.resolveSibling("run.wav");
        Run.of("export", flc, "-o", folder.resolve("s.json"));
        expectKept(flc, "thumbnail", flc, "-o", flc);
        expectKept(flc, "thumbnail", ini + "!/RUN", "-o", flc);
        expectKept(ini, "thumbnail", ini + "!/RUN", "-o", ini);
        expectKept(wav, "export", ini + "!/RUN", "-o", wav);
        expectKept(flc, "make", folder.resolve("s.json"), "--like", ini + "!/RUN", "-o", flc);
        expectKept(folder.resolve("s.png"), "make", folder.resolve("s.json"), "-o", folder.resolve("s.png"));
    }

    @Test
    void aShadowIsAnInputEvenOfALaterFile() throws IOException {
        byte[] sprite = Games.sprite(Games.onBackground(4, 4, 4), 4, 480, 0, 0).build();
        Path tree = Files.write(folder.resolve("Tree.flc"), sprite);
        Path shadow = Files.write(folder.resolve("TreeShadow.flc"), sprite);
        expectKept(shadow, "export", tree, "--game-colours", "-o", shadow);
        expectKept(shadow, "thumbnail", tree, "-o", shadow);
        List<Object> command = new ArrayList<>(List.of("export", "--game-colours", "--format=flc", "-o", folder));
        Path others = Files.createDirectory(folder.resolve("others"));
        for (String name :
                List.of("TreeShadow", "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o", "p")) {
            command.add(Files.write(others.resolve(name + ".dat"), Samples.bullfrog()));
        }
        command.add(tree);
        expectKept(shadow, command.toArray());
    }

    @Test
    void aPaletteAndAnArchiveAreInputs() throws IOException {
        Path palette = Files.write(folder.resolve("p.col"), Samples.proPalette());
        Path zip = Files.write(
                folder.resolve("a.zip"),
                Archives.zip(Archives.STORED, "A.FLC", Samples.FILM.flc().build()));
        expectKept(palette, "export", zip, "--palette", palette, "-o", palette);
        expectKept(zip, "thumbnail", zip + "!/A.FLC", "-o", zip);
    }

    @Test
    @Tag("slow")
    void aFileThatStandardInputComesFromIsAnInput() throws IOException {
        Requires.linux();
        Path file = Files.write(folder.resolve("a.flc"), Samples.bullfrog());
        ProcessBuilder export = Processes.command(Processes.jiffy(), "export", "-", "-o", file, "--force");
        assertThat(Processes.run(export.redirectInput(file.toFile())).err()).contains("a.flc is an input");
    }

    @Test
    void aFileThatIsOpenedAfterItsNameWasCheckedIsStillKept() throws IOException {
        Path file = Files.writeString(folder.resolve("late"), "input");
        WritePolicy policy = new WritePolicy(any -> true);
        try (StagedFiles files = policy.stage(List.of(file))) {
            files.write(file, new byte[1]);
            policy.guard(() -> new FileSource(file)).close();
            assertThatThrownBy(files::commit).hasMessageContaining("late is an input");
        }
        assertThat(file).hasContent("input");
    }

    @ParameterizedTest
    @ValueSource(strings = {"make", "export", "extract", "thumbnail"})
    void aContainerIsNoTarget(String command) throws IOException {
        Path zip = Files.write(
                folder.resolve("a.zip"),
                Archives.zip(Archives.STORED, "A.FLC", Samples.FILM.flc().build()));
        Object source = command.equals("make") ? Pictures.write(folder.resolve("in"), Samples.FILM) : zip;
        assertThat(Run.of(command, source, "-o", zip + "!/ART/A.FLC", "--force").err())
                .contains("does not write into containers", "put it into a.zip");
        assertThat(folder.resolve("a.zip!")).doesNotExist();
    }

    @Test
    void aFailedBatchLeavesOnlyTheFoldersOfWhatItWrote() throws IOException {
        Path in = Files.createDirectories(folder.resolve("in/deep/deeper"))
                .getParent()
                .getParent();
        Files.write(in.resolve("deep/deeper/silent.flc"), Samples.FILM.flc().build());
        assertThat(Run.of("export", in, "-o", folder.resolve("new/out"), "--format=wav")
                        .status())
                .isEqualTo(1);
        assertThat(folder.toFile().list()).containsExactly("in");
        Files.write(in.resolve("sound.flc"), Samples.all().get("sound.flc"));
        Run.of("export", in, "-o", folder.resolve("new/out"), "--format=wav");
        assertThat(folder.resolve("new/out").toFile().list()).containsExactly("sound.wav");
    }

    @Test
    void aJobThatRanOutOfMemoryIsTriedAgainUnderTheSameName() {
        Path target = folder.resolve("out");
        WritePolicy policy = new WritePolicy(any -> false);
        AtomicInteger tries = new AtomicInteger();
        Batch.Job job = new Batch.Job() {
            @Override
            public Report process(Input input, Progress progress) throws IOException {
                try (StagedFiles files = policy.stage(List.of(target))) {
                    files.write(target, "done".getBytes(UTF_8));
                    if (tries.incrementAndGet() == 1) {
                        throw new OutOfMemoryError();
                    }
                    files.commit();
                }
                return new Report(Outcome.WHOLE, "", List.of());
            }

            @Override
            public Report refuse(Input input, String cause) {
                return new Report(Outcome.REFUSED, "", List.of(cause));
            }
        };
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, UTF_8, false);
        Input input = new Input("in", new DiskLocation(folder), null, false);
        assertThat(Batch.write(terminal, job, policy, List.of(input))).isEqualTo(Outcome.WHOLE);
        assertThat(target).hasContent("done");
        assertThatThrownBy(() -> policy.stage(List.of(target))).hasMessageContaining("already the target");
    }

    /** Windows refuses to rename over an open file. On Linux, a handle that was held across that shows as deleted. */
    @Test
    void noHandleIsHeldOnAFileWhileItIsReplaced() throws IOException {
        Requires.linux();
        Path target = Files.write(folder.resolve("a.flc"), Samples.FILM.flc().build());
        Path pictures = Pictures.write(folder.resolve("in"), TestAnimation.counting(4, 4, 2));
        try (Flic playing = Flic.open(target)) {
            assertThat(handlesOn(target)).isEqualTo(1);
            assertThat(Run.of("make", pictures, "-o", target, "--force").status())
                    .isZero();
            assertThat(handlesOn(target)).isZero();
            assertThat(playing.frame(3).argb())
                    .isEqualTo(Samples.FILM.pictures().get(3));
            assertThat(playing.verify()).isEmpty();
        }
    }

    private static int handlesOn(Path file) throws IOException {
        int handles = 0;
        for (File handle : new File("/proc/self/fd").listFiles()) {
            try {
                handles += Files.readSymbolicLink(handle.toPath()).toString().startsWith(file.toString()) ? 1 : 0;
            } catch (NoSuchFileException closedMeanwhile) {
                // The listing itself had one.
            }
        }
        return handles;
    }

    @Test
    void thousandsOfEqualNamesAreNumberedInOrder() throws IOException {
        List<Path> inputs = Collections.nCopies(4000, Path.of("a.fli"));
        List<Path> targets = BatchTargets.inFolder(folder, ExportFormat.GIF, inputs);
        assertThat(targets).doesNotHaveDuplicates().endsWith(folder.resolve("a.fli.3999.gif"));
        Extraction extraction = new Extraction(folder);
        for (Path input : inputs) {
            extraction.claim(input);
        }
        assertThat(extraction.claim(Path.of("A.FLI"))).isEqualTo(folder.resolve("A.4001.FLI"));
    }
}
