package jiffy.ui.make;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import jiffy.engine.Animation;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.io.Failures;
import jiffy.io.Progress;
import jiffy.io.staging.TemporaryFile;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.Wording;
import jiffy.read.document.Document;
import jiffy.read.document.IndexScope;
import jiffy.read.form.FlicForm;
import jiffy.ui.look.Icons;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.ThumbnailPlayer;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.write.make.Make;
import jiffy.write.make.MakeOptions;
import jiffy.write.make.input.Notes;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Makes the FLIC on trial, in a temporary folder, and plays it beside its size, length and losses. */
final class MakePreview extends JPanel {

    private final JLabel picture = Widgets.named("Make preview", new JLabel());
    private final JTextArea summary = Widgets.named("Make summary", Widgets.wrapping(""));
    private final JTextArea notes = Widgets.named("Make notes", Widgets.wrapping(""));
    private final JLabel sign = new JLabel(Icons.of("warning", 16));
    private final transient Thumbnail placeholder;
    private final transient Runnable onResult;
    private final transient LatestTaskRunner making = new LatestTaskRunner();
    private transient @Nullable ThumbnailPlayer player;
    private transient List<Object> asked = List.of();
    private transient @Nullable Trial trial;
    private String error = "";

    private record Trial(Animation animation, Notes notes, Optional<FlicForm> form) {}

    /** @param onResult is run whenever a trial has ended */
    MakePreview(Component owner, Runnable onResult) {
        super(new MigLayout("insets 0 0 4 0, gap 12 4, fillx, hidemode 3", "[][grow, fill]", "[top][top, grow]"));
        this.onResult = onResult;
        placeholder = Thumbnail.blank(160, 120, owner);
        picture.setIcon(placeholder);
        JScrollPane scrolled = Widgets.scrolling(notes);
        scrolled.setOpaque(false);
        scrolled.getViewport().setOpaque(false);
        add(picture, "spany 2");
        add(summary, "w 280:280:, wrap");
        add(sign, "split 2, growx 0, aligny top");
        add(scrolled, "w 250:250:, h 60:60:, grow");
        show("Choose pictures, a GIF, a video, a FLIC, a sheet or a storyboard.", new Notes());
    }

    /** Starts a new trial, unless the last one was for the same. */
    void request(List<Path> sources, MakeOptions options) {
        if (sources.isEmpty() || asked.equals(List.of(sources, options))) {
            return;
        }
        close();
        asked = List.of(sources, options);
        show("Reading the pictures…", new Notes());
        making.run(
                superseded -> make(sources, options, LatestTaskRunner.cancellingWhen(superseded)),
                this::play,
                failure -> {
                    error = Failures.report(failure);
                    show("", new Notes());
                    onResult.run();
                },
                late -> BackgroundTasks.close(late.animation()));
    }

    /** Has the next request start a trial even if it is for the same files, which may have changed. */
    void forget() {
        asked = List.of();
    }

    private static Trial make(List<Path> sources, MakeOptions options, Progress progress) throws IOException {
        try (TemporaryFile file = new TemporaryFile("preview")) {
            List<Location> inputs =
                    sources.stream().<Location>map(DiskLocation::new).toList();
            Notes notes = new Make(inputs, options, file.path()).run(new WritePolicy(any -> false), progress);
            Animation animation = Animation.open(
                    file.content(), options.like() == null ? "" : options.like().name(), IndexScope.WHOLE_FILE);
            FlicForm.Reader form = animation.document().extras().form();
            return new Trial(animation, notes, form == null ? Optional.empty() : Optional.of(form.read()));
        }
    }

    private void play(Trial made) {
        trial = made;
        Document document = made.animation().document();
        int clips = document.timeline().clips().size();
        show(
                document.dialect() + "\n" + document.geometry().width() + "×"
                        + document.geometry().height() + " pixels, "
                        + Wording.count(document.frameCount(), "frame")
                        + (clips > 1 ? " in " + clips + " directions" : "")
                        + ", " + Wording.bytes(made.animation().source().length()),
                made.notes());
        player = ThumbnailPlayer.start(made.animation(), placeholder, picture::setIcon);
        onResult.run();
    }

    private void show(String description, Notes said) {
        summary.setText(description);
        notes.setText(String.join("\n", said.all()));
        sign.setVisible(!said.losses().isEmpty());
    }

    /** What was made; empty until a trial has succeeded. */
    Optional<Document> result() {
        return Optional.ofNullable(trial).map(made -> made.animation().document());
    }

    Optional<FlicForm> form() {
        return Optional.ofNullable(trial).flatMap(Trial::form);
    }

    /** Why the last trial failed, or empty. */
    String error() {
        return error;
    }

    void close() {
        making.cancel();
        Optional.ofNullable(player).ifPresent(ThumbnailPlayer::close);
        Optional.ofNullable(trial).ifPresent(made -> BackgroundTasks.close(made.animation()));
        trial = null;
        error = "";
        picture.setIcon(placeholder);
    }
}
