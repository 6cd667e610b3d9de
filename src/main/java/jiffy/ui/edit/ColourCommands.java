package jiffy.ui.edit;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import jiffy.edit.ColourSteps;
import jiffy.edit.Colours;
import jiffy.edit.Recolouring;
import jiffy.edit.Step;
import jiffy.engine.ExternalPalette;
import jiffy.files.disk.DiskLocation;
import jiffy.io.text.FileNames;
import jiffy.play.render.EntryRange;
import jiffy.read.document.FrameRange;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.palette.PaletteCommands;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.ColourPreview;
import jiffy.ui.state.Notice;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import jiffy.vga.Palettes;

/** Binds the steps that change colours. Without a range, they change all frames of the file whose frame is on show. */
public record ColourCommands(Session session, Prompts prompts, Editor editor) {
    public void bind(Commands commands) {
        editor.bind(commands, Command.EDIT_COLOUR, OpenFile::hasPalette, this::askForColour);
        editor.bind(
                commands, Command.KEEP_COLOURS, OpenFile::hasPalette, selection -> keepPreview(selection, List.of()));
        editor.bind(commands, Command.PALETTE_FROM_FILE, OpenFile::hasPalette, this::askForPalette);
        editor.bind(commands, Command.FADE_IN, OpenFile::hasPalette, selection -> fade(selection, true));
        editor.bind(commands, Command.FADE_OUT, OpenFile::hasPalette, selection -> fade(selection, false));
    }

    /** One entry takes the colour, and a range is tinted with it. */
    private void askForColour(Selection selection) {
        EntryRange entries = session.view.selection.get().orElse(null);
        if (entries == null) {
            session.preferences.paletteVisible.set(true);
            session.showToast("Select a colour or a range in the palette first, or click a pixel.");
            return;
        }
        ColourPreview preview = new ColourPreview(session, entries);
        boolean single = entries.first() == entries.last();
        Color initial = new Color(preview.colourOf((entries.first() + entries.last()) / 2));
        Consumer<Color> show =
                colour -> preview.show((int old) -> single ? colour.getRGB() : Colours.tinted(old, colour.getRGB()));
        Optional<Color> chosen = prompts.colour(
                        single
                                ? "Colour of Index " + entries.first()
                                : "Tint for " + entries.first() + " to " + entries.last(),
                        initial,
                        show)
                .filter(colour -> !single || !colour.equals(initial));
        chosen.ifPresentOrElse(show, () -> session.view.colourPreview.set(Optional.empty()));
        keepPreview(selection, List.of());
    }

    private void askForPalette(Selection selection) {
        ColourPreview preview = new ColourPreview(session, new EntryRange(0, Palettes.SIZE - 1));
        prompts.fileToOpen("Palette from File", session.folder(), PaletteCommands.EXTENSIONS)
                .ifPresent(file -> BackgroundTasks.run(
                        () -> ExternalPalette.read(new DiskLocation(file)),
                        colours -> {
                            session.view.appliedPalette.set(Optional.empty());
                            preview.show(Recolouring.EntryChange.of(colours));
                            keepPreview(selection, colours.notes());
                        },
                        failure -> session.showNotice(Notice.error(FileNames.displayName(file), failure))));
    }

    private void keepPreview(Selection selection, List<String> notes) {
        session.view.colourPreview.get().ifPresent(recolouring -> {
            Step ofSource = edit -> {
                int source = edit.clips()
                        .get(0)
                        .get(Math.min(selection.frame(), edit.length() - 1))
                        .source();
                return ColourSteps.recolour(other -> other == source, recolouring)
                        .apply(edit);
            };
            Step step = selection
                    .range()
                    .map(range -> ColourSteps.recolour(range, recolouring))
                    .orElse(ofSource);
            editor.take(new Editor.Change("Recolour", step, selection.frame(), true, notes));
        });
    }

    /** Without a range, it fades in up to the frame on show, or out from it. */
    private void fade(Selection selection, boolean in) {
        FrameRange range = selection
                .range()
                .orElse(
                        in
                                ? new FrameRange(0, Math.max(1, selection.frame()))
                                : new FrameRange(selection.frame(), selection.length() - selection.frame()));
        editor.take(new Editor.Change(in ? "Fade In" : "Fade Out", ColourSteps.fade(range, in), selection.frame()));
    }
}
