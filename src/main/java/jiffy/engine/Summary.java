package jiffy.engine;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.document.Document;
import jiffy.document.Fact;
import jiffy.document.Geometry;
import jiffy.document.SoundStream;
import jiffy.document.Timeline;
import jiffy.io.PlainText;
import jiffy.model.PixelShape;

/** A document in plain words, as {@code info} prints it and the inspector shows it. */
public final class Summary {
    private Summary() {}

    public static List<Fact> of(Document document) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Kind", document.kind().word()));
        facts.add(new Fact("Dialect", document.dialect()));
        if (document.frameCount() > 0) {
            Geometry geometry = document.geometry();
            facts.add(new Fact("Size", geometry.width() + "x" + geometry.height()));
            facts.add(new Fact("Depth", geometry.format().description()));
            facts.add(new Fact("Pixel shape", shape(geometry.shape())));
            addTiming(document.timeline(), facts);
        }
        facts.addAll(document.facts());
        document.extras()
                .transparentIndex()
                .ifPresent(index -> facts.add(new Fact("Transparent index", Integer.toString(index))));
        List<SoundStream> sound = document.extras().sound();
        if (!sound.isEmpty()) {
            String length =
                    seconds(sound.stream().mapToDouble(SoundStream::seconds).sum());
            String parts = sound.size() == 1 ? "" : " in " + sound.size() + " parts";
            facts.add(new Fact("Sound", sound.get(0).format() + ", " + length + parts));
        }
        return facts;
    }

    private static String shape(PixelShape shape) {
        if (shape.equals(PixelShape.SQUARE)) {
            return "square";
        }
        return shape + (shape.verticalStretch() > 1 ? ", tall" : ", wide");
    }

    private static void addTiming(Timeline timeline, List<Fact> facts) {
        int clips = timeline.segments().size();
        facts.add(new Fact("Frames", timeline.frameCount() + (clips > 1 ? " in " + clips + " clips" : "")));
        if (timeline.seconds() == 0) {
            return;
        }
        facts.add(new Fact("Duration", seconds(timeline.seconds())));
        DoubleSummaryStatistics millis = IntStream.range(0, timeline.frameCount())
                .mapToDouble(frame -> 1000 * timeline.delay(frame).seconds())
                .summaryStatistics();
        String shortest = PlainText.decimal(millis.getMin(), 1);
        facts.add(new Fact(
                "Speed",
                millis.getMin() == millis.getMax()
                        ? shortest + " ms a frame, " + PlainText.decimal(1000 / millis.getMin(), 2) + " fps"
                        : shortest + " to " + PlainText.decimal(millis.getMax(), 1) + " ms a frame"));
    }

    public static String seconds(double seconds) {
        return PlainText.decimal(seconds, 3) + " s";
    }
}
