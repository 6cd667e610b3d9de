package jiffy.write.make.input;

import java.io.IOException;
import jiffy.files.location.Location;

/** A kind of file that describes a whole animation, so that {@code make} takes it by itself. */
public interface InputKind {
    /** Whether a file is of this kind, or stands for one that is. */
    boolean accepts(Location file, Wanted wanted) throws IOException;

    /** The extension of the file that describes the pictures and their form; empty if there is no such file. */
    default String descriptionExtension() {
        return "";
    }

    /** Whether its pictures can be an original's own, exported and painted on. Others are new throughout. */
    default boolean canBeRepainted() {
        return true;
    }

    /** Reads a file that it {@link #accepts}.  */
    PictureSequence read(Location file, Wanted wanted, InputFiles inputs) throws IOException;
}
