package jiffy.write.colour;

import java.util.Arrays;
import jiffy.vga.Palettes;

/** Up to 256 distinct colours, numbered in the order in which they were added. */
public final class ColourTable {
    public static final int ABSENT = -1;

    private static final int SLOT_BITS = 10;

    private final int[] colours = new int[Palettes.SIZE];

    /** Open addressing, as this is asked once a pixel and a map would box. Holds an index plus one. */
    private final short[] slots = new short[1 << SLOT_BITS];

    private int size;

    public int size() {
        return size;
    }

    public int[] colours() {
        return Arrays.copyOf(colours, size);
    }

    public int indexOf(int colour) {
        return slots[slotOf(colour)] - 1;
    }

    /** The colour's index, adding it if it is new; {@link #ABSENT} if there is no room. */
    public int add(int colour) {
        int slot = slotOf(colour);
        if (slots[slot] == 0 && size < colours.length) {
            colours[size++] = colour;
            slots[slot] = (short) size;
        }
        return slots[slot] - 1;
    }

    private int slotOf(int colour) {
        int slot = (colour * 0x9E3779B1) >>> (32 - SLOT_BITS);
        while (slots[slot] != 0 && colours[slots[slot] - 1] != colour) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
