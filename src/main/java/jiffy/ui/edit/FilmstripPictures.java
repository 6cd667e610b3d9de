package jiffy.ui.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import jiffy.engine.Playhead;
import jiffy.model.PixelShape;
import jiffy.play.render.PaletteOverrides;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** Decodes the small pictures that the filmstrip asks for, one at a time in the background, and keeps the latest. */
final class FilmstripPictures {
    /** More than the widest screen shows. */
    private static final int MAX_KEPT = 128;

    private final Session session;
    private final Thumbnail blank;
    private final Runnable onReady;
    private final LatestTaskRunner decoding = new LatestTaskRunner();
    private final Map<Integer, Thumbnail> kept = new LinkedHashMap<>();
    private boolean busy;
    private @Nullable Playhead playhead;

    FilmstripPictures(Session session, Thumbnail blank, Runnable onReady) {
        this.session = session;
        this.blank = blank;
        this.onReady = onReady;
        session.file.onChange(() -> {
            decoding.cancel();
            kept.clear();
            busy = false;
            playhead = null;
        });
    }

    /** A blank until the picture is ready. */
    Thumbnail of(int frame) {
        if (!kept.containsKey(frame) && !busy) {
            session.file.get().ifPresent(file -> decode(file, frame));
        }
        return kept.getOrDefault(frame, blank);
    }

    private void decode(OpenFile file, int frame) {
        busy = true;
        Playhead own = playhead == null ? file.animation().newStreamingPlayhead() : playhead;
        playhead = own;
        PaletteOverrides colours = session.view.overrides(file.document());
        PixelShape shape = session.shape(file);
        decoding.run(
                superseded -> own.seek(frame, superseded) ? blank.showing(own.picture(), colours, shape) : blank,
                picture -> keep(frame, picture),
                // The player says why a frame cannot be read.
                failure -> keep(frame, blank));
    }

    private void keep(int frame, Thumbnail picture) {
        kept.put(frame, picture);
        if (kept.size() > MAX_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        // Painting asks again for those that are still in view.
        busy = false;
        onReady.run();
    }
}
