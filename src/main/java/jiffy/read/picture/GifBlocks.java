package jiffy.read.picture;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import jiffy.io.source.ReadWindow;
import jiffy.read.document.Limits;

/**
 * The list of a GIF's frames. The JDK's reader is not used: it misplaces the rows of low interlaced frames, and fails on
 * files that every browser shows.
 *
 * <pre>
 * GIF8?a, u16 width, height, u8 flags, 2 bytes, perhaps colours; then blocks until a semicolon:
 * !, u8 kind, data; the kind 0xF9 has u8 flags, u16 hundredths of a second and u8 transparent index for the next frame
 * a comma, u16 left, top, width, height, u8 flags, perhaps colours, u8 code size, data
 * Data is a chain of parts, each after its u8 length, up to an empty one.
 * </pre>
 */
final class GifBlocks {
    private static final int CONTROL = 0xF9;
    private static final int HAS_TABLE = 0x80;

    private final ReadWindow window;
    private final List<Frame> frames = new ArrayList<>();
    private long at = 13;
    private boolean complete;

    /** What happens to a frame's area before the next is drawn. */
    enum Disposal {
        KEEP,
        CLEAR,
        RESTORE
    }

    /** The colours in a stretch of the file. */
    record Table(long offset, int count) {}

    /**
     * @param transparentIndex -1 where there is none
     * @param data the offset of its code size
     */
    record Frame(
            Rectangle area,
            Table table,
            boolean interlaced,
            int transparentIndex,
            Disposal disposal,
            int hundredths,
            long data) {}

    GifBlocks(ReadWindow window) throws IOException {
        this.window = window;
        Table global = table(u8(10));
        long control = 0;
        while (at < window.length() && !complete && frames.size() <= Limits.MAX_FRAMES) {
            int block = u8(at++);
            if (block == '!') {
                control = u8(at++) == CONTROL ? at : control;
                skipData();
            } else if (block == ',') {
                frames.add(frame(global, control));
                control = 0;
            } else if (block != 0 && block != ';') {
                break;
            }
            complete = block == ';';
        }
    }

    List<Frame> frames() {
        return frames;
    }

    /** Whether the blocks lead to the file's closing mark. */
    boolean isComplete() {
        return complete;
    }

    private Frame frame(Table global, long control) throws IOException {
        Rectangle area = new Rectangle(window.u16(at), window.u16(at + 2), window.u16(at + 4), window.u16(at + 6));
        int flags = u8(at + 8);
        at += 9;
        Table table = (flags & HAS_TABLE) == 0 ? global : table(flags);
        long data = at++;
        skipData();
        int options = control == 0 ? 0 : u8(control + 1);
        Disposal disposal = switch (options >> 2 & 7) {
            case 2 -> Disposal.CLEAR;
            case 3, 4 -> Disposal.RESTORE; // Early documents numbered it 4, so browsers take both.
            default -> Disposal.KEEP;
        };
        int transparentIndex = (options & 1) == 0 ? -1 : u8(control + 4);
        int hundredths = control == 0 ? 0 : window.u16(control + 2);
        return new Frame(area, table, (flags & 0x40) != 0, transparentIndex, disposal, hundredths, data);
    }

    private Table table(int flags) {
        Table table = new Table(at, (flags & HAS_TABLE) == 0 ? 0 : 2 << (flags & 7));
        at += 3L * table.count();
        return table;
    }

    private void skipData() throws IOException {
        for (int length = u8(at++); length > 0; length = u8(at++)) {
            at += length;
        }
    }

    /** 0 past the file's end. */
    private int u8(long offset) throws IOException {
        if (offset >= window.length()) {
            return 0;
        }
        int place = window.load(offset, 1);
        return window.bytes()[place] & 0xFF;
    }
}
