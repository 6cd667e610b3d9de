package jiffy.read.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.Decoded;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.TestAnimation;
import jiffy.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damage that must never be called whole, and harmless quirks of real programs that must be. */
class VerdictsTest {
    private final TestAnimation film = TestAnimation.counting(64, 48, 6);
    private final FlicBuilder builder = film.flc();
    private final byte[] file = builder.build();

    private static List<Problem> warnings(byte[] bytes) throws IOException {
        return Decoded.of(bytes).warnings();
    }

    private byte[] twoFrames(byte[]... chunks) {
        return new FlicBuilder(64, 48)
                .frame(film.colours(0), film.whole(0))
                .frame(chunks)
                .build();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aLostFrameHeaderIsDamageWhateverTookItsPlace(int frame) throws IOException {
        byte[] noise = new byte[32];
        new Random(frame).nextBytes(noise);
        for (byte[] filling : List.of(new byte[32], noise)) {
            assertThat(warnings(Bytes.patched(file, builder.offsetOf(frame), new Bytes().add(filling))))
                    .extracting(Problem::frame)
                    .startsWith(frame);
        }
    }

    @Test
    void aFrameWhoseTypeOrCountAloneIsLostIsDamage() throws IOException {
        assertThat(warnings(Bytes.patched(file, builder.offsetOf(2) + 4, new Bytes().u16(0x1234))))
                .isNotEmpty();
        assertThat(warnings(Bytes.patched(file, builder.offsetOf(0) + 6, new Bytes().padTo(32))))
                .isNotEmpty();
    }

    @Test
    void aGapAndARingFrameThatFailsAreDamageTogether() throws IOException {
        byte[] spareRecord = Bytes.patched(file, 6, new Bytes().u16(5));
        assertThat(warnings(spareRecord)).isEmpty();
        byte[] corner = film.pixels(0).clone();
        corner[0] = 9;
        FlicBuilder uneven = new FlicBuilder(64, 48)
                .frame(film.colours(0), film.whole(0))
                .frame(Chunks.wordDelta(film.pixels(0), corner, 64))
                .frame()
                .ring()
                .ring();
        assertThat(warnings(uneven.build())).isEmpty();
        assertThat(warnings(Bytes.patched(uneven.build(), uneven.offsetOf(2), new Bytes().padTo(16))))
                .isNotEmpty();
    }

    @Test
    void noNumberOfNotesHidesALostFrame() throws IOException {
        FlicBuilder many = TestAnimation.counting(8, 4, 250).flc();
        byte[] bytes = many.build();
        for (int frame = 1; frame < 240; frame++) {
            bytes = Bytes.patched(bytes, many.offsetOf(frame), new Bytes().u32(0));
        }
        assertThat(warnings(bytes)).isEmpty();
        assertThat(warnings(Bytes.patched(bytes, many.offsetOf(245), new Bytes().padTo(32))))
                .extracting(Problem::frame)
                .containsExactly(245);
    }

    @Test
    void aZeroedChunkHeaderIsDamage() throws IOException {
        assertThat(warnings(Bytes.patched(file, builder.offsetOf(3) + 16, new Bytes().padTo(6))))
                .extracting(Problem::frame)
                .containsExactly(3);
    }

    @ParameterizedTest
    @CsvSource({"143, 0", "400, 1"})
    void spareBytesInAPictureChunkAreDamageOnlyPastALimit(int spare, int expected) throws IOException {
        byte[] delta = Chunks.chunk(7, new Bytes().add(Chunks.dataOf(film.delta(0, 1)), new byte[spare]));
        assertThat(warnings(twoFrames(delta))).hasSize(expected);
        assertThat(warnings(twoFrames(delta, film.colours(0)))).hasSize(expected);
    }

    @Test
    void aChunkThatOnlyOverstatesItsSizeIsWhole() throws IOException {
        assertThat(warnings(twoFrames(Bytes.patched(film.delta(0, 1), 0, new Bytes().u32(9000)))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "40, 1"})
    void aRunMayPassTheRowsEndOnlyByALittle(int excess, int expected) throws IOException {
        assertThat(warnings(twoFrames(Chunks.chunk(12, new Bytes().u16(0, 1).u8(1, 60, -4 - excess, 7)))))
                .hasSize(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 128, 5000})
    void aSecondFileHeaderAmongTheFramesIsNoFrameAndNoGap(int statedSize) throws IOException {
        byte[] second = Bytes.patched(Arrays.copyOf(file, 128), 0, new Bytes().u32(statedSize));
        FlicBuilder joined = new FlicBuilder(64, 48)
                .frame(film.colours(0), film.whole(0))
                .raw(second)
                .frame(film.delta(0, 1));
        assertThat(Decoded.of(joined.build())
                        .isWholeAndShows(film.pictures().subList(0, 2))
                        .notes())
                .anyMatch(note -> note.contains("second file header"));
    }
}
