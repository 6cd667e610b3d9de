package jiffy.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import jiffy.files.location.Location;
import jiffy.io.source.ByteSource;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.IndexScope;
import jiffy.read.document.Kind;
import jiffy.read.format.Formats;
import jiffy.read.picture.PictureFile;
import jiffy.vga.Framebuffer;

/** A palette that is read from a palette file or a picture, to be applied to another file. */
public final class ExternalPalette {

    private final Location location;
    private final int[] colours;
    private final List<String> notes;

    private ExternalPalette(Location location, int[] colours, List<String> notes) {
        this.location = location;
        this.colours = colours;
        this.notes = notes;
    }

    public static ExternalPalette read(Location location) throws IOException {
        try (ByteSource source = location.open()) {
            if (!Formats.canRead(source, location.name())) {
                return new ExternalPalette(location, ofPicture(source), List.of());
            }
        }
        try (Animation file = Animation.open(location, IndexScope.WHOLE_FILE)) {
            Document document = file.document();
            if (!document.geometry().isIndexed()) {
                throw new RefusedFileException("This file has no palette.");
            }
            if (document.kind() == Kind.PALETTE && document.problems().isDamaged()) {
                throw new RefusedFileException(
                        document.problems().warnings().get(0).sentence());
            }
            return new ExternalPalette(
                    location,
                    Arrays.copyOf(file.firstFrame().palette(), document.extras().paletteEntries()),
                    document.kind() == Kind.PALETTE ? document.extras().playbackNotes() : List.of());
        }
    }

    private static int[] ofPicture(ByteSource source) throws IOException {
        String refusal = "This is not a palette that Jiffy reads: COL, PAL, GPL, ACT, Lospec's .hex, Paint.NET's .txt,"
                + " Fractint's .map, or an indexed PNG, PCX, GIF or BMP.";
        return PictureFile.open(source, refusal)
                .palette()
                .orElseThrow(() -> new RefusedFileException("This picture is not indexed, so it has no palette."));
    }

    public Location location() {
        return location;
    }

    /** What was assumed in reading it. */
    public List<String> notes() {
        return notes;
    }

    public int size() {
        return colours.length;
    }

    /** The colour of an entry, or black if there are not so many. */
    public int colour(int entry) {
        return entry < colours.length ? colours[entry] : Framebuffer.OPAQUE;
    }

    /** Replaces as many entries as it has colours, up to a limit. */
    public void applyTo(int[] palette, int maxEntries) {
        System.arraycopy(colours, 0, palette, 0, Math.min(colours.length, maxEntries));
    }
}
