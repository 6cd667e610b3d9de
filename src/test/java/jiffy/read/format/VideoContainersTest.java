package jiffy.read.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.fixture.Archives;
import jiffy.fixture.Bytes;
import jiffy.fixture.Decoded;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import jiffy.model.Delay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VideoContainersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.avi", "a.mov"})
    void whatFfmpegWrapsIsShownAsFfmpegShowsIt(String name) throws IOException {
        Path flic = Files.write(
                folder.resolve("a.flc"),
                TestAnimation.random(3, 40, 30, 20).flc().build());
        Path wrapped = folder.resolve(name);
        assertThat(Ffmpeg.run("-i", flic, "-c", "copy", wrapped).status()).isZero();
        Decoded decoded = Decoded.of(Files.readAllBytes(wrapped));
        assertThat(decoded.warnings()).isEmpty();
        // An AVI's finer time base is filled with empty samples, which FFmpeg does not show again.
        assertThat(withoutRepeats(decoded.pictures()))
                .containsExactlyElementsOf(withoutRepeats(Ffmpeg.pictures(wrapped, 40 * 30)));
        assertThat(decoded.document().timeline().seconds()).isCloseTo(1.05, within(0.051));
    }

    @ParameterizedTest
    @ValueSource(strings = {"empty_moov", "default_base_moof", "omit_tfhd_offset", "faststart"})
    void aFragmentedFilmHasAllItsFrames(String flag) throws IOException {
        TestAnimation film = TestAnimation.random(3, 40, 30, 20);
        Path flic = Files.write(folder.resolve("a.flc"), film.flc().build());
        Path wrapped = folder.resolve("a.mov");
        Ffmpeg.run(
                "-f",
                "lavfi",
                "-i",
                "sine=d=1",
                "-i",
                flic,
                "-map",
                "0",
                "-map",
                "1",
                "-c:v",
                "copy",
                "-c:a",
                "pcm_s16le",
                "-frag_duration",
                "300000",
                "-movflags",
                flag,
                wrapped);
        byte[] file = Files.readAllBytes(wrapped);
        Decoded decoded = Decoded.of(file);
        assertThat(decoded.warnings()).isEmpty();
        assertThat(decoded.pictures()).hasSize(21).startsWith(film.pictures().toArray(int[][]::new));
        assertThat(decoded.delays()).containsOnly(Delay.ofMillis(50));
        int lastData = new String(file, ISO_8859_1).lastIndexOf("mdat");
        assertThat(Decoded.of(Arrays.copyOf(file, lastData)).warnings()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0.3, true"})
    void anEditListThatChangesTheFilmIsNoted(String delay, boolean noted) throws IOException {
        Path flic = Files.write(folder.resolve("a.flc"), Samples.FILM.flc().build());
        Ffmpeg.run("-itsoffset", delay, "-i", flic, "-c", "copy", folder.resolve("a.mov"));
        assertThat(Decoded.of(Files.readAllBytes(folder.resolve("a.mov")))
                        .notes()
                        .toString()
                        .contains("edit list"))
                .isEqualTo(noted);
    }

    private static List<int[]> withoutRepeats(List<int[]> pictures) {
        return IntStream.range(0, pictures.size())
                .filter(i -> i == 0 || !Arrays.equals(pictures.get(i), pictures.get(i - 1)))
                .mapToObj(pictures::get)
                .toList();
    }

    @Test
    void anAviGivesItsPaletteAndItsSound() throws IOException {
        Bytes palette = new Bytes();
        IntStream.range(0, 256).forEach(entry -> palette.u32(TestAnimation.colourOf(entry) & 0xFFFFFFFFL));
        Path file = Files.write(folder.resolve("a.avi"), Archives.avi(palette.toArray(), true));
        List<int[]> pictures = TestAnimation.counting(8, 4, 2).pictures();
        Decoded decoded = Decoded.of(Files.readAllBytes(file))
                .isWholeAndShows(List.of(pictures.get(0), pictures.get(0), pictures.get(1)));
        assertThat(Ffmpeg.pictures(file, 32)).containsExactlyElementsOf(pictures);
        byte[] samples = new byte[100];
        decoded.document().extras().sound().get(0).read(0, samples);
        assertThat(samples).isEqualTo(Ffmpeg.run("-i", file, "-f", "u8", "-").out());
        assertThat(decoded.delays()).containsOnly(Delay.ofMillis(100));
    }

    @Test
    void aCutAviIsDamaged() throws IOException {
        byte[] file = Archives.avi(new byte[0], false);
        assertThat(Decoded.of(Arrays.copyOf(file, file.length - 5)).warnings())
                .singleElement()
                .asString()
                .contains("2 of the 3");
    }

    @Test
    void quickTimeGivesItsColourTableAndEachFramesDuration() throws IOException {
        Decoded decoded = Decoded.of(Archives.quickTime());
        assertThat(decoded.pictures()).extracting(picture -> picture[31]).containsExactly(0xFFFF0000, 0xFF0000FF);
        assertThat(decoded.delays()).containsExactly(Delay.ofMillis(100), Delay.ofMillis(250));
    }
}
