package jiffy.read.document;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import jiffy.read.form.FlicForm;
import jiffy.read.form.GameColours;
import jiffy.read.form.Sprite;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** Collects what a reader finds in a file, and makes the {@link Document}. */
public final class DocumentBuilder {
    private final ProblemLog problems = new ProblemLog();
    private final List<Fact> facts = new ArrayList<>();
    private final List<Annotation> labels = new ArrayList<>();
    private final List<String> playbackNotes = new ArrayList<>();
    private List<SoundStream> sound = List.of();
    private OptionalInt transparentIndex = OptionalInt.empty();
    private OptionalInt transparentColour = OptionalInt.empty();
    private int paletteEntries = Palettes.SIZE;
    private @Nullable Sprite sprite;
    private @Nullable GameColours gameColours;
    private FlicForm.@Nullable Reader form;
    private @Nullable PostageStamp stamp;
    private @Nullable FrameOrigins origins;
    private @Nullable Table table;
    private boolean masked;
    private ChunkTree chunkTree = ChunkTree.of(List.of());

    public ProblemLog problems() {
        return problems;
    }

    /** Adds a note that the window also shows when playback starts, without the inspector being open. */
    public void playbackNote(String sentence) {
        problems.note(sentence);
        playbackNotes.add(sentence);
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

    public void transparentColour(int rgb) {
        transparentColour = OptionalInt.of(rgb);
    }

    public void paletteEntries(int count) {
        paletteEntries = count;
    }

    public void sprite(Sprite placement, GameColours colours) {
        sprite = placement;
        gameColours = colours;
    }

    public void form(FlicForm.Reader found) {
        form = found;
    }

    public void stamp(PostageStamp found) {
        stamp = found;
    }

    public void origins(FrameOrigins found) {
        origins = found;
    }

    public void table(Table found) {
        table = found;
    }

    public void chunkTree(ChunkTree found) {
        chunkTree = found;
    }

    /** Says that frames carry a transparency mask. */
    public void markMasked() {
        masked = true;
    }

    public Document finish(Kind kind, String dialect, Geometry plain, Timeline timeline, FrameSource frames) {
        Geometry geometry = new Geometry(plain.width(), plain.height(), plain.format(), plain.shape(), masked);
        Extras extras = new Extras(
                List.copyOf(labels),
                sound,
                transparentIndex,
                transparentColour,
                paletteEntries,
                sprite,
                gameColours,
                form,
                stamp,
                origins,
                table,
                chunkTree,
                List.copyOf(playbackNotes));
        return new Document(kind, dialect, geometry, timeline, frames, List.copyOf(facts), extras, problems);
    }
}
