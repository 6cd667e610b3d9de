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

/** Civilization III's files. Its loader is closed, so these follow what all the units in circulation have. */
public final class CivilizationProfiles {
    /** Smoke thickens from 224 to 239. Shadow thins from 240, until at 255 it is the background. */
    private static final GameColours UNIT_COLOURS = new GameColours(
            64,
            223,
            List.of(
                    Reserved.opaque(Role.CIVILISATION, 0, 63),
                    new Reserved(Role.SMOKE, 224, 239, 0xFFFFFF, 0, 17),
                    new Reserved(Role.SHADOW, 240, 254, 0x000000, 240, -16),
                    Reserved.BACKGROUND),
            null);

    /** Every frame of the game's own units states a delay of 1, which the game ignores. */
    public static final Profile UNIT = new Profile(
            "civilization_iii_unit",
            "Civilization III unit",
            "flc",
            false,
            Set.of(PixelFormat.INDEXED),
            new Header(Layout.SPRITE, FlicHeader.FLC, 0, 0, Authorship.FIRAXIS, 1000, 1),
            new Profile.Chunks(ChunkType.BYTE_RUN, ChunkType.DELTA_FLC, true, false),
            new Colours(ChunkType.COLOR_256, false, PalettePolicy.FIRST_ONLY, true, UNIT_COLOURS, false),
            new Size(0, 0, 0, List.of(8, 1)));

    /** The portrait of a civilisation's leader. */
    public static final Profile LEADER_HEAD = new Profile(
            "civilization_iii_leader_head",
            "Civilization III leader head",
            "flc",
            false,
            Set.of(PixelFormat.INDEXED),
            new Header(Layout.FLC, FlicHeader.FLC, 0, Header.FINISHED, Authorship.FIRAXIS, 1000, 0),
            new Profile.Chunks(ChunkType.COPY, ChunkType.DELTA_FLC, true, false),
            new Colours(ChunkType.COLOR_256, false, PalettePolicy.FIRST_ONLY, false, null, false),
            new Size(200, 240, 121, List.of()));

    private CivilizationProfiles() {}
}
