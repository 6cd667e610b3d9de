package jiffy.read.format.dialect;

import jiffy.model.RefusedFileException;
import jiffy.read.document.Geometry;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Profile;
import jiffy.read.format.flic.Authorship;
import jiffy.read.format.flic.Dialect;
import jiffy.read.format.flic.FlicHeader;
import jiffy.read.format.profile.CivilizationProfiles;
import jiffy.read.format.profile.StandardProfiles;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/** The FLI and FLC of Animator and Animator Pro, and of every tool that follows them. */
public final class Autodesk extends Dialect {
    public Autodesk(FlicHeader header) {
        super(header);
    }

    @Override
    protected String name() {
        return header.magic() == FlicHeader.FLI ? "Animator FLI" : "Animator Pro FLC";
    }

    /** A FLI is always 8-bit, so a depth that means nothing is only junk. */
    @Override
    protected PixelFormat pixelFormat() throws RefusedFileException {
        return header.magic() == FlicHeader.FLI ? PixelFormat.INDEXED : super.pixelFormat();
    }

    @Override
    protected @Nullable FlicForm form(Geometry geometry) {
        if (!geometry.isIndexed() || header.magic() == FlicHeader.FLI) {
            return geometry.isIndexed() ? formOf(StandardProfiles.FLI, geometry) : null;
        }
        Profile.Size portrait = CivilizationProfiles.LEADER_HEAD.size();
        boolean leaderHead = portrait.allows(geometry.width(), geometry.height())
                && (header.frames() == portrait.usualFrames()
                        || header.authorship().creator() == Authorship.FIRAXIS);
        return formOf(leaderHead ? CivilizationProfiles.LEADER_HEAD : StandardProfiles.FLC, geometry);
    }
}
