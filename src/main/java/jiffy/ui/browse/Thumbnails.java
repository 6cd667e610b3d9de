package jiffy.ui.browse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import jiffy.document.Document;
import jiffy.document.Extent;
import jiffy.document.Geometry;
import jiffy.document.Kind;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.render.Colouring;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.state.Background;
import jiffy.vga.Framebuffer;
import jiffy.vga.Scanlines;

/**
 * Makes thumbnails in the background, for the tiles that were painted most recently: after a fast scroll the ones in
 * view come first, and those scrolled past are forgotten. It keeps a bounded number.
 */
final class Thumbnails {
    private static final int MOST_KEPT = 400;
    private static final int MOST_WAITING = 200;

    /** A larger file is shown by its first frame, however dark. */
    private static final long LARGEST_SEARCHED_BYTES = 16 << 20;

    private static final long MOST_SEARCHED_PIXELS = 200L * 320 * 200;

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
        Extent extent = Files.size(file) <= LARGEST_SEARCHED_BYTES ? Extent.WHOLE_FILE : Extent.FIRST_FRAME;
        try (Animation animation = Animation.open(file, extent)) {
            Document document = animation.document();
            Geometry geometry = document.geometry();
            boolean sized = document.kind() == Kind.ANIMATION
                    || document.kind() == Kind.PICTURE
                    || document.kind() == Kind.MASK;
            String size = sized ? geometry.width() + "×" + geometry.height() + " " : "";
            Thumbnail picture = document.frameCount() == 0
                    ? room
                    : room.showing(poster(animation), Colouring.AS_STORED, geometry.shape());
            return new Made(picture, size + document.kind().word());
        }
    }

    /** The first frame, or one from further in where that is nearly empty, as it is in every fade from black. */
    private static Framebuffer poster(Animation animation) throws IOException {
        Playhead playhead = animation.newStreamingPlayhead();
        playhead.seek(0);
        int[] argb = Scanlines.argb(playhead.picture());
        if (Arrays.stream(argb).filter(colour -> colour != argb[0]).count() < argb.length / 20) {
            long affordable = MOST_SEARCHED_PIXELS / argb.length;
            playhead.seek(
                    (int) Math.min(affordable, animation.timeline().clipOf(0).frameCount() / 2));
        }
        return playhead.picture();
    }
}
