package jiffy.format.profile;

import java.util.Set;
import jiffy.codec.ChunkType;
import jiffy.document.Profile;
import jiffy.document.Profile.Colours;
import jiffy.document.Profile.Header;
import jiffy.document.Profile.Layout;
import jiffy.document.Profile.PalettePolicy;
import jiffy.document.Profile.Size;
import jiffy.format.flic.FlicHeader;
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
