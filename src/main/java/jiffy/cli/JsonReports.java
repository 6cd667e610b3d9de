package jiffy.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import jiffy.batch.Input;
import jiffy.batch.Outcome;
import jiffy.io.source.ByteSource;
import jiffy.io.text.Wording;
import jiffy.model.Problem;
import jiffy.read.document.Annotation;
import jiffy.read.document.Document;
import jiffy.read.document.Extras;
import jiffy.read.document.Geometry;
import jiffy.read.document.Kind;
import jiffy.read.document.Segment;
import jiffy.read.document.SoundStream;
import jiffy.read.document.Table;
import jiffy.read.document.Timeline;

/** The JSON of {@code check} and {@code info}. Programs rely on its names, so they are only ever added to. */
final class JsonReports {
    private JsonReports() {}

    /** One line, in ASCII, so that no byte of a file's name can reach a terminal as a control. */
    static String text(JsonObject object) {
        StringBuilder text = new StringBuilder();
        object.toString()
                .chars()
                .forEach(c -> text.append(c < 0x7F ? Character.toString(c) : String.format("\\u%04x", c)));
        return text.toString();
    }

    static String refusal(Input input, String cause) {
        JsonObject file = file(input, Outcome.REFUSED, List.of());
        file.addProperty("cause", cause);
        return text(file);
    }

    static JsonObject verdict(Input input, Document document) {
        return file(input, Outcome.of(document), document.problems().all());
    }

    private static JsonObject file(Input input, Outcome outcome, List<Problem> problems) {
        JsonObject file = new JsonObject();
        file.addProperty("path", input.label());
        file.addProperty("outcome", outcome.label());
        file.add("warnings", array(problems.stream().filter(Problem::isWarning).toList(), JsonReports::problem));
        file.add(
                "notes",
                array(problems.stream().filter(problem -> !problem.isWarning()).toList(), JsonReports::problem));
        return file;
    }

    private static void problem(Problem problem, JsonObject json) {
        json.addProperty("frame", problem.frame() == Problem.NOWHERE ? null : problem.frame());
        json.addProperty("offset", problem.offset() == Problem.NOWHERE ? null : problem.offset());
        json.addProperty("message", problem.sentence());
    }

    static JsonObject description(Input input, Document document) throws IOException {
        JsonObject file = verdict(input, document);
        Geometry geometry = document.geometry();
        Timeline timeline = document.timeline();
        Extras extras = document.extras();
        file.addProperty("kind", document.kind().label());
        file.addProperty("dialect", document.dialect());
        try (ByteSource source = input.location().open()) {
            file.addProperty("bytes", source.length());
        }
        file.addProperty("width", geometry.width());
        file.addProperty("height", geometry.height());
        file.addProperty(
                "depth", document.frameCount() == 0 ? 0 : geometry.format().depth());
        file.addProperty("pixelShape", geometry.shape().toString());
        file.addProperty("frames", document.frameCount());
        file.addProperty("durationSeconds", rounded(timeline.seconds()));
        OptionalInt transparent = extras.transparentIndex();
        file.addProperty("transparentIndex", transparent.isPresent() ? transparent.getAsInt() : null);
        file.add("clips", array(timeline.segments(), (segment, json) -> clip(segment, timeline, json)));
        file.add("sound", array(extras.sound(), JsonReports::sound));
        file.add("labels", array(extras.labels(), JsonReports::label));
        JsonObject details = new JsonObject();
        document.facts().forEach(fact -> details.addProperty(fact.key(), fact.value()));
        file.add("details", details);
        Table table = extras.table();
        if (table != null) {
            BiConsumer<List<String>, JsonObject> cells = (row, json) -> IntStream.range(0, row.size())
                    .forEach(i -> json.addProperty(table.keys().get(i), row.get(i)));
            file.add(document.kind() == Kind.UNIT ? "actions" : "moves", array(table.rows(), cells));
        }
        return file;
    }

    private static void clip(Segment segment, Timeline timeline, JsonObject json) {
        json.addProperty("name", segment.clip().name());
        json.addProperty("firstFrame", segment.clip().firstFrame());
        json.addProperty("frames", segment.clip().frameCount());
        json.addProperty("durationSeconds", rounded(timeline.seconds(segment.clip())));
        json.addProperty("next", segment.next() == Timeline.NONE ? null : segment.next());
        json.addProperty("repeat", segment.repeat());
    }

    private static void sound(SoundStream stream, JsonObject json) {
        json.addProperty("frame", stream.startFrame());
        json.addProperty("rate", stream.format().rate());
        json.addProperty("bits", stream.format().bits());
        json.addProperty("channels", stream.format().channels());
        json.addProperty("samples", stream.length() / stream.format().sampleBytes());
    }

    private static void label(Annotation label, JsonObject json) {
        json.addProperty("frame", label.frame());
        json.addProperty("type", label.isLabel() ? "label" : "userString");
        json.addProperty("text", label.text());
    }

    private static BigDecimal rounded(double seconds) {
        return new BigDecimal(Wording.decimal(seconds, 6));
    }

    private static <T> JsonArray array(List<T> items, BiConsumer<T, JsonObject> filler) {
        JsonArray array = new JsonArray();
        for (T item : items) {
            JsonObject json = new JsonObject();
            filler.accept(item, json);
            array.add(json);
        }
        return array;
    }
}
