package jiffy.read.format;

import static jiffy.fixture.Bytes.patched;
import static jiffy.fixture.Chunks.chunk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.Decoded;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.TestAnimation;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.model.Problem;
import jiffy.model.RefusedFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which real writers depart from the format, and what is made of each. */
class RepairsTest {
    private final TestAnimation film = TestAnimation.random(3, 24, 10, 5);
    private final FlicBuilder builder = film.flc();
    private final byte[] file = builder.build();

    private byte[] withInserted(int record, byte[] bytes) {
        int at = builder.offsetOf(record);
        return new Bytes()
                .add(file, 0, at)
                .add(bytes)
                .add(file, at, file.length - at)
                .toArray();
    }

    @Test
    void aWellFormedFileHasNoNotes() throws IOException {
        assertThat(Decoded.of(file).isWholeAndShows(film.pictures()).notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 16, 40, 9000, -1})
    void aWrongFrameSizeIsRepairedFromTheSubChunks(int size) throws IOException {
        Decoded decoded = Decoded.of(patched(file, builder.offsetOf(0), new Bytes().u32(size)));
        assertThat(decoded.isWholeAndShows(film.pictures()).notes())
                .containsExactly("A frame states a size that is not its real one.");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 6, 776, 780, 100_000})
    void aWrongSizeOfASubChunkDoesNotLoseTheNext(int size) throws IOException {
        Decoded.of(patched(file, builder.offsetOf(0) + 16, new Bytes().u32(size)))
                .isWholeAndShows(film.pictures());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 16, 300})
    void strayBytesBetweenFramesAreSkipped(int count) throws IOException {
        for (int record = 0; record < 5; record++) {
            Decoded.of(withInserted(record, new byte[count])).isWholeAndShows(film.pictures());
        }
    }

    @Test
    void anUnknownChunkIsSkippedByItsSizeEvenIfItHoldsAFrame() throws IOException {
        byte[] decoy = chunk(0xBEEF, new Bytes().add(Chunks.frame(0, chunk(13, new Bytes()))));
        Decoded.of(withInserted(2, decoy)).isWholeAndShows(film.pictures());
    }

    @Test
    void aDestroyedFrameHeaderIsDamageEvenThoughTheRingFrameMakesUpTheCount() throws IOException {
        Decoded decoded =
                Decoded.of(patched(file, builder.offsetOf(2), new Bytes().u32(0).u16(0)));
        assertThat(decoded.warnings())
                .extracting(Problem::frame, Problem::offset)
                .containsExactly(tuple(2, (long) builder.offsetOf(2)));
    }

    @Test
    void aFrameCutShortIsDroppedWithAWarningAtItsOffset() throws IOException {
        Decoded decoded = Decoded.of(Arrays.copyOf(file, builder.offsetOf(3) + 17));
        assertThat(decoded.pictures()).containsExactlyElementsOf(film.pictures().subList(0, 3));
        assertThat(decoded.warnings())
                .extracting(Problem::frame, Problem::offset)
                .containsExactly(tuple(3, (long) builder.offsetOf(3)));
    }

    @Test
    void aFirstFrameCutShortIsShownAsFarAsItGoes() throws IOException {
        Decoded decoded = Decoded.of(Arrays.copyOf(file, builder.offsetOf(1) - 8));
        assertThat(decoded.warnings()).isNotEmpty();
        assertThat(decoded.pictures().get(0))
                .startsWith(Arrays.copyOf(film.pictures().get(0), 24));
    }

    @Test
    void aCutRingFrameLosesNothing() throws IOException {
        Decoded.of(Arrays.copyOf(file, file.length - 9)).isWholeAndShows(film.pictures());
    }

    @Test
    void aCountOfZeroMeansEveryFrameAndALowOneIsBelieved() throws IOException {
        assertThat(Decoded.of(patched(file, 6, new Bytes().u16(0))).pictures()).hasSize(6);
        Decoded.of(patched(file, 6, new Bytes().u16(2)))
                .isWholeAndShows(film.pictures().subList(0, 2));
    }

    @Test
    void aMissingSizeIsWorkedOutFromTheFirstByteRun() throws IOException {
        for (Bytes size : List.of(new Bytes().u16(0, 0), new Bytes().u16(24, 0), new Bytes().u16(0, 10))) {
            Decoded.of(patched(file, 8, size)).isWholeAndShows(film.pictures());
        }
    }

    @Test
    void aFramesDelayHoldsForItAloneUnlessItsHeaderIsJunk() throws IOException {
        FlicBuilder timed = film.withDelays(0, 120, 0, 30, 0).fli().speed(0x7FFF0001);
        byte[] junk = patched(timed.build(), timed.offsetOf(3) + 10, new Bytes().u16(1));
        Delay jiffy = Delay.ofJiffies(1);
        assertThat(Decoded.of(junk).delays()).containsExactly(jiffy, Delay.ofMillis(120), jiffy, jiffy, jiffy);
    }

    @Test
    void noSpeedMeansFiveJiffiesAndTheUserIsTold() throws IOException {
        Decoded decoded = Decoded.of(builder.speed(0).build());
        assertThat(decoded.delays()).containsOnly(Delay.ofJiffies(5));
        assertThat(decoded.document().extras().playbackNotes())
                .singleElement()
                .asString()
                .contains("no speed");
    }

    @Test
    void pixelShapeComesFromTheHeaderOrFromBeingAFullScreenFli() throws IOException {
        assertThat(shapeOf(TestAnimation.counting(320, 200, 1).fli().build())).isEqualTo(PixelShape.MODE_13H);
        assertThat(shapeOf(patched(file, 38, new Bytes().u16(1, 2)))).isEqualTo(new PixelShape(1, 2));
        assertThat(shapeOf(patched(file, 38, new Bytes().u16(0, 5)))).isEqualTo(PixelShape.SQUARE);
        assertThat(shapeOf(patched(file, 38, new Bytes().u16(900, 1)))).isEqualTo(PixelShape.SQUARE);
    }

    private static PixelShape shapeOf(byte[] bytes) throws IOException {
        return Decoded.of(bytes).document().geometry().shape();
    }

    @Test
    void aSizeTooLargeIsNotBelievedForEndingWithTheFileOrOnPixelsThatLookLikeAType() throws IOException {
        Decoded.of(patched(file, 128, new Bytes().u32(file.length - 128))).isWholeAndShows(film.pictures());
        byte[] pixels = Bytes.hex("AA".repeat(64));
        FlicBuilder grey = new FlicBuilder(8, 8)
                .frame(Chunks.copy(new byte[64]))
                .frame(Chunks.copy(pixels))
                .frame();
        byte[] tooLarge = patched(grey.build(), 128, new Bytes().u32(grey.offsetOf(1) - 128 + 30));
        Decoded.of(tooLarge).isWholeAndShows(Decoded.of(grey.build()).pictures());
    }

    @Test
    void aFliIsEightBitWhateverItsDepthSays() throws IOException {
        Decoded decoded = Decoded.of(builder.kind(0xAF11, 0x4242).build()).isWholeAndShows(film.pictures());
        assertThat(decoded.notes()).singleElement().asString().contains("read as 8");
        assertThatThrownBy(() -> Decoded.of(builder.kind(0xAF12, 32).build())).hasMessageContaining("32 bits a pixel");
    }

    @Test
    void aSpeedThatLooksLikeAFrameTypeDoesNotMakeABullfrogFile() throws IOException {
        Decoded.of(builder.speed(0xF1FA).build()).isWholeAndShows(film.pictures());
    }

    @ParameterizedTest
    @CsvSource({"16385, 1", "4097, 4096", "65535, 65535"})
    void aPicturePastTheLimitsIsRefused(int width, int height) {
        assertThatThrownBy(() -> Decoded.of(patched(file, 8, new Bytes().u16(width, height))))
                .isInstanceOf(RefusedFileException.class)
                .hasMessageContaining("past the limit");
    }
}
