package jiffy.cli;

import static jiffy.fixture.Await.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import jiffy.fixture.Corruption;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.io.text.FileNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: its environment, its working folder, its heap and its signals. */
class ProcessTest {
    @TempDir
    Path folder;

    private Processes.Result run(Object... arguments) throws IOException {
        ProcessBuilder command =
                Processes.command(Processes.jiffy("-Xmx256m"), arguments).directory(folder.toFile());
        command.environment().remove("DISPLAY");
        return Processes.run(command);
    }

    @Test
    void withNoDisplayOneSentencePointsToTheCommands() throws IOException {
        Requires.linux();
        for (String name : List.of("check", "-dash.fli", "with space.fli")) {
            Files.write(folder.resolve(name), Samples.bullfrog());
            Processes.Result result = run(name);
            assertThat(result.status())
                    .as(name + " is taken as a file for the window")
                    .isEqualTo(1);
            assertThat(result.err()).hasLineCount(1).contains("no display", "--help");
        }
        assertThat(run("check", "check", "-dash.fli", "with space.fli").text().lines())
                .containsExactly("check: whole", "-dash.fli: whole", "with space.fli: whole");
    }

    @Test
    void aDisplayThatIsNamedButDeadCountsAsNone() throws IOException {
        Requires.linux();
        ProcessBuilder command = Processes.command(Processes.jiffy());
        command.environment().put("DISPLAY", "not a display");
        assertThat(Processes.run(command).err()).hasLineCount(1).contains("no display");
    }

    @Test
    void accentsSurviveThePosixLocale() throws IOException {
        Requires.linux();
        Files.write(folder.resolve(FileNames.path("café.fli")), Samples.bullfrog());
        // Only a shell can pass such bytes from a JVM that may itself be in that locale.
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "LC_ALL=C exec \"$@\" \"$(printf 'caf\\303\\251.fli')\" .", "sh"));
        command.addAll(Processes.jiffy());
        assertThat(Processes.run(Processes.command(command, "check").directory(folder.toFile()))
                        .text()
                        .lines())
                .containsExactly("café.fli: whole", "./café.fli: whole");
    }

    @Test
    void thousandsOfDamagedFilesEachGetAVerdictInASmallHeap() throws IOException {
        Random random = new Random(70);
        List<byte[]> samples = List.copyOf(Samples.all().values());
        for (int i = 0; i < 3000; i++) {
            Files.write(folder.resolve(i + ".flc"), Corruption.of(samples.get(i % samples.size()), random));
        }
        Processes.Result result = run("check", ".");
        assertThat(result.err()).isEmpty();
        assertThat(result.text().lines())
                .hasSize(3000)
                .allMatch(line ->
                        line.matches("\\S+: (whole|damaged: .*\\.|refused: (The|This) .*\\.|refused: There is no .*)"));
    }

    @Test
    void anExportThatIsKilledLeavesNothing() throws Exception {
        Requires.linux();
        Path source = Files.write(
                folder.resolve("long.flc"),
                TestAnimation.random(1, 320, 200, 2000).flc().build());
        Process process = Processes.command(
                        Processes.jiffy(), "export", source, "-o", folder.resolve("out.apng"), "--scale=8")
                .start();
        eventually(() -> assertThat(folder).isDirectoryContaining("glob:**.tmp"));
        process.destroy();
        process.waitFor();
        assertThat(folder.toFile().list()).containsExactly("long.flc");
    }

    @Test
    void aDiskThatFillsUpLeavesTheOldTargetAlone() throws IOException {
        Requires.linux();
        Path source = Files.write(
                folder.resolve("long.flc"),
                TestAnimation.random(1, 320, 200, 200).flc().build());
        Path target = Files.writeString(folder.resolve("out.gif"), "old");
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"));
        command.addAll(Processes.jiffy("-XX:-UsePerfData"));
        Processes.Result result = Processes.run(Processes.command(command, "export", source, "-o", target, "--force"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("long.flc", "not exported", "out.gif could not be written");
        assertThat(target).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("long.flc", "out.gif");
    }

    @Test
    void aMistypedCommandIsToldOnTheTerminal() throws IOException {
        Processes.Result result = run("chekc");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains("'chekc'", "did you mean 'check'");
    }
}
