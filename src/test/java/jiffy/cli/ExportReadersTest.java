package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.fixture.Decoded;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.Gimp;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What other programs demand of a written file. */
class ExportReadersTest {
    @TempDir
    Path folder;

    private Run export(byte[] source, String name, Object... options) throws IOException {
        Path file = Files.write(folder.resolve("source.dat"), source);
        return Run.of(
                Stream.concat(Stream.of("export", file, "-o", folder.resolve(name), "--force"), Arrays.stream(options))
                        .toArray());
    }

    @Test
    void deltasAreChunk7AndReachAnOddRowsLastPixelInFfmpeg() throws IOException {
        TestAnimation film = TestAnimation.random(5, 31, 40, 60);
        export(film.flc().build(), "a.flc");
        assertThat(Decoded.chunkNames(Files.readAllBytes(folder.resolve("a.flc"))))
                .contains("DELTA_FLC")
                .isSubsetOf("COLOR_256", "DELTA_FLC", "BYTE_RUN");
        assertThat(Ffmpeg.pictures(folder.resolve("a.flc"), 31 * 40).subList(0, 60))
                .containsExactlyElementsOf(film.pictures());
    }

    @Test
    void gimpReadsAnEnlargedDitherWhoseBestCodingHasTooManyPackets() throws IOException {
        TestAnimation film = TestAnimation.counting(320, 6, 2);
        IntStream.range(0, 320 * 6).forEach(i -> film.pixels(0)[i] = (byte) (i % 2 + i / 320));
        export(film.flc().build(), "a.flc", "--scale=3");
        int[] small = film.pictures().get(0);
        assertThat(Gimp.firstPicture(folder.resolve("a.flc")))
                .isEqualTo(IntStream.range(0, 960 * 18)
                        .map(i -> small[i / 960 / 3 * 320 + i % 960 / 3])
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "a.flc, --fps=0.4, FFmpeg",
        "a.flc, --scale=171, FFmpeg",
        "a.flc, --frames=2, GIMP",
        "a.apng, --fps=100, browsers",
        "a.gif, --fps=100, a lower frame rate",
        "a.gif, --fps=70, APNG keeps"
    })
    void theUserIsToldWhatAnotherProgramWillMakeOfIt(String name, String option, String words) throws IOException {
        assertThat(export(Samples.FILM.flc().build(), name, option).err())
                .hasLineCount(1)
                .contains(words);
    }

    @Test
    void noGifFrameIsShortenedByRounding() throws IOException {
        int[] delays =
                IntStream.range(0, 200).map(frame -> frame == 0 ? 25 : 20).toArray();
        export(TestAnimation.counting(4, 4, 200).withDelays(delays).flc().build(), "a.gif");
        assertThat(Ffmpeg.delays(folder.resolve("a.gif")))
                .startsWith(0.03)
                .containsOnly(0.03, 0.02)
                .containsOnlyOnce(0.03);
    }

    @Test
    void aSheetStatesAVersionAsAsepritesDoes() throws IOException {
        export(Samples.FILM.flc().build(), "a.json");
        assertThat(JsonParser.parseString(Files.readString(folder.resolve("a.json")))
                        .getAsJsonObject()
                        .getAsJsonObject("meta")
                        .keySet())
                .contains("app", "version", "image", "format", "size", "scale", "frameTags");
    }
}
