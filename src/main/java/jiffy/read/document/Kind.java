package jiffy.read.document;

import java.util.Locale;

/** What a file holds. */
public enum Kind {
    ANIMATION,
    PICTURE,
    MASK,
    PALETTE,
    POLYGON,
    TWEEN,
    OPTICS,
    /** The list of a Civilization III unit's actions. */
    UNIT;

    /** The kind in lower case, as people and programs are told it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
