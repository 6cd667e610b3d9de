package jiffy.read.format.profile;

import java.util.List;
import java.util.Set;
import jiffy.model.PixelShape;
import jiffy.read.codec.ChunkType;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Profile;
import jiffy.read.form.Profile.Colours;
import jiffy.read.form.Profile.Header;
import jiffy.read.form.Profile.Layout;
import jiffy.read.form.Profile.PalettePolicy;
import jiffy.read.form.Profile.Size;
import jiffy.read.format.flic.FlicHeader;
import jiffy.vga.PixelFormat;

/** The kinds of FLIC that players read, and that a target's extension can ask for. */
public final class StandardProfiles {
    private static final int FLI_WIDTH = 320;
    private static final int FLI_HEIGHT = 200;

    public static final Profile FLC = new Profile(
            "flc",
            "FLC",
            "flc",
            true,
            Set.of(PixelFormat.INDEXED),
            new Header(Layout.FLC, FlicHeader.FLC, 0, Header.FINISHED, 0, 1000, 0),
            new Profile.Chunks(ChunkType.BYTE_RUN, ChunkType.DELTA_FLC, false, false),
            Colours.PLAIN,
            Size.ANY);

    /** Animator cannot load a chunk that is larger than its screen, so noise is copied. Every reader takes that. */
    public static final Profile FLI = new Profile(
            "fli",
            "FLI",
            "fli",
            true,
            Set.of(PixelFormat.INDEXED),
            new Header(Layout.FLI, FlicHeader.FLI, 0, Header.FINISHED, 0, 70, 0),
            new Profile.Chunks(ChunkType.BYTE_RUN, ChunkType.DELTA_FLI, false, true),
            new Colours(ChunkType.COLOR_64, true, PalettePolicy.CHANGES, false, null, false),
            new Size(FLI_WIDTH, FLI_HEIGHT, 0, List.of()));

    /** Dave's Targa Animator's FLB, FLH and FLT, which have no palette. */
    public static final Profile DTA = new Profile(
            "dta",
            "FLH",
            "flh",
            true,
            Set.of(PixelFormat.MONO, PixelFormat.RGB555, PixelFormat.RGB565, PixelFormat.BGR888),
            new Header(Layout.FLC, FlicHeader.DTA, 0, Header.FINISHED, 0, 1000, 0),
            new Profile.Chunks(ChunkType.DTA_BRUN, ChunkType.DTA_LC, false, false),
            Colours.PLAIN,
            Size.ANY);

    private StandardProfiles() {}

    /** The standard form that has a pixel format. */
    public static FlicForm formFor(PixelFormat format, PixelShape shape) {
        return FlicForm.plain(format == PixelFormat.INDEXED ? FLC : DTA, format, shape);
    }

    /** The form that an extension asks for; a FLC for any that names none. */
    public static FlicForm formFor(String extension, PixelShape shape) {
        return switch (extension) {
            case "fli" -> FlicForm.plain(FLI, PixelFormat.INDEXED, shape);
            case "flh" -> formFor(PixelFormat.RGB565, shape);
            case "flt" -> formFor(PixelFormat.BGR888, shape);
            default -> formFor(PixelFormat.INDEXED, shape);
        };
    }
}
