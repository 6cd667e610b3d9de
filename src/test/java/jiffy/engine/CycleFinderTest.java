package jiffy.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CycleFinderTest {
    private static List<CycleFinder.Range> rangesOf(IntBinaryOperator colourAtFrameAndEntry) {
        CycleFinder finder = new CycleFinder();
        for (int frame = 0; frame < 20; frame++) {
            int now = frame;
            finder.add(IntStream.range(0, 256)
                    .map(entry -> colourAtFrameAndEntry.applyAsInt(now, entry))
                    .toArray());
        }
        return finder.ranges();
    }

    @Test
    void neighbouringRangesOfOtherSpeedsAndDirectionsAreToldApart() {
        assertThat(rangesOf((frame, entry) -> entry >= 248
                        ? 248 + Math.floorMod(entry - frame / 2, 8)
                        : entry >= 232 ? 232 + (entry - 232 + 3 * frame) % 16 : entry))
                .containsExactly(new CycleFinder.Range(232, 247), new CycleFinder.Range(248, 255));
    }

    @Test
    void aFadeAndAPaletteThatIsSortedOnceDoNotCycle() {
        assertThat(rangesOf((frame, entry) -> entry * frame / 20 * 0x010101)).isEmpty();
        assertThat(rangesOf((frame, entry) -> frame < 10 ? entry : 255 - entry)).isEmpty();
    }

    @Test
    void coloursThatBlendOnTheirWayCycleToo() {
        assertThat(rangesOf((frame, entry) -> entry < 16 ? (2 * entry + frame) % 32 : entry))
                .containsExactly(new CycleFinder.Range(0, 15));
    }
}
