package jiffy.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import jiffy.edit.Recolouring;
import jiffy.engine.CycleFinder;
import jiffy.engine.PaletteHistory;
import jiffy.play.render.EntryRange;

/** Shows other colours for some entries while the user is still choosing them. They are chosen in the frame that was on show at the start. */
public final class ColourPreview {
    private final Session session;
    private final EntryRange entries;
    private final int[] palette;
    private final List<CycleFinder.Range> cycles;

    /** A frame with a palette must be on show. */
    public ColourPreview(Session session, EntryRange entries) {
        this.session = session;
        this.entries = entries;
        palette = session.displayed.get().orElseThrow().picture().palette().clone();
        cycles = session.paletteHistory.get().map(PaletteHistory::cycles).orElse(List.of());
    }

    public int colourOf(int entry) {
        return palette[entry];
    }

    public void show(IntUnaryOperator change) {
        show(Recolouring.EntryChange.of(entries.first(), entries.last(), change));
    }

    public void show(Recolouring.EntryChange change) {
        session.view.selectionLit.set(false);
        session.view.colourPreview.set(Optional.of(new Recolouring(palette, cycles, change)));
    }
}
