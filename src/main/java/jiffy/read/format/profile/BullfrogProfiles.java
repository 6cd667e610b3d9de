package jiffy.read.format.profile;

import java.util.Set;
import jiffy.read.codec.ChunkType;
import jiffy.read.form.Profile;
import jiffy.read.form.Profile.Colours;
import jiffy.read.form.Profile.Header;
import jiffy.read.form.Profile.Layout;
import jiffy.read.form.Profile.PalettePolicy;
import jiffy.read.form.Profile.Size;
import jiffy.read.format.flic.FlicHeader;
import jiffy.vga.PixelFormat;

/** Bullfrog's animations: a header without a speed, and 6-bit values in the chunk that elsewhere holds 8. */
public final class BullfrogProfiles {
    public static final Profile ANIMATION = new Profile(
            "bullfrog",
            "Bullfrog animation",
            "flc",
            false,
            Set.of(PixelFormat.INDEXED),
            new Header(Layout.SHORT, FlicHeader.FLC, 0, 0, 0, 1000, 0),
            new Profile.Chunks(ChunkType.BYTE_RUN, ChunkType.DELTA_FLC, false, false),
            new Colours(ChunkType.COLOR_256, true, PalettePolicy.CHANGES, false, null, false),
            Size.ANY);

    private BullfrogProfiles() {}
}
