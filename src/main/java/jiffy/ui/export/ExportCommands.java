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
import jiffy.playback.DecodedFrame;
import jiffy.render.Images;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.FormDialog;
import jiffy.ui.state.Notice;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;

/** Binds Export, Save Frame and Copy Frame. They start from what the window shows: its range, rate and colours. */
public record ExportCommands(Session session, Prompts prompts, Component owner) {

    public void bind(Commands commands) {
        Map<Command, Consumer<DecodedFrame>> effects = Map.of(
                Command.EXPORT, this::export, Command.SAVE_FRAME, this::saveFrame, Command.COPY_FRAME, this::copyFrame);
        effects.forEach((command, effect) -> commands.bind(
                        command, () -> session.displayed.get().ifPresent(effect))
                .when(() -> session.has(file -> file.indexed() && file.hasPicture()), session.file));
    }

    private void export(DecodedFrame shown) {
        OpenFile file = session.openFile();
        ExportForm form = new ExportForm(shown, session);
        if (FormDialog.ask(owner, "Export", form, "Export…", form.objection)) {
            save(file, form.format(), form.options(), "");
        }
    }

    private void saveFrame(DecodedFrame shown) {
        OpenFile file = session.openFile();
        ExportOptions options = new ExportOptions(
                new Clip("", shown.frame(), 1), 1, false, session.view.overrides(file.document()), null);
        save(file, ExportFormat.PNG, options, file.isAnimated() ? "-" + (shown.frame() + 1) : "");
    }

    private void save(OpenFile file, ExportFormat format, ExportOptions options, String suffix) {
        String extension = "." + format.extension();
        String stem = FileNames.stem(file.name()) + suffix;
        boolean ownName = (stem + extension).equalsIgnoreCase(file.name());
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
                                file.name(),
                                new Export(file.animation().share(), format, options, target))
                        .start(Set.of());
            }
        } catch (IOException invalid) {
            session.showNotice(Notice.error("Not exported", invalid));
        }
    }

    private void copyFrame(DecodedFrame shown) {
        BufferedImage image = Images.coloured(shown.picture(), session.view.overrides(shown.document()));
        try {
            owner.getToolkit().getSystemClipboard().setContents(new ImageTransfer(image), null);
            session.showToast("The frame is on the clipboard.");
        } catch (IllegalStateException busy) {
            session.showToast("Another program is using the clipboard; try again.");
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
