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

/** LEGO Rock Raiders' animations: 15 bits a pixel under a header that says 16, with black left undrawn. */
public final class RockRaidersProfiles {
    public static final Profile ANIMATION = new Profile(
            "rock_raiders",
            "LEGO Rock Raiders FLH",
            "flh",
            false,
            Set.of(PixelFormat.RGB555),
            new Header(Layout.FLC, FlicHeader.DTA_555, 16, 0, 0, 1000, 0),
            new Profile.Chunks(ChunkType.DTA_BRUN, ChunkType.DTA_LC, true, false),
            new Colours(ChunkType.COLOR_256, false, PalettePolicy.CHANGES, false, null, true),
            Size.ANY);

    private RockRaidersProfiles() {}
}
