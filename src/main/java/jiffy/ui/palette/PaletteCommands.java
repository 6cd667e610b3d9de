package jiffy.ui.palette;

import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import jiffy.document.Kind;
import jiffy.io.FileNames;
import jiffy.render.ColFile;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.Background;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Media;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;

/** Binds the commands for the palette view, transparency and COL files. */
public final class PaletteCommands {
    private final Session session;
    private final Choices choices;

    /** Whether the palette view is open only because a COL file is. */
    private boolean openedForFile;

    public PaletteCommands(Session session, Choices choices) {
        this.session = session;
        this.choices = choices;
    }

    public void bind(Commands commands, Prompts prompts) {
        BooleanSupplier paletted = () -> session.has(Media::hasPalette);
        commands.toggle(Command.PALETTE, choices.paletteVisible);
        choices.paletteVisible.onChange(() -> choices.selectedEntry.set(OptionalInt.empty()));
        session.media.onChange(this::showPaletteFiles);
        commands.bind(Command.TRANSPARENT, this::makePickedTransparent).when(paletted, session.media);
        commands.bind(Command.OPAQUE, () -> choices.transparentIndex.set(OptionalInt.empty()))
                .when(() -> choices.transparentIndex.get().isPresent(), choices.transparentIndex);
        commands.bind(Command.OWN_TRANSPARENCY, () -> ownIndex().ifPresent(choices::toggleTransparent))
                .when(() -> ownIndex().isPresent(), session.media)
                .ticked(
                        () -> ownIndex().isPresent() && ownIndex().equals(choices.transparentIndex.get()),
                        session.media,
                        choices.transparentIndex);
        commands.toggle(Command.GAME_COLOURS, choices.gameColours)
                .when(() -> session.has(media -> media.document().extras().gameColours() != null), session.media);
        commands.bind(Command.CHECKERBOARD, () -> choices.backdrop.set(Optional.empty()))
                .ticked(() -> choices.backdrop.get().isEmpty(), choices.backdrop);
        commands.bind(
                        Command.BACKDROP_COLOUR,
                        () -> prompts.colour(choices.backdrop.get().orElse(Color.GRAY))
                                .ifPresent(colour -> choices.backdrop.set(Optional.of(colour))))
                .ticked(() -> choices.backdrop.get().isPresent(), choices.backdrop);
        commands.bind(
                        Command.APPLY_PALETTE,
                        () -> prompts.fileToOpen("Apply COL Palette", session.folder(), List.of("col"))
                                .ifPresent(this::apply))
                .when(paletted, session.media);
        commands.bind(Command.REMOVE_PALETTE, () -> choices.appliedPalette.set(Optional.empty()))
                .when(() -> choices.appliedPalette.get().isPresent(), choices.appliedPalette);
        showPaletteFiles();
    }

    /** Applies a COL file to the open animation. */
    public void apply(Path file) {
        Background.run(
                () -> ColFile.read(file),
                colours -> {
                    choices.appliedPalette.set(Optional.of(colours));
                    session.hint("Colours from " + FileNames.shown(file));
                },
                failure -> session.tell(Notice.error(FileNames.shown(file), failure)));
    }

    private void showPaletteFiles() {
        boolean isPalette = session.has(media -> media.document().kind() == Kind.PALETTE);
        if (isPalette ? !choices.paletteVisible.get() : openedForFile) {
            openedForFile = isPalette;
            choices.paletteVisible.set(isPalette);
        }
    }

    private OptionalInt ownIndex() {
        return session.media
                .get()
                .map(media -> media.document().extras().transparentIndex())
                .orElse(OptionalInt.empty());
    }

    private void makePickedTransparent() {
        OptionalInt picked = choices.selectedEntry.get().isPresent()
                ? choices.selectedEntry.get()
                : session.entryAt(choices.pointedPixel.get());
        if (picked.isEmpty()) {
            session.hint("Point at a pixel or select a palette entry, then press T.");
            return;
        }
        choices.toggleTransparent(picked.getAsInt());
        // The highlight would hide the result.
        choices.selectedEntry.set(OptionalInt.empty());
    }
}
