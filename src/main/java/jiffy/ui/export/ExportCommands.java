package jiffy.ui.export;

import java.awt.Component;
import java.awt.Image;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageWriterSpi;
import jiffy.desktop.settings.Settings;
import jiffy.engine.Animation;
import jiffy.files.location.Location;
import jiffy.io.text.FileNames;
import jiffy.io.text.Wording;
import jiffy.model.Clip;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.render.Images;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.FormDialog;
import jiffy.ui.save.WriteTask;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Clipboards;
import jiffy.ui.state.Notice;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import jiffy.ui.state.WindowState;
import jiffy.write.export.Export;
import jiffy.write.export.ExportFormat;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.format.PaletteWriter;
import jiffy.write.export.frames.ExportOptions;
import org.jspecify.annotations.Nullable;

/** Binds the commands that save or copy. They start from what the window shows: its clip, range, pace and colours. */
public record ExportCommands(Session session, Prompts prompts, Component owner) {
    public void bind(Commands commands) {
        WindowState window = session.window;
        BooleanSupplier viewing =
                () -> window.browsing.get().isEmpty() && session.has(file -> file.indexed() && file.hasPicture());
        commands.bind(Command.SAVE_FRAME, onFrame(this::saveFrame)).enabledWhen(viewing, session.file, window.browsing);
        commands.bind(Command.COPY_FRAME, onFrame(this::copyFrame)).enabledWhen(viewing, session.file, window.browsing);
        BooleanSupplier hasPalette = () -> viewing.getAsBoolean() && session.has(OpenFile::hasPalette);
        commands.bind(Command.SAVE_PALETTE, onFrame(this::savePalette))
                .enabledWhen(hasPalette, session.file, window.browsing);
        BooleanSupplier canExport =
                () -> viewing.getAsBoolean() || !window.selectedFiles.get().isEmpty();
        commands.bind(Command.EXPORT, this::exportShownOrSelected)
                .enabledWhen(canExport, session.file, window.browsing, window.selectedFiles);
    }

    private void exportShownOrSelected() {
        if (session.window.browsing.get().isPresent()) {
            exportSelected();
        } else {
            session.displayed.get().ifPresent(this::export);
        }
    }

    private Runnable onFrame(Consumer<DecodedFrame> effect) {
        return () -> session.displayed.get().ifPresent(effect);
    }

    private void export(DecodedFrame shown) {
        withOpenFile(file -> {
            ExportForm form = new ExportForm(shown, session, owner);
            if (!FormDialog.ask(owner, "Export", form, "Export…")) {
                return Optional.empty();
            }
            ExportOptions options = form.options();
            ExportFormat format = form.format();
            remember(format.id(), options.scale(), lastExport().folder());
            Clip clip = shown.timeline().clipOf(options.span(shown.document()).firstFrame());
            boolean oneClip = !clip.name().isEmpty()
                    && !options.filePerClip()
                    && clip.contains(options.span(shown.document()).lastFrame());
            String suffix = oneClip ? "-" + FileNames.safe(clip.name()) : "";
            return askTarget("Save " + format.description(), file.name(), suffix, format)
                    .map(path -> {
                        form.followExtension(path);
                        return new Request(form.format(), form.options(), path);
                    });
        });
    }

    /** The name has the frame's clip and number as the window shows them. */
    private void saveFrame(DecodedFrame shown) {
        String clip = shown.clip().name().isEmpty()
                ? ""
                : "-" + FileNames.safe(shown.clip().name());
        String suffix = session.has(OpenFile::isAnimated) ? clip + "-" + (shown.frameInClip() + 1) : "";
        ExportOptions options = ExportOptions.ofFrame(shown.frame(), session.view.overrides(shown.document()));
        withOpenFile(file -> askTarget("Save Frame as PNG", file.name(), suffix, ExportFormat.PNG)
                .map(path -> new Request(ExportFormat.PNG, options, path)));
    }

    /** The extension that the user types chooses among the palette formats. */
    private void savePalette(DecodedFrame shown) {
        ExportOptions options = ExportOptions.ofFrame(shown.frame(), session.view.overrides(shown.document()));
        Function<Path, ExportFormat> formatOf = path -> ExportFormat.ofFile(path)
                .filter(format -> format.writer() instanceof PaletteWriter)
                .orElse(ExportFormat.GPL);
        withOpenFile(file -> askTarget("Save Palette as .gpl, .pal, .act or .col", file.name(), "", ExportFormat.GPL)
                .map(path -> new Request(formatOf.apply(path), options, path)));
    }

    private record Request(ExportFormat format, ExportOptions options, Path path) {}

    /**
     * Keeps the file open from before the first dialog until the export ends, since playback may move on to another
     * file meanwhile.
     */
    private void withOpenFile(Function<OpenFile, Optional<Request>> asker) {
        OpenFile file = session.openFile();
        try {
            Animation animation = file.animation().share();
            asker.apply(file)
                    .ifPresentOrElse(request -> start(animation, request), () -> BackgroundTasks.close(animation));
        } catch (IOException closed) {
            session.showNotice(Notice.error(file.name(), closed));
        }
    }

    private void start(Animation animation, Request request) {
        boolean overlaid = session.view.overlay.get() > 0 && request.format().holds(FormatWriter.Feature.PICTURES);
        new WriteTask(session, prompts, owner, FileNames.displayName(request.path()), (policy, progress) -> {

                    // A name such as x.jpg would misstate the content, so the chosen format's extension is added.
                    Path target = request.format().matchesExtension(request.path())
                            ? request.path()
                            : FileNames.path(FileNames.text(request.path()) + "."
                                    + request.format().extension());
                    Export export = new Export(animation, request.format(), request.options(), target);
                    List<String> notes = new ArrayList<>(export.run(policy, progress));
                    if (animation.document().problems().isDamaged()) {
                        notes.add("The source is damaged, and was exported as it plays.");
                    }
                    if (overlaid) {
                        notes.add("Overlays are not exported.");
                    }
                    long bytes = export.targets().stream()
                            .mapToLong(file -> file.toFile().length())
                            .sum();
                    notes.add(
                            0, (export.targets().size() == 1 ? "It has " : "They have ") + Wording.bytes(bytes) + ".");
                    return WriteTask.saved(export.targets(), notes);
                })
                .start(saved -> BackgroundTasks.close(animation));
    }

    private Optional<Path> askTarget(String title, String source, String suffix, ExportFormat format) {
        String name = FileNames.stem(source) + suffix + "." + format.extension();
        Path folder = Objects.requireNonNullElse(startFolder(), Path.of("").toAbsolutePath());
        Path suggestion;
        try {
            suggestion = folder.resolve(FileNames.path(
                    name.equalsIgnoreCase(source) ? FileNames.stem(source) + "-export." + format.extension() : name));
        } catch (IOException invalidHere) {
            suggestion = folder.resolve("export." + format.extension());
        }
        Optional<Path> chosen = prompts.fileToSave(title, suggestion);
        chosen.ifPresent(path -> remember(lastExport().format(), lastExport().scale(), FileNames.folderOf(path)));
        return chosen;
    }

    private void exportSelected() {
        List<Location> files = session.window.selectedFiles.get();
        BatchExportForm form = new BatchExportForm(files.size(), session);
        if (FormDialog.ask(owner, "Export", form, "Export…")) {
            prompts.folderToOpen("Export into Folder", startFolder()).ifPresent(folder -> {
                remember(form.format().id(), form.scale(), folder);
                BatchExport batch = new BatchExport(files, form.format(), form.view(), form.options(), folder);
                new WriteTask(session, prompts, owner, "the selection", batch).start(saved -> {});
            });
        }
    }

    private Settings.LastExport lastExport() {
        return session.preferences.lastExport.get();
    }

    private @Nullable Path startFolder() {
        return lastExport().folder() != null ? lastExport().folder() : session.folder();
    }

    private void remember(String format, int scale, @Nullable Path folder) {
        session.preferences.lastExport.set(new Settings.LastExport(
                format, scale == ExportOptions.AUTO_SCALE ? lastExport().scale() : scale, folder));
    }

    private void copyFrame(DecodedFrame shown) {
        // The clipboard offers every format that ImageIO writes. JPEG would blur the pixels.
        IIORegistry registry = IIORegistry.getDefaultInstance();
        List<ImageWriterSpi> lossy = new ArrayList<>();
        registry.getServiceProviders(
                        ImageWriterSpi.class,
                        writer -> List.of(((ImageWriterSpi) writer).getFormatNames())
                                .contains("jpeg"),
                        false)
                .forEachRemaining(lossy::add);
        lossy.forEach(registry::deregisterServiceProvider);
        Clipboards.copy(
                session,
                new ImageTransfer(Images.coloured(shown.picture(), session.view.overrides(shown.document()))),
                "The frame is");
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
