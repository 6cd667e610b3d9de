package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.fixture.Await;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.Games;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.vga.Palettes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportVideoTest {
    @TempDir
    Path folder;

    private String probe(Path file, String entries) throws IOException {
        return Processes.run(Processes.command(
                        List.of("ffprobe", "-v", "error", "-of", "csv=p=0", "-show_entries", entries), file))
                .text();
    }

    @ParameterizedTest
    @CsvSource({"a.mp4, h264, aac", "a.webm, vp9, opus"})
    void aUnitsActionBecomesAVideoWithItsSound(String name, String picture, String sound) throws IOException {
        Requires.tool("ffmpeg");
        Run run = Run.of("export", Games.writeUnit(folder) + "!/RUN", "--clip", "S", "-o", folder.resolve(name));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(probe(folder.resolve(name), "stream=codec_name,width,height,pix_fmt"))
                .contains(picture + ",1408,1056,yuv420p", sound);
    }

    @Test
    void unevenDelaysAndOddSizesKeepTheirTimesAndColours() throws IOException {
        Requires.tool("ffmpeg");
        TestAnimation film = TestAnimation.counting(11, 7, 3).withDelays(40, 120, 80);
        IntStream.range(0, 3).forEach(frame -> Arrays.fill(film.pixels(frame), (byte) (60 * frame + 7)));
        Path video = folder.resolve("-a b;'.mp4");
        assertThat(Run.of(
                                "export",
                                Files.write(folder.resolve("a.flc"), film.flc().build()),
                                "-o",
                                video,
                                "--scale",
                                3)
                        .err())
                .isEmpty();
        assertThat(Ffmpeg.delays(video)).containsExactly(0.04, 0.04, 0.04, 0.04, 0.04, 0.04);
        List<int[]> shown = Ffmpeg.pictures(video, 34 * 22);
        int[] wanted = {0, 1, 1, 1, 2, 2};
        for (int i = 0; i < wanted.length; i++) {
            assertThat(Palettes.distance(
                            shown.get(i)[34 * 8 + 8], film.pictures().get(wanted[i])[0]))
                    .isLessThan(75);
        }
    }

    private ProcessBuilder exportWithPath(Path programs) throws IOException {
        Path temporary = Files.createDirectories(folder.resolve("tmp"));
        ProcessBuilder jiffy = Processes.command(
                Processes.jiffy("-Djava.io.tmpdir=" + temporary),
                "export",
                Files.write(folder.resolve("a.flc"), Samples.FILM.flc().build()),
                "-o",
                temporary.resolve("a.mp4"));
        jiffy.environment().put("PATH", programs.toString());
        return jiffy;
    }

    private Path fakeFfmpeg(String script) throws IOException {
        Requires.linux();
        Files.writeString(folder.resolve("ffmpeg"), "#!/bin/sh\n" + script)
                .toFile()
                .setExecutable(true);
        return folder;
    }

    @Test
    void aMissingOrFailingFfmpegGetsOneSentence() throws IOException {
        Requires.linux();
        assertThat(Processes.run(exportWithPath(folder)).err())
                .contains("need FFmpeg", "ffmpeg.org")
                .hasLineCount(1);
        Processes.Result failed = Processes.run(exportWithPath(fakeFfmpeg("echo 'Unknown encoder' >&2; exit 1")));
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("FFmpeg failed: Unknown encoder.").hasLineCount(1);
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void stoppingEndsTheChildAndLeavesNothing() throws Exception {
        Process jiffy = exportWithPath(fakeFfmpeg("exec /bin/sleep 600")).start();
        Await.eventually(() -> assertThat(jiffy.children())
                .anyMatch(child -> child.info().command().orElse("").endsWith("sleep")));
        ProcessHandle child = jiffy.children().findFirst().orElseThrow();
        jiffy.destroy();
        jiffy.waitFor();
        assertThat(child.isAlive()).isFalse();
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }
}
