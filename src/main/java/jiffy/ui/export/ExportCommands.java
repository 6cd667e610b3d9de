package jiffy.ui.export;

import java.awt.Component;
import java.awt.Image;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import jiffy.export.Export;
import jiffy.export.ExportFormat;
import jiffy.export.ExportOptions;
import jiffy.io.FileNames;
import jiffy.model.Clip;
import jiffy.render.Images;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.FormDialog;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Media;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;
import jiffy.ui.state.Showing;

/** Binds Export, Save Frame and Copy Frame. They start from what the window shows: its range, rate and colours. */
public final class ExportCommands {
    private final Session session;
    private final Choices choices;
    private final Prompts prompts;
    private final Component owner;

    public ExportCommands(Session session, Choices choices, Prompts prompts, Component owner) {
        this.session = session;
        this.choices = choices;
        this.prompts = prompts;
        this.owner = owner;
    }

    public void bind(Commands commands) {
        Map<Command, Consumer<Showing>> effects = Map.of(
                Command.EXPORT, this::export, Command.SAVE_FRAME, this::saveFrame, Command.COPY_FRAME, this::copyFrame);
        effects.forEach((command, effect) -> commands.bind(
                        command, () -> session.showing.get().ifPresent(effect))
                .when(() -> session.has(media -> media.indexed() && media.hasPicture()), session.media));
    }

    private void export(Showing shown) {
        Media media = shown.media();
        ExportForm form = new ExportForm(shown, choices);
        if (FormDialog.ask(owner, "Export", form, "Export…", form.objection)) {
            save(media, form.format(), form.options(), "");
        }
    }

    private void saveFrame(Showing shown) {
        Media media = shown.media();
        ExportOptions options =
                new ExportOptions(new Clip("", shown.frame(), 1), 1, false, choices.colouring(media), null);
        save(media, ExportFormat.PNG, options, media.moves() ? "-" + (shown.frame() + 1) : "");
    }

    private void save(Media media, ExportFormat format, ExportOptions options, String suffix) {
        String extension = "." + format.extension();
        String stem = FileNames.stem(media.origin().name()) + suffix;
        boolean ownName = (stem + extension).equalsIgnoreCase(media.origin().name());
        Path folder = Objects.requireNonNullElse(session.folder(), Path.of("").toAbsolutePath());
        try {
            Path suggestion = folder.resolve(FileNames.path(stem + (ownName ? "-export" : "") + extension));
            Optional<Path> chosen = prompts.fileToSave("Save " + format.description(), suggestion);
            if (chosen.isPresent()) {
                Path path = chosen.get();
                // A name such as x.jpg would promise another kind of file than was chosen.
                Path target = format.suits(path) ? path : FileNames.path(FileNames.text(path) + extension);
                new ExportRun(
                                session,
                                prompts,
                                owner,
                                media.origin(),
                                new Export(media.animation().share(), format, options, target))
                        .start(Set.of());
            }
        } catch (IOException invalid) {
            session.tell(Notice.error("Not exported", invalid));
        }
    }

    private void copyFrame(Showing shown) {
        BufferedImage image = Images.coloured(shown.picture(), choices.colouring(shown.media()));
        try {
            owner.getToolkit().getSystemClipboard().setContents(new ImageTransfer(image), null);
            session.hint("The frame is on the clipboard.");
        } catch (IllegalStateException busy) {
            session.hint("Another program is using the clipboard; try again.");
        }
    }

    private record ImageTransfer(Image image) implements Transferable {
        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.imageFlavor};
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return DataFlavor.imageFlavor.equals(flavor);
        }

        @Override
        public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
            if (!isDataFlavorSupported(flavor)) {
                throw new UnsupportedFlavorException(flavor);
            }
            return image;
        }
    }
}
