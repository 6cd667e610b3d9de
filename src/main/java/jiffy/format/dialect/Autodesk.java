package jiffy.format.dialect;

import jiffy.format.flic.Dialect;
import jiffy.format.flic.FlicHeader;

/** The FLI and FLC of Animator and Animator Pro, and of every tool that follows them. */
public final class Autodesk extends Dialect {
    public Autodesk(FlicHeader header) {
        super(header);
    }

    @Override
    protected String name() {
        return header.magic() == FlicHeader.FLI ? "Animator FLI" : "Animator Pro FLC";
    }
}
