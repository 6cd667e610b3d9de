package jiffy.read.format.companion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.fixture.Requires;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.io.text.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TweenTest {
    /** A figure whose point n lies at n along one axis. */
    private static PolygonPoints line(int points, boolean across) {
        return new PolygonPoints(
                IntStream.range(0, points)
                        .mapToObj(n -> new PolygonPoints.Vertex(across ? n : 0, across ? 0 : n))
                        .toList(),
                true);
    }

    /** Halfway, twice a point's x and y tell which places on the two outlines it joins. */
    private static List<String> joined(Tween tween) {
        return tween.outlineAt(0.5).stream()
                .map(point -> Wording.decimal(2 * point.x(), 1) + ">" + Wording.decimal(2 * point.y(), 1))
                .toList();
    }

    @Test
    void crossedLinksWalkBackwardsAndOnePointMayHaveTwo() {
        List<Tween.Link> links =
                List.of(new Tween.Link(2, 1), new Tween.Link(0, 0), new Tween.Link(1, 3), new Tween.Link(2, 3));
        assertThat(joined(new Tween(line(3, true), line(4, false), links)))
                .containsExactly("0>0", "0.3>1", "0.7>2", "1>3", "1.5>2", "2>1", "2>2", "2>3");
    }

    @ParameterizedTest
    @CsvSource({"3, 7, 21", "7, 10, 10", "4, 6, 12"})
    void aStretchHasTheLeastCommonMultipleOfItsEdgesUnlessThatIsLarge(int from, int to, int points) {
        Tween tween = new Tween(line(from, true), line(to, false), List.of());
        assertThat(tween.outlineAt(0.5)).hasSize(points);
        assertThat(tween.outlineAt(0)).hasSize(from);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cross", "dup", "p7to10"})
    void everyStepIsWithinAPixelAndAHalfOfAnimatorPros(String name) throws IOException {
        Path trials = Requires.shared().resolve("trials/tweens");
        ReadWindow file = new ReadWindow(ByteSource.of(Files.readAllBytes(trials.resolve(name + ".twe"))), 512);
        List<Tween.Link> links = new ArrayList<>();
        for (int link = 0; link < file.u32(16); link++) {
            links.add(new Tween.Link(file.u16(20 + 8 * link), file.u16(24 + 8 * link)));
        }
        PolygonPoints start = PolygonPoints.read(file, 20 + 8 * links.size());
        PolygonPoints end = PolygonPoints.read(
                file,
                20 + 8 * links.size() + PolygonPoints.bytesFor(start.vertices().size()));
        List<String> steps = Files.readAllLines(trials.resolve(name + ".pro-points.txt"));
        for (int step = 0; step < steps.size(); step++) {
            double[] wanted = Stream.of(steps.get(step).strip().split("[ ,]"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(new Tween(start, end, links)
                            .outlineAt(step / 35.0).stream()
                                    .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                                    .toArray())
                    .containsExactly(wanted, within(1.5));
        }
    }
}
