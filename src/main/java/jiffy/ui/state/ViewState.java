package jiffy.ui.state;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import jiffy.edit.Recolouring;
import jiffy.engine.ExternalPalette;
import jiffy.game.CivColours;
import jiffy.game.SpriteView;
import jiffy.play.render.EntryRange;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Document;
import jiffy.read.form.GameColours;

/** How the user wants the picture drawn. */
public final class ViewState {
    /** The zoom that fits the picture to the window. */
    public static final int FIT = 0;

    public final ObservableValue<Integer> zoom = new ObservableValue<>(FIT);
    public final ObservableValue<Boolean> diffVisible = new ObservableValue<>(false);
    public final ObservableValue<Optional<EntryRange>> selection = ObservableValue.empty();
    /** Whether the selection's pixels are lit. They are not once it has been recoloured, since that would hide the result. */
    public final ObservableValue<Boolean> selectionLit = new ObservableValue<>(true);

    /** Colours that are being tried, and are no step of an edit yet. */
    public final ObservableValue<Optional<Recolouring>> colourPreview = ObservableValue.empty();

    public final ObservableValue<Optional<ExternalPalette>> appliedPalette = ObservableValue.empty();

    /** What the user has made transparent: a palette index, or in a file without a palette a {@code 0xRRGGBB}. */
    public final ObservableValue<OptionalInt> transparentIndex = new ObservableValue<>(OptionalInt.empty());

    public final ObservableValue<Boolean> gameColours = new ObservableValue<>(true);
    public final ObservableValue<Optional<CivColours>> civilisation = ObservableValue.empty();
    /** The civilisations whose palettes lie near the open unit. */
    public final ObservableValue<List<CivColours>> nearbyCivilisations = new ObservableValue<>(List.of());

    public final ObservableValue<Boolean> allDirections = new ObservableValue<>(false);
    public final ObservableValue<Boolean> fullCanvas = new ObservableValue<>(false);

    /** What shows through transparent pixels; empty for a checkerboard. */
    public final ObservableValue<Optional<Color>> backdrop = ObservableValue.empty();

    /** Which of an EGI file's overlays is drawn, from 1; 0 for none. */
    public final ObservableValue<Integer> overlay = new ObservableValue<>(0);

    ViewState() {
        selection.onChange(() -> selectionLit.set(true));
    }

    public PaletteOverrides overrides(Document document) {
        GameColours game = gameColours.get() ? document.extras().gameColours() : null;
        return new PaletteOverrides(
                document.geometry().isIndexed() ? appliedPalette.get().orElse(null) : null,
                game != null && document.extras().takesCivilisationColours()
                        ? civilisation.get().orElse(null)
                        : null,
                transparentIndex.get(),
                game,
                colourPreview
                        .get()
                        .<UnaryOperator<int[]>>map(tried -> tried::apply)
                        .orElse(null));
    }

    SpriteView spriteView() {
        return new SpriteView(gameColours.get(), allDirections.get(), fullCanvas.get());
    }

    /** The selected entry, if there is exactly one. */
    public OptionalInt selectedEntry() {
        EntryRange range = selection.get().orElse(null);
        return range != null && range.first() == range.last() ? OptionalInt.of(range.first()) : OptionalInt.empty();
    }

    /** A click on an entry selects it, or deselects it if it was the selection. With Shift it extends the selection. */
    public void clickEntry(OptionalInt entry, boolean extend) {
        if (entry.isEmpty() || (!extend && entry.equals(selectedEntry()))) {
            selection.set(Optional.empty());
        } else {
            EntryRange start = selection.get().filter(any -> extend).orElse(EntryRange.of(entry.getAsInt()));
            selection.set(Optional.of(new EntryRange(start.anchor(), entry.getAsInt())));
        }
    }

    /** Makes an index transparent, or opaque again if it is the transparent one. */
    public void toggleTransparent(int index) {
        OptionalInt chosen = OptionalInt.of(index);
        transparentIndex.set(transparentIndex.get().equals(chosen) ? OptionalInt.empty() : chosen);
    }

    /** Drops the choices that only made sense for the file that was open. */
    void reset() {

        selection.set(Optional.empty());
        appliedPalette.set(Optional.empty());
        transparentIndex.set(OptionalInt.empty());
        overlay.set(0);
    }
}
