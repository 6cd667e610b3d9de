package jiffy.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.nio.file.Path;
import java.util.List;
import javax.swing.TransferHandler;

/** A file as a file manager offers it. */
record DroppedFile(Path path) implements Transferable {

    static void dropOn(PlayerWindow window, Path path) {
        TransferHandler.TransferSupport support = new TransferHandler.TransferSupport(window, new DroppedFile(path));
        assertThat(WindowHarness.callOnEdt(() -> window.getTransferHandler().canImport(support)
                        && window.getTransferHandler().importData(support)))
                .isTrue();
    }

    @Override
    public DataFlavor[] getTransferDataFlavors() {
        return new DataFlavor[] {DataFlavor.javaFileListFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
        return flavor.isFlavorJavaFileListType();
    }

    @Override
    public Object getTransferData(DataFlavor flavor) {
        return List.of(path.toFile());
    }
}
