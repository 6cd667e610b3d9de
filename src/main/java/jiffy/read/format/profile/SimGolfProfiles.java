package jiffy.read.format.profile;

import java.util.List;
import java.util.Set;
import jiffy.read.codec.ChunkType;
import jiffy.read.form.GameColours;
import jiffy.read.form.GameColours.Reserved;
import jiffy.read.form.GameColours.Role;
import jiffy.read.form.Profile;
import jiffy.read.form.Profile.Colours;
import jiffy.read.form.Profile.Header;
import jiffy.read.form.Profile.Layout;
import jiffy.read.form.Profile.PalettePolicy;
import jiffy.read.form.Profile.Size;
import jiffy.read.format.flic.Authorship;
import jiffy.read.format.flic.FlicHeader;
import jiffy.vga.PixelFormat;

/** SimGolf's sprites, each of which may have its shadow in a second file. */
public final class SimGolfProfiles {
    /** What a shadow's file name adds to its sprite's. */
    public static final String SHADOW_SUFFIX = "Shadow";

    /** Nothing but shadow, which thins from 248 to 251. */
    private static final GameColours SHADOW_COLOURS = new GameColours(
            248, 254, List.of(new Reserved(Role.SHADOW, 248, 254, 0x000000, 128, -32), Reserved.BACKGROUND), null);

    public static final Profile SHADOW = of("simgolf_shadow", "SimGolf shadow", SHADOW_COLOURS);

    public static final Profile SPRITE = of(
            "simgolf_sprite",
            "SimGolf sprite",
            new GameColours(
                    0,
                    254,
                    List.of(Reserved.BACKGROUND),
                    new GameColours.ShadowFile(SHADOW_SUFFIX + ".flc", SHADOW_COLOURS)));

    private SimGolfProfiles() {}

    private static Profile of(String id, String description, GameColours colours) {
        return new Profile(
                id,
                description,
                "flc",
                false,
                Set.of(PixelFormat.INDEXED),
                new Header(Layout.SPRITE, FlicHeader.FLC, 0, 0, Authorship.FIRAXIS, 1000, 0),
                new Profile.Chunks(ChunkType.BYTE_RUN, ChunkType.DELTA_FLC, true, false),
                new Colours(ChunkType.COLOR_256, false, PalettePolicy.WHOLE, true, colours, false),
                Size.ANY);
    }
}
