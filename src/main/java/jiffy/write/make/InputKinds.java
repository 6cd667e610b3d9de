package jiffy.write.make;

import java.io.IOException;
import java.util.List;
import jiffy.files.disk.DiskFolder;
import jiffy.files.location.Location;
import jiffy.write.make.input.GifFrames;
import jiffy.write.make.input.InputFiles;
import jiffy.write.make.input.InputKind;
import jiffy.write.make.input.Original;
import jiffy.write.make.input.PictureSequence;
import jiffy.write.make.input.StillPictures;
import jiffy.write.make.input.Storyboard;
import jiffy.write.sheet.SheetFrames;
import org.jspecify.annotations.Nullable;

/** Chooses the reader for what {@code make} is given. Whatever is of none of these kinds is a picture for a frame. */
public final class InputKinds {
    private static final List<InputKind> KINDS = List.of(new SheetFrames(), new Storyboard(), new GifFrames());

    private InputKinds() {}

    /** Whether a file may say what form it came from, so that the target's extension need not. */
    public static boolean recordsForm(Location source) {
        return KINDS.stream().anyMatch(kind -> kind.recordsForm(source));
    }

    static PictureSequence open(List<Location> sources, @Nullable Original like, InputFiles inputs) throws IOException {
        Location first = sources.get(0);
        if (sources.size() == 1 && DiskFolder.at(first).isEmpty()) {
            for (InputKind kind : KINDS) {
                if (inputs.withFileName(first, () -> kind.accepts(first))) {
                    return kind.read(first, like, inputs);
                }
            }
        }
        for (Location source : sources) {
            if (recordsForm(source) && DiskFolder.at(source).isEmpty()) {
                throw new IOException(
                        source.displayName() + " describes a whole animation, so it must be the only input.");
            }
        }
        return StillPictures.of(sources, inputs);
    }
}
