package jiffy.desktop.settings;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import jiffy.io.text.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Tells how many windows of Jiffy's were open before this one. Each is a process, which locks one byte of a shared
 * file.
 */
public final class WindowSlot implements Closeable {
    private static final int MAX_SLOTS = 8;

    private @Nullable FileChannel channel;
    private int number;

    /** Takes the lowest free slot, or 0 if the file beside the settings cannot be used. */
    public WindowSlot(SettingsFile settings) {
        try {
            Files.createDirectories(FileNames.folderOf(settings.path()));
            channel = FileChannel.open(
                    settings.path().resolveSibling("windows.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            while (number < MAX_SLOTS && !lock(channel, number)) {
                number++;
            }
        } catch (IOException unusable) {
            number = 0;
        }
    }

    private static boolean lock(FileChannel file, int slot) throws IOException {
        try {
            return file.tryLock(slot, 1, false) != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    public int number() {
        return number;
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}
