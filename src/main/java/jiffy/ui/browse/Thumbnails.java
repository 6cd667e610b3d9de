package jiffy.ui.browse;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.game.Covers;
import jiffy.io.Failures;
import jiffy.io.text.Wording;
import jiffy.model.Problem;
import jiffy.play.render.Poster;
import jiffy.read.document.Document;
import jiffy.read.document.Geometry;
import jiffy.read.document.Kind;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.state.BackgroundTasks;

/**
 * Makes thumbnails in the background, for the tiles that were painted most recently: after a fast scroll the ones in
 * view come first, and those scrolled past are forgotten. The cache has a fixed size.
 */
final class Thumbnails {
    private static final int MAX_KEPT = 400;
    private static final int MAX_WAITING = 200;

    private final Runnable onReady;
    private final Deque<Location> waiting = new ArrayDeque<>();
    private final Map<Location, Result> kept = new LinkedHashMap<>(16, 0.75f, true);
    private boolean working;

    /** A thumbnail, a line about its file, and why the file is damaged or refused if it is. */
    record Result(Thumbnail picture, String caption, Optional<String> problem) {}

    Thumbnails(Runnable onReady) {
        this.onReady = onReady;
    }

    void clear() {
        waiting.clear();
        kept.clear();
    }

    /** A file's thumbnail, or the placeholder while it is being made. */
    Result of(Location file, Thumbnail placeholder) {
        Result result = kept.get(file);
        if (result != null) {
            return result;
        }
        waiting.remove(file);
        waiting.addLast(file);
        if (waiting.size() > MAX_WAITING) {
            waiting.removeFirst();
        }
        work(placeholder);
        return new Result(placeholder, " ", Optional.empty());
    }

    private void work(Thumbnail placeholder) {
        if (working || waiting.isEmpty()) {
            return;
        }
        working = true;
        Location file = waiting.removeLast();
        Consumer<Result> finish = result -> {
            working = false;
            waiting.remove(file);
            kept.put(file, result);
            if (kept.size() > MAX_KEPT) {
                kept.remove(kept.keySet().iterator().next());
            }
            onReady.run();
            work(placeholder);
        };
        BackgroundTasks.run(
                () -> make(file, placeholder),
                finish,
                failure -> finish.accept(
                        new Result(placeholder, "cannot be opened", Optional.of(Failures.report(failure)))));
    }

    private static Result make(Location location, Thumbnail placeholder) throws IOException {
        Optional<Location> cover = Covers.of(location);
        return cover.isEmpty() ? new Result(placeholder, " ", Optional.empty()) : makeOfFile(cover.get(), placeholder);
    }

    private static Result makeOfFile(Location file, Thumbnail placeholder) throws IOException {
        try (Animation animation = Poster.open(file)) {
            Document document = animation.document();
            Geometry geometry = document.geometry();
            boolean sized = document.kind() == Kind.ANIMATION
                    || document.kind() == Kind.PICTURE
                    || document.kind() == Kind.MASK;
            Thumbnail picture = document.frameCount() == 0
                    ? placeholder
                    : placeholder.showing(
                            Poster.playheadOf(animation).picture(), Poster.coloursOf(document), geometry.shape());
            List<String> facts =
                    new ArrayList<>(sized ? List.of(geometry.width() + "×" + geometry.height()) : List.of());
            // A large file is indexed only as far as its first frame, so its length is not known here.
            facts.add(
                    document.frameCount() > 1
                            ? Wording.duration(document.timeline().seconds())
                            : document.kind().label());
            if (!document.extras().sound().isEmpty()) {
                facts.add("sound");
            }
            return new Result(
                    picture,
                    String.join(" · ", facts),
                    document.problems().warnings().stream().findFirst().map(Problem::sentence));
        }
    }
}
