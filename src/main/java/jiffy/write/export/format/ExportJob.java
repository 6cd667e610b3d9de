package jiffy.write.export.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.engine.Cycling;
import jiffy.engine.ExternalPalette;
import jiffy.io.Progress;
import jiffy.io.text.FileNames;
import jiffy.read.document.Document;
import jiffy.read.document.FrameRange;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportSource;
import jiffy.write.export.frames.ExportTiming;
import jiffy.write.export.frames.SoundTrack;

/**
 * What a {@link FormatWriter} is asked for: some frames of a file, under one name.
 *
 * @param target the name that the user gave, from which a writer of several files derives theirs
 */
public record ExportJob(Animation animation, ExportOptions options, Path target) {

    public Document document() {
        return animation.document();
    }

    public FrameRange span() {
        return options.span(document());
    }

    public ExportTiming timing() {
        return options.timing();
    }

    /** The frames as the options shape them. */
    public ExportSource frames(Progress progress) throws IOException {
        return new ExportSource(animation, options, progress);
    }

    /** The target with another ending in place of its extension. */
    public Path sibling(String ending) throws IOException {
        return target.resolveSibling(FileNames.path(FileNames.stem(FileNames.name(target)) + ending));
    }

    public boolean hasSound() {
        return SoundTrack.hasSound(document(), span());
    }

    public boolean spansClips() {
        return !animation.timeline().isWithinOneClip(span());
    }

    /** Whether an applied palette replaces entries that the file cycles or fades. It plays the frames through. */
    boolean stopsPaletteChanges() throws IOException {
        ExternalPalette applied = options.overrides().replacement();
        return applied != null
                && IntStream.range(0, applied.size()).anyMatch(Cycling.of(animation, span(), done -> {})::changes);
    }
}
