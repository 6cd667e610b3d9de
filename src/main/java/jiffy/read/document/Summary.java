package jiffy.read.document;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.io.text.Wording;
import jiffy.model.PixelShape;

/** A document in plain words, as {@code info} prints it and the inspector shows it. */
public final class Summary {
    private Summary() {}

    /** A label and its value. */
    public record Line(String name, String value) {}

    public static List<Line> of(Document document) {
        List<Line> facts = new ArrayList<>();
        facts.add(new Line("Kind", document.kind().label()));
        facts.add(new Line("Dialect", document.dialect()));
        if (document.frameCount() > 0) {
            Geometry geometry = document.geometry();
            facts.add(new Line("Size", geometry.width() + "x" + geometry.height()));
            facts.add(new Line("Depth", geometry.format().description()));
            facts.add(new Line("Pixel shape", shape(geometry.shape())));
            addTiming(document.timeline(), facts);
        }
        document.facts().forEach(fact -> facts.add(new Line(fact.name(), fact.value())));
        document.extras()
                .transparentIndex()
                .ifPresent(index -> facts.add(new Line("Transparent index", Integer.toString(index))));
        List<SoundStream> sound = document.extras().sound();
        if (!sound.isEmpty()) {
            String length =
                    seconds(sound.stream().mapToDouble(SoundStream::seconds).sum());
            String parts = sound.size() == 1 ? "" : " in " + sound.size() + " parts";
            facts.add(new Line("Sound", sound.get(0).format() + ", " + length + parts));
        }
        return facts;
    }

    private static String shape(PixelShape shape) {
        if (shape.equals(PixelShape.SQUARE)) {
            return "square";
        }
        return shape + (shape.verticalStretch() > 1 ? ", tall" : ", wide");
    }

    private static void addTiming(Timeline timeline, List<Line> facts) {
        int clips = timeline.segments().size();
        facts.add(new Line("Frames", timeline.frameCount() + (clips > 1 ? " in " + clips + " clips" : "")));
        if (timeline.seconds() == 0) {
            return;
        }
        facts.add(new Line("Duration", seconds(timeline.seconds())));
        DoubleSummaryStatistics millis = IntStream.range(0, timeline.frameCount())
                .mapToDouble(frame -> 1000 * timeline.delay(frame).seconds())
                .summaryStatistics();
        String shortest = Wording.decimal(millis.getMin(), 1);
        facts.add(new Line(
                "Speed",
                millis.getMin() == millis.getMax()
                        ? shortest + " ms a frame, " + Wording.decimal(1000 / millis.getMin(), 2) + " fps"
                        : shortest + " to " + Wording.decimal(millis.getMax(), 1) + " ms a frame"));
    }

    public static String seconds(double seconds) {
        return Wording.decimal(seconds, 3) + " s";
    }
}
