package jiffy.write.make.input;

import java.io.IOException;
import jiffy.files.location.Location;
import org.jspecify.annotations.Nullable;

/** A kind of file that describes a whole animation, so that {@code make} takes it by itself. */
public interface InputKind {
    /** Whether a file is of this kind, or stands for one that is. */
    boolean accepts(Location file) throws IOException;

    /** The extension of the file that describes the pictures and their form; empty if there is no such file. */
    String descriptionExtension();

    /** Reads a file that it {@link #accepts}. {@code like} is the original that the user named, if any. */
    PictureSequence read(Location file, @Nullable Original like, InputFiles inputs) throws IOException;
}
