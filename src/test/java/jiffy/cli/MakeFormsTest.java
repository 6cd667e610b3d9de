package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jiffy.api.Flic;
import jiffy.fixture.Bytes;
import jiffy.fixture.Decoded;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.Games;
import jiffy.fixture.GifBuilder;
import jiffy.fixture.Pictures;
import jiffy.fixture.TestAnimation;
import jiffy.io.bytes.LittleEndian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which form a new file gets, and what the user is told where it is not the one that a game wants. */
class MakeFormsTest {
    @TempDir
    Path folder;

    private Path original(String kind) throws IOException {
        FlicBuilder file = switch (kind) {
            case "unit" -> Games.sprite(Games.onBackground(20, 10, 8), 8, 240, 70, 55);
            case "edge" -> Games.sprite(Games.onBackground(20, 10, 8), 8, 240, 230, 55);
            case "four" -> Games.sprite(Games.onBackground(20, 10, 8), 4, 240, 70, 55);
            case "head" -> TestAnimation.counting(200, 240, 2).flc().header(26, new Bytes().u32(0xF1F1F2F2L));
            case "uneven" ->
                TestAnimation.counting(20, 10, 3).withDelays(10, 20, 30).flc();
            default -> TestAnimation.counting(20, 10, 8).flc();
        };
        return Files.write(folder.resolve("original.flc"), file.build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unit   | 20x10   | out.flc | 0 |
            unit   | 20x10   | out.fli | 0 | like the original, whatever its extension says
            unit   | 22x10   | out.flc | 0 | keep its offset, 70,55
            unit   | 200x10  | out.flc | 1 | passes the edge
            edge   | 20x10   | out.flc | 0 | Like the original, the frames pass the edge
            four   | 20x10   | out.flc | 0 | 8 or 1 directions, and this has 4
            head   | 200x240 | out.flc | 0 | 121 frames, and this has 8
            head   | 20x10   | out.flc | 1 | must be 200x240
            plain  | 22x10   | out.flc | 0 | are 22x10 and the original 20x10
            plain  | 20x10   | out.flc | 0 |
            uneven | 20x10   | out.flc | 0 | taken in order, and the last repeated
            """)
    void whatDepartsFromTheOriginalIsSaid(String kind, String size, String target, int status, String words)
            throws IOException {
        String[] sides = size.split("x");
        Path pictures = Pictures.write(
                folder.resolve("in"), Games.onBackground(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]), 8));
        Run run = Run.of("make", pictures, "--like", original(kind), "-o", folder.resolve(target));
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        assertThat(run.err()).matches(said -> words == null ? said.isEmpty() : said.contains(words));
    }

    @ParameterizedTest
    @CsvSource({"out.flc, Civilization, 0", "out.dat, Civilization, 0", "out.flh, DTA FLH, 3", "out.flt, DTA FLT, 3"})
    void aSheetKeepsItsFormUnlessTheExtensionAsksForAnother(String target, String dialect, int flags)
            throws IOException {
        Run.of("export", original("unit"), "-o", folder.resolve("s.json"));
        Run run = Run.of("make", folder.resolve("s.json"), "-o", folder.resolve(target));
        byte[] made = Files.readAllBytes(folder.resolve(target));
        assertThat(Decoded.of(made).document().dialect()).contains(dialect);
        assertThat(LittleEndian.u16(made, 14)).isEqualTo(flags);
        assertThat(run.err().contains("the game cannot load it")).isEqualTo(flags == 3);
    }

    @Test
    void aUnitsFramesStateTheDelayThatTheGamesOwnDo() throws IOException {
        Run.of("export", original("unit"), "-o", folder.resolve("s.json"));
        Run.of("make", folder.resolve("s.json"), "-o", folder.resolve("out.flc"));
        assertThat(LittleEndian.u16(Files.readAllBytes(folder.resolve("out.flc")), 128 + 8))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.4, over 2 s", "4097, 10, '4,096'"})
    void whatFfmpegWouldRefuseIsSaid(int width, String rate, String words) throws IOException {
        Path pictures = Pictures.write(folder.resolve("in"), TestAnimation.counting(width, 2, 2));
        assertThat(Run.of("make", pictures, "--fps", rate, "-o", folder.resolve("a.flc"))
                        .err())
                .hasLineCount(1)
                .contains(words);
    }

    @Test
    void aGifsIndicesAreKeptWhereOneTableServes() throws IOException {
        GifBuilder gif = new GifBuilder(2, 1).control(GifBuilder.KEEP, 5, -1).frame(0, 0, 2, false, 3, 1);
        gif.control(GifBuilder.KEEP, 5, 0).frame(0, 0, 2, false, 0, 2);
        assertThat(Run.of("make", Files.write(folder.resolve("a.gif"), gif.build()), "-o", folder.resolve("a.flc"))
                        .err())
                .isEmpty();
        try (Flic made = Flic.open(folder.resolve("a.flc"))) {
            assertThat(made.frame(1).indices()).containsExactly(3, 2);
            assertThat(made.frame(1).palette()).startsWith(GifBuilder.COLOURS);
        }
    }
}
