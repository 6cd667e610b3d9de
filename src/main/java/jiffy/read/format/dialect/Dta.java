package jiffy.read.format.dialect;

import jiffy.model.RefusedFileException;
import jiffy.read.document.Geometry;
import jiffy.read.form.FlicForm;
import jiffy.read.format.flic.ClipLayout;
import jiffy.read.format.flic.Dialect;
import jiffy.read.format.flic.FlicFile;
import jiffy.read.format.flic.FlicHeader;
import jiffy.read.format.profile.RockRaidersProfiles;
import jiffy.read.format.profile.StandardProfiles;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/** Dave's Targa Animator: FLB, FLH and FLT, whose chunks 25 to 27 count pixels. */
public final class Dta extends Dialect {
    public Dta(FlicHeader header) {
        super(header);
    }

    public static boolean matches(FlicHeader header) {
        return header.magic() == FlicHeader.DTA || header.magic() == FlicHeader.DTA_555;
    }

    @Override
    protected String name() {
        return header.magic() == FlicHeader.DTA_555
                ? "DTA FLH, as in LEGO Rock Raiders"
                : switch (header.depth()) {
                    case 1 -> "DTA FLB";
                    case 15, 16 -> "DTA FLH";
                    case 24 -> "DTA FLT";
                    default -> "DTA";
                };
    }

    @Override
    protected PixelFormat pixelFormat() throws RefusedFileException {
        return header.magic() == FlicHeader.DTA_555 && header.depth() == 16 ? PixelFormat.RGB555 : super.pixelFormat();
    }

    @Override
    protected void describe(FlicFile file, ClipLayout layout) {
        if (header.magic() == FlicHeader.DTA_555 && !file.geometry().isIndexed()) {
            file.builder().transparentColour(0);
        }
    }

    @Override
    protected @Nullable FlicForm form(Geometry geometry) {
        boolean rockRaiders = header.magic() == FlicHeader.DTA_555 && geometry.format() == PixelFormat.RGB555;
        return geometry.isIndexed()
                ? null
                : formOf(rockRaiders ? RockRaidersProfiles.ANIMATION : StandardProfiles.DTA, geometry);
    }
}
