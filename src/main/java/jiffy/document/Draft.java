package jiffy.document;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a reader has found so far, on the way to a {@link Document}. */
public final class Draft {
    private final ProblemLog problems = new ProblemLog();
    private final List<Fact> facts = new ArrayList<>();
    private final List<Annotation> labels = new ArrayList<>();
    private final List<String> caveats = new ArrayList<>();
    private List<SoundStream> sound = List.of();
    private OptionalInt transparentIndex = OptionalInt.empty();
    private @Nullable GameColours gameColours;
    private @Nullable PostageStamp stamp;
    private @Nullable Registration registration;
    private @Nullable Table table;
    private Outline outline = Outline.of(List.of());

    public ProblemLog problems() {
        return problems;
    }

    /** A note that someone who only watches the file should be told too. */
    public void caveat(String sentence) {
        problems.note(sentence);
        caveats.add(sentence);
    }

    public void fact(String key, String name, String value) {
        facts.add(new Fact(key, name, value));
    }

    /** Adds a label; they must come in frame order. */
    public void label(Annotation label) {
        labels.add(label);
    }

    public void sound(List<SoundStream> streams) {
        sound = List.copyOf(streams);
    }

    public void transparentIndex(int index) {
        transparentIndex = OptionalInt.of(index);
    }

    public void gameColours(GameColours colours) {
        gameColours = colours;
    }

    public void stamp(PostageStamp found) {
        stamp = found;
    }

    public void registration(Registration found) {
        registration = found;
    }

    public void table(Table found) {
        table = found;
    }

    public void outline(Outline found) {
        outline = found;
    }

    public Document finish(Kind kind, String dialect, Geometry geometry, Timeline timeline, FrameSource frames) {
        Extras extras = new Extras(
                List.copyOf(labels),
                sound,
                transparentIndex,
                gameColours,
                stamp,
                registration,
                table,
                outline,
                List.copyOf(caveats));
        return new Document(kind, dialect, geometry, timeline, frames, List.copyOf(facts), extras, problems);
    }
}
