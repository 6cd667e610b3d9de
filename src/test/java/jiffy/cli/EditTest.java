package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jiffy.engine.Animation;
import jiffy.files.disk.DiskLocation;
import jiffy.fixture.Allegro;
import jiffy.fixture.Decoded;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Games;
import jiffy.fixture.TestAnimation;
import jiffy.game.ActionLocation;
import jiffy.game.GameFiles;
import jiffy.game.SpriteView;
import jiffy.model.Delay;
import jiffy.read.form.Sprite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditTest {
    private static final TestAnimation FILM =
            TestAnimation.random(3, 320, 200, 8).inSixBits();

    @TempDir
    Path folder;

    private Path write(String name, FlicBuilder file) throws IOException {
        return Files.write(folder.resolve(name), file.build());
    }

    private Path edit(String target, Object... arguments) {
        Run run = Run.of(Stream.concat(Stream.of("edit", "-o", folder.resolve(target)), Stream.of(arguments))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve(target);
    }

    private static List<int[]> picked(int... frames) {
        return Arrays.stream(frames).mapToObj(FILM.pictures()::get).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"flc", "fli"})
    void ffmpegAndAllegroPlayAJoinedAndReorderedFilm(String form) throws IOException {
        Path input = write("in." + form, form.equals("fli") ? FILM.fli() : FILM.flc());
        Path result = edit("out." + form, input, input, "--frames", "0,4-2,7,7,14-");
        List<int[]> expected = picked(0, 4, 3, 2, 7, 7, 6, 7);
        Decoded.of(Files.readAllBytes(result)).isWholeAndShows(expected);
        // FFmpeg also shows the ring frame.
        assertThat(Ffmpeg.pictures(result, 320 * 200).subList(0, 8)).containsExactlyElementsOf(expected);
        assertThat(Allegro.pictures(result, 320 * 200)).containsExactlyElementsOf(expected);
    }

    @Test
    void thinningKeepsTheTimeAndADelayCountsTheFramesBeforeTheCut() throws IOException {
        Path result = edit(
                "out.flc",
                write("in.flc", FILM.flc().speed(40)),
                "--frames",
                "2-",
                "--every",
                "2",
                "--delay",
                "7=1000");
        assertThat(Decoded.of(Files.readAllBytes(result))
                        .isWholeAndShows(picked(2, 4, 6))
                        .delays())
                .containsExactly(Delay.ofMillis(80), Delay.ofMillis(80), Delay.ofMillis(1040));
    }

    @Test
    void aColourTravelsThroughItsCycleAndNoIndexChanges() throws IOException {
        TestAnimation cycling = TestAnimation.cycling(16, 4, 8);
        Path result = edit("out.flc", write("in.flc", cycling.flc()), "--colour", "1=123456");
        List<int[]> palettes = Decoded.palettes(result);
        for (int frame = 0; frame < 8; frame++) {
            int[] expected = cycling.frames().get(frame).palette().clone();
            expected[Math.floorMod(1 - frame, 4)] = 0xFF123456;
            assertThat(palettes.get(frame)).isEqualTo(expected);
        }
        assertThat(Decoded.indices(result)).allMatch(indices -> Arrays.equals(indices, cycling.pixels(0)));
    }

    @Test
    void aUnitIsWrittenWholeAndItsOffsetFollowsTheCrop() throws IOException {
        Path ini = Games.writeUnit(folder.resolve("Art/Units/Pike"));
        Path result = edit("new", ini, "--region", "1,2,3x2").resolve(ini.getFileName());
        assertThat(result).hasSameBinaryContentAs(ini);
        try (Animation before = GameFiles.open(new ActionLocation(new DiskLocation(ini), "RUN"), SpriteView.AS_STORED);
                Animation after =
                        GameFiles.open(new ActionLocation(new DiskLocation(result), "RUN"), SpriteView.AS_STORED)) {
            Sprite old = before.document().extras().sprite();
            assertThat(after.document().extras().sprite())
                    .isEqualTo(new Sprite(old.x() + 1, old.y() + 2, old.canvasWidth(), old.canvasHeight()));
            assertThat(after.timeline().clips()).isEqualTo(before.timeline().clips());
            assertThat(after.document().extras().sound())
                    .hasSameSizeAs(before.document().extras().sound());
        }
    }

    @ParameterizedTest
    @CsvSource({"--frames,8,it has 8 frames", "--region,'300,0,40x10',does not lie within", "--fade-in,9,longer than"})
    void whatCannotBeDoneIsRefusedAndNothingIsWritten(String flag, String value, String cause) throws IOException {
        Run run = Run.of("edit", write("in.flc", FILM.flc()), flag, value, "-o", folder.resolve("out.flc"));
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains(cause).hasLineCount(1);
        assertThat(folder.resolve("out.flc")).doesNotExist();
    }

    @Test
    void anInputIsNeverReplaced() throws IOException {
        Path second = write("b.flc", FILM.flc());
        assertThat(Run.of("edit", write("a.flc", FILM.flc()), second, "-o", second, "--force")
                        .status())
                .isNotZero();
        assertThat(second).hasBinaryContent(FILM.flc().build());
    }

    @Test
    void exportCropsThinsAndShrinks() throws IOException {
        Path gif = folder.resolve("small.gif");
        Path input = write("in.fli", TestAnimation.counting(64, 40, 8).fli().speed(1));
        assertThat(Run.of("export", input, "-o", folder.resolve("fast.gif")).err())
                .contains("--every 2");
        Run run = Run.of("export", input, "-o", gif, "--every", "2", "--region", "32,20,32x20", "--shrink", "2");
        assertThat(run.err()).doesNotContain("--every");
        assertThat(ImageIO.read(gif.toFile()).getWidth()).isEqualTo(16);
        assertThat(Ffmpeg.hashes(gif)).hasSize(4).doesNotHaveDuplicates();
    }
}
