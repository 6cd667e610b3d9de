package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.fixture.Bytes;
import jiffy.fixture.Games;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options for sharing a clip, and PCX, as FFmpeg reads the results. */
class ExportClipTest {
    @TempDir
    Path folder;

    private final TestAnimation film = TestAnimation.random(5, 33, 20, 4);

    private void export(byte[] file, String target, Object... options) throws IOException {
        Run run = Run.of(Stream.concat(
                        Stream.of("export", Files.write(folder.resolve("a.flc"), file), "-o", folder.resolve(target)),
                        Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
    }

    private byte[] ffmpeg(String arguments) throws IOException {
        Requires.tool("ffmpeg");
        return Processes.run(Processes.command(List.of(("ffmpeg -v error " + arguments).split(" ")))
                        .directory(folder.toFile()))
                .out();
    }

    private int[] pixelsOf(String name) throws IOException {
        IntBuffer read = ByteBuffer.wrap(ffmpeg("-i " + name + " -vsync 0 -pix_fmt argb -f rawvideo -"))
                .asIntBuffer();
        int[] pixels = new int[read.remaining()];
        read.get(pixels);
        return pixels;
    }

    @Test
    void pcxFramesAreExactWithAndWithoutAPalette() throws IOException {
        export(film.flc().build(), "f.pcx");
        assertThat(pixelsOf("f-%04d.pcx"))
                .isEqualTo(film.pictures().stream().flatMapToInt(IntStream::of).toArray());
        byte[] direct = Samples.direct(0xAF44, 24, 3);
        export(direct, "d.pcx", "--frames", 0);
        export(direct, "d.png", "--frames", 0);
        assertThat(pixelsOf("d.pcx")).isNotEmpty().isEqualTo(pixelsOf("d.png"));
    }

    @Test
    void aBackgroundKeepsAUnitsShadowInAGif() throws IOException {
        TestAnimation unit = Games.onBackground(8, 8, 8);
        unit.pixels(0)[63] = (byte) 251;
        export(Games.sprite(unit, 8, 240, 0, 0).build(), "a.gif", "--background", "FFFFFF", "--frames", 0);
        assertThat(pixelsOf("a.gif")).startsWith(0xFFFFFFFF).endsWith(0xFFBFBFBF);
    }

    @Test
    void repeatsMultiplyTheFramesAndTheSoundOfAnyKind() throws IOException {
        ffmpeg("-f lavfi -i sine=duration=9:sample_rate=8000 track.flac");
        byte[] file = film.withDelays(100, 100, 100, 100).flc().build();
        export(file, "a.apng", "--repeat", 3);
        assertThat(pixelsOf("a.apng"))
                .hasSize(12 * 33 * 20)
                .endsWith(film.pictures().get(3));
        export(file, "a.wav", "--repeat", 2, "--audio", folder.resolve("track.flac"));
        byte[] track = ffmpeg("-i track.flac -f s16le -");
        assertThat(ffmpeg("-i a.wav -f s16le -"))
                .isEqualTo(new Bytes().add(Arrays.copyOf(track, 6400), track).toArray());
        export(file, "a.mp4", "--repeat", 3, "--scale", 2, "--audio", folder.resolve("track.flac"));
        assertThat(ffmpeg("-i a.mp4 -ar 1000 -f u8 -").length).isBetween(1150, 1300);
    }

    @Test
    void theSoundFileIsAnInputAndIsNeverReplaced() throws IOException {
        Path track = Files.write(folder.resolve("track.wav"), Games.wav(100));
        Run run = Run.of(
                "export",
                Files.write(folder.resolve("a.flc"), film.flc().build()),
                "--audio",
                track,
                "-o",
                track,
                "--force");
        assertThat(run.status()).isOne();
        assertThat(track).hasBinaryContent(Games.wav(100));
    }
}
