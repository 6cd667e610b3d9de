package jiffy.read.codec;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The numbers and customary names of chunks. */
public final class ChunkType {
    public static final int HEADER_BYTES = 6;
    public static final int FRAME_HEADER_BYTES = 16;

    public static final int WORD_RUN = 1;
    public static final int CEL_DATA = 3;
    public static final int COLOR_256 = 4;
    public static final int DELTA_FLC = 7;
    public static final int SKIP_RUN = 10;
    public static final int COLOR_64 = 11;
    public static final int DELTA_FLI = 12;
    public static final int BLACK = 13;
    public static final int INITIAL_COLORS = 14;
    public static final int BYTE_RUN = 15;
    public static final int COPY = 16;
    public static final int PSTAMP = 18;
    public static final int DTA_BRUN = 25;
    public static final int DTA_COPY = 26;
    public static final int DTA_LC = 27;
    public static final int LABEL = 31;
    public static final int BMP_MASK = 32;
    public static final int MLEV_MASK = 33;
    public static final int SEGMENT = 34;
    public static final int KEY_IMAGE = 35;
    public static final int KEY_PAL = 36;
    public static final int REGION = 37;
    public static final int WAVE = 38;
    public static final int USERSTRING = 39;
    public static final int RGN_MASK = 40;
    public static final int LABELEX = 41;
    public static final int SHIFT = 42;
    public static final int PATHMAP = 43;
    public static final int OLD_PREFIX = 0x00A1;
    public static final int SOUND = 0xAAAA;
    public static final int PREFIX = 0xF100;
    public static final int SCRIPT = 0xF1E0;
    public static final int FRAME = 0xF1FA;
    public static final int SEGMENT_TABLE = 0xF1FB;
    public static final int HUFFMAN_TABLE = 0xF1FC;
    public static final int OTHER_FRAME = 0xF5FA;

    private ChunkType() {}

    public static boolean isFrame(int type) {
        return type == FRAME || type == OTHER_FRAME;
    }

    /** Whether such a chunk holds pixels, so that decoding it uses up all its data. */
    public static boolean isPicture(int type) {
        return switch (type) {
            case WORD_RUN, DELTA_FLC, SKIP_RUN, DELTA_FLI, BYTE_RUN, COPY, DTA_BRUN, DTA_COPY, DTA_LC, KEY_IMAGE ->
                true;
            default -> false;
        };
    }

    public static boolean isPrefix(int type) {
        return type == PREFIX || type == OLD_PREFIX;
    }

    /** Whether the format's descriptions, or a known program, put this type at the top level of a file. */
    public static boolean isTopLevel(int type) {
        return switch (type) {
            case OLD_PREFIX, SOUND, PREFIX, SCRIPT, FRAME, SEGMENT_TABLE, HUFFMAN_TABLE, OTHER_FRAME -> true;
            default -> false;
        };
    }

    /** Whether the format's descriptions, or a known program, put this type inside another chunk. */
    public static boolean isNested(int type) {
        return !isTopLevel(type) && name(type) != null;
    }

    public static String nameOf(int type) {
        String name = name(type);
        if (name != null) {
            return name;
        }
        return type < 256
                ? "type " + type
                : "type 0x" + Integer.toHexString(type).toUpperCase(Locale.ROOT);
    }

    private static @Nullable String name(int type) {
        return switch (type) {
            case WORD_RUN -> "WORD_RUN";
            case CEL_DATA -> "CEL_DATA";
            case COLOR_256 -> "COLOR_256";
            case DELTA_FLC -> "DELTA_FLC";
            case SKIP_RUN -> "SKIP_RUN";
            case COLOR_64 -> "COLOR_64";
            case DELTA_FLI -> "DELTA_FLI";
            case BLACK -> "BLACK";
            case INITIAL_COLORS -> "START_COLORS";
            case BYTE_RUN -> "BYTE_RUN";
            case COPY -> "COPY";
            case PSTAMP -> "PSTAMP";
            case DTA_BRUN -> "DTA_BRUN";
            case DTA_COPY -> "DTA_COPY";
            case DTA_LC -> "DTA_LC";
            case LABEL -> "LABEL";
            case BMP_MASK -> "BMP_MASK";
            case MLEV_MASK -> "MLEV_MASK";
            case SEGMENT -> "SEGMENT";
            case KEY_IMAGE -> "KEY_IMAGE";
            case KEY_PAL -> "KEY_PAL";
            case REGION -> "REGION";
            case WAVE -> "WAVE";
            case USERSTRING -> "USERSTRING";
            case RGN_MASK -> "RGN_MASK";
            case LABELEX -> "LABELEX";
            case SHIFT -> "SHIFT";
            case PATHMAP -> "PATHMAP";
            case PREFIX, OLD_PREFIX -> "PREFIX";
            case SOUND -> "SOUND";
            case SCRIPT -> "SCRIPT";
            case FRAME, OTHER_FRAME -> "FRAME";
            case SEGMENT_TABLE -> "SEGMENT_TABLE";
            case HUFFMAN_TABLE -> "HUFFMAN_TABLE";
            default -> null;
        };
    }
}
