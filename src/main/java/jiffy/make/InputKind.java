package jiffy.make;

import java.io.IOException;
import jiffy.location.Location;
import org.jspecify.annotations.Nullable;

/** A kind of file that describes a whole animation, so that {@code make} takes it by itself. */
public interface InputKind {
    /** Whether a file is of this kind, or stands for one that is. */
    boolean accepts(Location file) throws IOException;

    /** Whether a file's name alone says that it is of this kind, and may record the form that it came from. */
    boolean recordsForm(Location file);

    /** @param like the original that the user named */
    PictureSequence read(Location file, @Nullable Original like, InputFiles inputs) throws IOException;
}
