package jiffy.format.dialect;

import jiffy.document.FlicForm;
import jiffy.document.Geometry;
import jiffy.format.flic.Authorship;
import jiffy.format.flic.Dialect;
import jiffy.format.flic.FlicHeader;
import jiffy.model.RefusedFileException;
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
            return geometry.isIndexed() ? formOf(FlicForm.Variant.FLI, geometry, "") : null;
        }
        boolean leaderHead = geometry.width() == 200
                && geometry.height() == 240
                && (header.frames() == 121 || header.authorship().creator() == Authorship.FIRAXIS);
        return formOf(leaderHead ? FlicForm.Variant.CIVILIZATION_III_LEADER_HEAD : FlicForm.Variant.FLC, geometry, "");
    }
}
