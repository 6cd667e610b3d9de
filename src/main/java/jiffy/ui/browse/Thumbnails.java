package jiffy.ui.browse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import jiffy.document.Document;
import jiffy.document.Extent;
import jiffy.document.Geometry;
import jiffy.document.Kind;
import jiffy.engine.Animation;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.state.Background;

/**
 * Makes thumbnails in the background, for the tiles that were painted most recently: after a fast scroll the ones in
 * view come first, and those scrolled past are forgotten. It keeps a bounded number.
 */
final class Thumbnails {
    private static final int MOST_KEPT = 400;
    private static final int MOST_WAITING = 200;

    private final Runnable onReady;
    private final Deque<Path> waiting = new ArrayDeque<>();
    private final Map<Path, Made> kept = new LinkedHashMap<>(16, 0.75f, true);
    private boolean working;

    /** A thumbnail, and a line about its file. */
    record Made(Thumbnail picture, String caption) {}

    Thumbnails(Runnable onReady) {
        this.onReady = onReady;
    }

    void clear() {
        waiting.clear();
        kept.clear();
    }

    /** A file's thumbnail, or the empty room while it is being made. */
    Made of(Path file, Thumbnail room) {
        Made made = kept.get(file);
        if (made != null) {
            return made;
        }
        waiting.remove(file);
        waiting.addLast(file);
        if (waiting.size() > MOST_WAITING) {
            waiting.removeFirst();
        }
        work(room);
        return new Made(room, " ");
    }

    private void work(Thumbnail room) {
        if (working || waiting.isEmpty()) {
            return;
        }
        working = true;
        Path file = waiting.removeLast();
        Consumer<Made> finish = made -> {
            working = false;
            waiting.remove(file);
            kept.put(file, made);
            if (kept.size() > MOST_KEPT) {
                kept.remove(kept.keySet().iterator().next());
            }
            onReady.run();
            work(room);
        };
        Background.run(() -> make(file, room), finish, failure -> finish.accept(new Made(room, "cannot be opened")));
    }

    private static Made make(Path file, Thumbnail room) throws IOException {
        try (Animation animation = Animation.open(file, Extent.FIRST_FRAME)) {
            Document document = animation.document();
            Geometry geometry = document.geometry();
            boolean sized = document.kind() == Kind.ANIMATION
                    || document.kind() == Kind.PICTURE
                    || document.kind() == Kind.MASK;
            String size = sized ? geometry.width() + "×" + geometry.height() + " " : "";
            return new Made(room.showing(animation), size + document.kind().word());
        }
    }
}
