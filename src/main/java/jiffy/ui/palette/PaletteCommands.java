package jiffy.ui.palette;

import java.awt.Color;
import java.awt.datatransfer.StringSelection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import jiffy.engine.ExternalPalette;
import jiffy.engine.PaletteHistory;
import jiffy.files.disk.DiskLocation;
import jiffy.io.text.FileNames;
import jiffy.play.render.EntryRange;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Extras;
import jiffy.read.document.Kind;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Clipboards;
import jiffy.ui.state.Notice;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.PixelProbe;
import jiffy.ui.state.Session;

/** Binds the commands for the palette view, transparency and palette files. */
public final class PaletteCommands {
    /** Palette files, and pictures whose palettes can be applied. */
    public static final List<String> EXTENSIONS =
            List.of("col", "pal", "gpl", "act", "hex", "txt", "map", "pcx", "png", "gif", "bmp");

    private final Session session;

    /** Whether the palette view was opened automatically for a palette file, and so should close with it. */
    private boolean openedForFile;

    public PaletteCommands(Session session) {
        this.session = session;
        session.preferences.paletteVisible.onChange(() -> session.view.selection.set(Optional.empty()));
        session.file.onChange(this::showPanelForPaletteFile);
    }

    public void bind(Commands commands, Prompts prompts) {
        BooleanSupplier hasPalette = () -> session.has(OpenFile::hasPalette);

        commands.toggle(Command.PALETTE_MARKS, session.preferences.paletteMarks);
        commands.bind(Command.COPY_COLOUR, this::copyPicked).enabledWhen(hasPalette, session.file);

        commands.bind(Command.TRANSPARENT, this::makePickedTransparent)
                .enabledWhen(() -> session.has(OpenFile::hasPicture), session.file);
        commands.bind(Command.OPAQUE, () -> session.view.transparentIndex.set(OptionalInt.empty()))
                .enabledWhen(() -> session.view.transparentIndex.get().isPresent(), session.view.transparentIndex);
        commands.bind(Command.OWN_TRANSPARENCY, () -> ownIndex().ifPresent(session.view::toggleTransparent))
                .enabledWhen(() -> ownIndex().isPresent(), session.file)
                .selectedWhen(
                        () -> ownIndex().isPresent() && ownIndex().equals(session.view.transparentIndex.get()),
                        session.file,
                        session.view.transparentIndex);

        commands.bind(Command.CHECKERBOARD, () -> session.view.backdrop.set(Optional.empty()))
                .selectedWhen(() -> session.view.backdrop.get().isEmpty(), session.view.backdrop);
        commands.bind(Command.BACKDROP_COLOUR, () -> askForBackdrop(prompts))
                .selectedWhen(() -> session.view.backdrop.get().isPresent(), session.view.backdrop);
        Supplier<Optional<Path>> askForFile = () -> prompts.fileToOpen("Apply Palette", session.folder(), EXTENSIONS);
        commands.bind(Command.APPLY_PALETTE, () -> askForFile.get().ifPresent(this::apply))
                .enabledWhen(hasPalette, session.file);
        commands.bind(Command.REMOVE_PALETTE, () -> session.view.appliedPalette.set(Optional.empty()))
                .enabledWhen(() -> session.view.appliedPalette.get().isPresent(), session.view.appliedPalette);
    }

    /** Applies a file's palette to the open animation. */
    public void apply(Path file) {
        BackgroundTasks.run(
                () -> ExternalPalette.read(new DiskLocation(file)),
                colours -> {
                    session.view.appliedPalette.set(Optional.of(colours));
                    List<String> notes = new ArrayList<>(colours.notes());
                    session.paletteHistory
                            .get()
                            .filter(PaletteHistory::changes)
                            .ifPresent(any -> notes.add(PaletteOverrides.STOPS_CHANGES));
                    session.showSuccess("Colours from " + FileNames.displayName(file)
                            + (notes.isEmpty() ? "" : ". " + String.join(" ", notes)));
                },
                failure -> session.showNotice(Notice.error(FileNames.displayName(file), failure)));
    }

    private void showPanelForPaletteFile() {
        boolean isPalette = session.has(file -> file.document().kind() == Kind.PALETTE);
        if (isPalette ? !session.preferences.paletteVisible.get() : openedForFile) {
            openedForFile = isPalette;
            session.preferences.paletteVisible.set(isPalette);
        }
    }

    private OptionalInt ownIndex() {
        return session.extras().map(Extras::ownTransparency).orElse(OptionalInt.empty());
    }

    private void askForBackdrop(Prompts prompts) {
        Color current = session.view.backdrop.get().orElse(Color.GRAY);
        prompts.colour("Colour Behind Transparent Pixels", current)
                .map(Optional::of)
                .ifPresent(session.view.backdrop::set);
    }

    /** Copies the selected entries, or else that of the pixel under the mouse. */
    private void copyPicked() {
        OptionalInt pointed = PixelProbe.entryAt(session, session.window.pointedPixel.get());
        if (session.view.selection.get().isPresent()) {
            copy(session, session.view.selection.get().get());
        } else if (pointed.isPresent()) {
            copy(session, EntryRange.of(pointed.getAsInt()));
        } else {
            session.showToast("Point at a pixel or select palette entries first.");
        }
    }

    /** Puts colours on the clipboard in hex, one a line. */
    static void copy(Session session, EntryRange range) {
        session.displayed.get().ifPresent(shown -> {
            int[] palette = session.view.overrides(shown.document()).dac(shown.picture());
            List<String> colours = range.entries()
                    .mapToObj(entry -> Swatches.hex(palette[entry]))
                    .toList();
            Clipboards.copy(
                    session,
                    new StringSelection(String.join("\n", colours)),
                    colours.size() == 1 ? colours.get(0) + " is" : colours.size() + " colours are");
        });
    }

    private void makePickedTransparent() {
        OptionalInt key = session.view.selection.get().isPresent()
                ? session.view.selectedEntry()
                : PixelProbe.transparencyKeyAt(session, session.window.pointedPixel.get());
        key.ifPresentOrElse(
                picked -> {
                    session.view.toggleTransparent(picked);
                    // The highlight would hide the result.
                    session.view.selection.set(Optional.empty());
                },
                () -> session.showToast("Point at a pixel or select one palette entry, then press T."));
    }
}
