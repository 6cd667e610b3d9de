package jiffy.read.format.flic;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.BitSet;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.Delay;
import jiffy.read.codec.ChunkType;
import jiffy.read.document.Geometry;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Habits;
import jiffy.read.form.Profile;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/** Finds a FLIC's form, by looking at the chunks of all its frames for its habits. */
record FormScan(
        ByteSource source,
        RecordIndex records,
        Dialect dialect,
        Geometry geometry,
        @Nullable CelData cel) implements FlicForm.Reader {

    /** A count of packets, then one packet: no skip, a count of 0 for 256, and the colours. */
    private static final int WHOLE_PALETTE_BYTES = 4 + 3 * Palettes.SIZE;

    @Override
    public FlicForm read() throws IOException {
        FlicForm form = requireNonNull(dialect.form(geometry));
        ReadWindow window = new ReadWindow(source, FlicReader.READ_AHEAD);
        SubChunks chunks = new SubChunks(window);
        BitSet types = new BitSet();
        boolean wholePalettes = true;
        boolean ownDelays = false;
        for (int record = 0; record < records.count(); record++) {
            ownDelays |= records.delayMillis(record) > 0;
            boolean more = chunks.first(records.offset(record), records.end(record));
            for (; more; more = chunks.next(SubChunks.UNKNOWN)) {
                types.set(chunks.type());
                if (chunks.type() == ChunkType.COLOR_256 || chunks.type() == ChunkType.COLOR_64) {
                    wholePalettes &= window.u32(chunks.dataOffset()) == 1 || chunks.dataLength() > WHOLE_PALETTE_BYTES;
                }
            }
        }
        Profile profile = form.profile();
        Delay speed = dialect.header.speed();
        long ticks = speed.numerator() * profile.header().ticksPerSecond() / speed.denominator();
        String name = dialect.storedName();
        Habits habits = new Habits(
                profile.isSprite() || ticks > 0,
                ownDelays && !profile.isSprite() ? ticks : 0,
                "",
                deltaAmong(types, form, name),
                wholePalettes && geometry.isIndexed(),
                cel == null
                        ? null
                        : new Habits.Cel(
                                cel.x(), cel.y(), cel.stretchX(), cel.stretchY(), cel.rotation(), cel.transparent()));
        return form.withHabits(habits.withStoredName(name));
    }

    private static int deltaAmong(BitSet types, FlicForm form, String storedName) {
        boolean open =
                form.format() == PixelFormat.INDEXED && !form.profile().chunks().deltasOnly();
        if (!open || types.get(ChunkType.DELTA_FLI) == types.get(ChunkType.DELTA_FLC)) {
            return Habits.defaultDelta(form.profile(), storedName);
        }
        return types.get(ChunkType.DELTA_FLI) ? ChunkType.DELTA_FLI : ChunkType.DELTA_FLC;
    }
}
