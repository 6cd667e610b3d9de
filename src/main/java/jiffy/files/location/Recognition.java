package jiffy.files.location;

import java.io.IOException;
import java.util.List;
import jiffy.io.source.ByteSource;
import jiffy.io.staging.TemporaryNames;
import jiffy.io.text.FileNames;
import jiffy.read.format.Formats;

/** Tells Jiffy's files from the others in a folder, by content. */
public final class Recognition {
    /** The extensions that only FLICs have, and that Jiffy registers for. */
    public static final List<String> FLIC_EXTENSIONS = List.of("fli", "flc", "flh", "flt", "flx");

    private Recognition() {}

    /** Whether a file's first bytes are those of a kind that Jiffy opens. False for one that cannot be read. */
    public static boolean isRecognised(Location file) {
        try (ByteSource source = file.open()) {
            return !TemporaryNames.isUnfinished(file.name()) && Formats.recognises(source, file.name());
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether a search of a folder should report a file. One with a FLIC's extension is taken even if it is ruined. */
    public static boolean shouldList(Location file) {
        return isNamedAsFlic(file) || isRecognised(file);
    }

    /** Whether a file has a FLIC's extension, and is not the {@code ._NAME} in which macOS keeps that FLIC's attributes. */
    public static boolean isNamedAsFlic(Location file) {
        return FLIC_EXTENSIONS.contains(FileNames.extension(file.name()))
                && !file.name().startsWith("._");
    }
}
