package jiffy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.batch.Outcome;
import jiffy.fixture.Bytes;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.io.Failures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    private Path whole;
    private Path damaged;
    private Path refused;

    @BeforeEach
    void writeFiles() throws IOException {
        FlicBuilder file = TestAnimation.counting(2, 2, 3).flc();
        whole = Files.write(folder.resolve("clip2.flc"), file.build());
        damaged = Files.write(folder.resolve("clip10.dat"), Arrays.copyOf(file.build(), file.offsetOf(2) + 20));
        refused = Files.writeString(
                Files.createDirectory(folder.resolve("sub")).resolve("ruined.FLI"), "not an animation");
        Files.writeString(folder.resolve("readme.txt"), "passed over");
    }

    @Test
    void framemd5ListsSizeDelayAndTheHashOfRgbBytes() throws Exception {
        byte[] rgb = Bytes.hex("00FF5A 01FE7F 01FE7F 01FE7F");
        String hash = HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(rgb));
        assertThat(Run.of("framemd5", whole).lines()).hasSize(4).startsWith("# " + whole, "0 2x2 50000 " + hash);
    }

    @Test
    void passesLoopEachClipByItself() throws IOException {
        Path unit = Files.write(folder.resolve("unit.flc"), Samples.civilization(80, 0));
        assertThat(Run.of("framemd5", "--passes=2", unit).frames().stream()
                        .map(line -> line.substring(0, 1))
                        .collect(Collectors.joining()))
                .isEqualTo("012012345345");
        assertThat(Run.of("framemd5", "--reverse", unit).frames().get(0)).startsWith("5 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"framemd5", "info", "check"})
    void everyFileIsProcessedAndTheWorstStatusWins(String command) {
        assertThat(Run.of(command, whole).status()).isZero();
        assertThat(Run.of(command, damaged, whole).status()).isEqualTo(3);
        Run run = Run.of(command, refused, "absent.fli", damaged, whole);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains(whole.toString());
        assertThat(run.out() + run.err().replace(System.lineSeparator(), "\n"))
                .contains("ruined.FLI", "absent.fli", "frame 2, offset ")
                .doesNotContain("Exception", "\r");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "framemd5",
                "framemd5 --passes=0 a",
                "check --jason a",
                "frobnicate a",
                "--nope",
                "export a",
                "export a -o b.xyz",
                "export a b -o c.gif",
                "export a -o b.gif --frames 5-x",
                "export a -o b.gif --fps 0",
                "export a -o b.gif --transparent 256"
            })
    void aUsageErrorIsOneLineAndStatusTwo(String line) {
        Run run = Run.of((Object[]) line.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("--help");
    }

    @Test
    void helpAndVersionAnswer() {
        assertThat(Run.of("--help").out()).contains("framemd5", "info", "check", "export", "register");
        assertThat(Run.of("export", "--help").out()).contains("--force", "--palette");
        assertThat(Run.of("--version").out()).startsWith("jiffy ");
    }

    @Test
    void checkSearchesFoldersByContentInNaturalOrder() {
        assertThat(Run.of("check", folder).lines())
                .zipSatisfy(
                        List.of(whole + ": whole", damaged + ": damaged: frame 2", refused + ": refused: This is not"),
                        (line, start) -> assertThat(line).startsWith(start));
    }

    @Test
    void manyFilesOfUnevenLengthKeepTheirOrder() throws IOException {
        Path slow = Files.write(
                folder.resolve("slow.flc"),
                TestAnimation.random(1, 320, 200, 300).flc().build());
        List<Object> files = IntStream.range(0, 500)
                .<Object>mapToObj(i -> i % 50 == 0 ? slow : whole)
                .toList();
        assertThat(Run.of(Stream.concat(Stream.of("check"), files.stream()).toArray())
                        .lines())
                .isEqualTo(files.stream().map(file -> file + ": whole").toList());
    }

    @Test
    void checkJsonAddsTheNotes() throws IOException {
        Path noSpeed = Files.write(
                folder.resolve("slow.flc"), Samples.FILM.flc().speed(0).build());
        Run run = Run.of("check", "--json", noSpeed, damaged, refused);
        assertThat(run.json(0).get("notes").toString()).contains("no speed");
        assertThat(run.json(1)
                        .getAsJsonArray("warnings")
                        .get(0)
                        .getAsJsonObject()
                        .get("frame")
                        .getAsInt())
                .isEqualTo(2);
        assertThat(run.json(2).get("outcome").getAsString()).isEqualTo("refused");
    }

    @Test
    void infoDescribesEveryKindInWordsAndInJson() throws IOException {
        Map<String, String> words = Map.of(
                "segments.flc",
                "walk, frames 0-1, 0.1 s, played 2 times, then jump",
                "terror.vid",
                "1000 Hz, 8-bit mono, 0.4 s",
                "unit.flc",
                "240x240",
                "moves.opt",
                "0, 0, -90");
        for (Map.Entry<String, byte[]> sample : Samples.all().entrySet()) {
            Path file = Files.write(folder.resolve(sample.getKey()), sample.getValue());
            assertThat(Run.of("info", file).out())
                    .contains("Dialect:", words.getOrDefault(sample.getKey(), "Kind:"))
                    .doesNotContain("\u001B");
            assertThat(Run.of("info", "--json", file).json(0).get("outcome").getAsString())
                    .isEqualTo("whole");
        }
        JsonObject unit = Run.of("info", "--json", folder.resolve("unit.flc")).json(0);
        assertThat(unit.toString())
                .contains(
                        "\"frames\":6,\"durationSeconds\":0.48",
                        "\"name\":\"N\",\"firstFrame\":3",
                        "\"canvasSize\":\"240x240\"");
    }

    @Test
    void aFileNameCannotDriveTheTerminal() throws IOException {
        Requires.linux();
        Path file = Files.copy(damaged, folder.resolve("a\u001B[2J\nb.flc"));
        for (String command : List.of("framemd5", "info", "check")) {
            Run run = Run.of(command, file);
            assertThat(run.out() + run.err()).contains("a?[2J?b.flc").doesNotContain("\u001B");
        }
    }

    @Test
    void progressIsDrawnOnlyForAPersonAndThenErased() {
        for (boolean interactive : new boolean[] {true, false}) {
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            Report done = new Report(Outcome.WHOLE, "", List.of());
            CompletableFuture<Report> report =
                    interactive ? new CompletableFuture<>() : CompletableFuture.completedFuture(done);
            new ProgressLine(new Terminal(
                            InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, UTF_8, interactive))
                    .await(report, () -> report.complete(done) ? "File 2 of 4, 50%" : "");
            assertThat(err.toString()).matches(interactive ? "\rFile 2 of 4, 50%\r +\r" : "");
        }
    }

    @Test
    void aBugIsCalledAnInternalErrorAndItsTraceIsLogged() throws IOException {
        Requires.privateHome();
        InputStream buggy = new InputStream() {
            @Override
            public int read() {
                throw new IllegalStateException("a planted bug");
            }
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Files.deleteIfExists(Failures.logFile());
        assertThat(JiffyCommand.run(List.of("check", "-"), new Terminal(buggy, out, out, UTF_8, false)))
                .isEqualTo(1);
        assertThat(out.toString(UTF_8))
                .hasLineCount(1)
                .contains("internal error", Failures.logFile().toString())
                .doesNotContain("planted");
        assertThat(Files.readString(Failures.logFile())).contains("a planted bug", "\tat jiffy.");
    }

    @Test
    void theHelpDescribesTheWindowsFlagsWhichGoWithNoCommand() {
        assertThat(Run.of("--help").out()).contains("[--no-loop]", "Start with looping off.", "unregister");
        assertThat(Run.of("export", "--help").out()).contains("gif, apng, mp4");
        Run run = Run.of("--paused", "check", "a.flc");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--paused is for the window");
    }
}
