package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jiffy.engine.Animation;
import jiffy.fixture.Archives;
import jiffy.fixture.Decoded;
import jiffy.fixture.Games;
import jiffy.fixture.Processes;
import jiffy.fixture.Requires;
import jiffy.fixture.Samples;
import jiffy.io.staging.WritePolicy;
import jiffy.play.render.PaletteOverrides;
import jiffy.write.export.Export;
import jiffy.write.export.ExportFormat;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportTiming;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever an export or an extraction loses, the user is told. */
class ExportLossesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"gif, true", "apng, true", "png, false", "json, false", "flc, false"})
    void soundAndClipsAreNotDroppedInSilence(String extension, boolean joinsClips) throws IOException {
        String action = Games.writeUnit(folder) + "!/RUN";
        String said =
                Run.of("export", action, "-o", folder.resolve("a." + extension)).err();
        assertThat(said).contains("no sound");
        assertThat(said.contains("no clips")).isEqualTo(joinsClips);
        assertThat(Run.of("export", action, "-o", folder.resolve("b." + extension), "--each-clip")
                        .err())
                .doesNotContain("no clips");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.flc  | --once    | cannot say that it plays once
            a.json | --once    | cannot say that it plays once
            a.gif  | --once    |
            a.flc  | --scale=1 |
            a.wav  | --reverse | always written forward
            a.wav  | --speed=2 | always written forward
            a.wav  | --scale=1 |
            """)
    void whatAFormatIgnoresIsSaidAndNothingElse(String target, String flag, String words) throws IOException {
        Path source = Files.write(
                folder.resolve("in"), Samples.all().get(target.endsWith("wav") ? "sound.flc" : "plain.flc"));
        Run run = Run.of("export", source, "-o", folder.resolve(target), flag);
        assertThat(run.status()).isZero();
        assertThat(run.err()).hasLineCount(words == null ? 0 : 1).contains(words == null ? "" : words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GIF   | false | 64×48 pixels, 16 frames
            GIF   | true  | 64×48 pixels, 2 frames in the first of 8 clips
            SHEET | false | 128×384 pixels, 16 frames
            GPL   | false | 256 colours
            """)
    void theResultIsDescribedBeforeItIsWritten(ExportFormat format, boolean eachClip, String words) throws IOException {
        Animation unit = Decoded.open(
                Games.sprite(Games.onBackground(64, 48, 16), 8, 240, 70, 55).build());
        ExportOptions options =
                new ExportOptions(null, 1, false, PaletteOverrides.AS_STORED, ExportTiming.AS_STORED, eachClip);
        Export export = new Export(unit, format, options, folder.resolve("a." + format.extension()));
        assertThat(export.describe()).isEqualTo(words);
        List<Double> progress = new ArrayList<>();
        export.run(new WritePolicy(any -> false), progress::add);
        assertThat(progress).hasSizeGreaterThan(1).isSorted().endsWith(1.0);
    }

    @Test
    void aDamagedFlicIsExtractedWithItsVerdict() throws IOException {
        byte[] cut = Arrays.copyOf(Samples.FILM.flc().build(), 1100);
        Path zip = Files.write(folder.resolve("a.zip"), Archives.zip(Archives.STORED, "CUT.FLC", cut));
        Run run = Run.of("extract", zip, "-o", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("CUT.FLC", "cut off");
        assertThat(folder.resolve("out/CUT.FLC")).hasBinaryContent(cut);
    }

    /** The stand-in for FFmpeg has some encoders, and writes its arguments as the video. */
    @ParameterizedTest
    @CsvSource({"h264_nvenc libopenh264, 0", "h264_nvenc libvpx-vp9, 1"})
    @Tag("slow")
    void anFfmpegWithoutX264UsesAnotherEncoderOrPointsToWebm(String encoders, int status) throws IOException {
        Requires.linux();
        Files.writeString(folder.resolve("ffmpeg"), """
                #!/bin/sh
                case "$*" in
                    *-encoders) printf ' V....D %%s  An encoder\\n' %s ;;
                    *) /bin/cat >/dev/null; echo "$*" >video ;;
                esac
                """.formatted(encoders))
                .toFile()
                .setExecutable(true);
        Path source = Files.write(folder.resolve("a.flc"), Samples.FILM.flc().build());
        ProcessBuilder export = Processes.command(Processes.jiffy(), "export", source, "-o", folder.resolve("a.mp4"));
        export.environment().put("PATH", folder.toString());
        Processes.Result result = Processes.run(export);
        assertThat(result.status()).as(result.err()).isEqualTo(status);
        if (status == 0) {
            assertThat(folder.resolve("a.mp4")).content().contains("-c:v libopenh264", "setparams=");
        } else {
            assertThat(result.err()).contains("no H.264 encoder", "WebM");
        }
    }
}
