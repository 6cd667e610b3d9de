package jiffy.ui.browse;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;
import jiffy.io.text.FileNames;
import jiffy.read.document.Kind;
import jiffy.ui.palette.PaletteCommands;
import jiffy.ui.state.Session;

/**
 * Opens the files or folders that are dropped on the window. A palette dropped on an 8-bit picture is applied, and
 * pictures are offered to be made into a FLIC.
 */
public final class FileDrop extends TransferHandler {
    private final transient Session session;
    private final transient Consumer<Path> applyPalette;

    private final transient Consumer<List<Path>> makeOrOpen;

    public FileDrop(Session session, Consumer<Path> applyPalette, Consumer<List<Path>> makeOrOpen) {
        this.makeOrOpen = makeOrOpen;
        this.session = session;
        this.applyPalette = applyPalette;
    }

    @Override
    public boolean canImport(TransferSupport support) {
        // Accepting a move would have the file manager delete the original.
        boolean copies = !support.isDrop() || (support.getSourceDropActions() & COPY) != 0;
        if (copies && support.isDrop()) {
            support.setDropAction(COPY);
        }
        return copies && support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean importData(TransferSupport support) {
        try {
            List<?> files = (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
            if (files.isEmpty()) {
                return false;
            }
            List<Path> paths = new ArrayList<>();
            for (Object file : files) {
                paths.add(FileNames.path(((File) file).getPath()));
            }
            Path path = paths.get(0);
            boolean recolours = paths.size() == 1
                    && PaletteCommands.EXTENSIONS.contains(FileNames.extension(FileNames.name(path)))
                    && session.has(file -> file.hasPalette() && file.document().kind() != Kind.PALETTE);
            if (recolours) {
                applyPalette.accept(path);
            } else {
                makeOrOpen.accept(paths);
            }
            return true;
        } catch (UnsupportedFlavorException | IOException unreadable) {
            return false;
        }
    }
}
