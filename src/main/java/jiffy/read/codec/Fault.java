package jiffy.read.codec;

/** What can be wrong inside a frame. Constants rather than messages, so that reporting one allocates nothing. */
public enum Fault {
    RAN_OUT(true, "runs out of data before its end"),
    BAD_OPCODE(true, "holds a line code that the format does not define"),
    BAD_BLOCK(true, "holds a compressed block that cannot be unpacked"),
    WRONG_LENGTH(true, "unpacks to data that does not fill the frame exactly"),
    BAD_SHIFT(true, "shifts in a row from outside the picture"),
    CHUNKS_LOST(true, "is followed by bytes that are no chunk, so the rest of the frame is lost"),
    TOO_MUCH_WORK(true, "redraws the picture more often than any real frame does, so the rest is skipped"),
    FAR_PAST_ROW(true, "writes far past the end of a row, so its data is corrupt"),
    ENDS_ELSEWHERE(true, "decodes to a length far from its size, so its data is corrupt"),
    CHUNKS_UNCOUNTED(true, "holds data but counts no chunks, so its picture is lost"),
    PAST_ROW(false, "writes past the end of a row; the excess is clipped"),
    PAST_BOTTOM(false, "writes below the picture; the excess is clipped"),
    PAST_PALETTE(false, "sets colours past entry 255; they wrap round as on a VGA"),
    PADDED_ROWS(false, "pads its rows to four bytes"),
    WRONG_SIZE(false, "states a size that is not its real one"),
    CHUNKS_OVERCOUNTED(false, "counts more chunks than it holds"),
    UNKNOWN_TYPE(false, "means nothing in this kind of file and is skipped");

    private final boolean damage;
    private final String predicate;

    Fault(boolean damage, String predicate) {
        this.damage = damage;
        this.predicate = predicate;
    }

    /** Whether part of the frame is lost. */
    public boolean isDamage() {
        return damage;
    }

    /** The fault as a sentence about a chunk. */
    public String sentence(int chunkType) {
        return "A " + ChunkType.nameOf(chunkType) + " chunk " + predicate + ".";
    }
}
