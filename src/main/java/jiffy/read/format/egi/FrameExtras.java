package jiffy.read.format.egi;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import jiffy.io.source.ReadWindow;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;
import jiffy.read.codec.ChunkType;
import jiffy.read.codec.CodecTable;
import jiffy.read.document.Annotation;
import jiffy.read.document.DocumentBuilder;
import jiffy.read.document.FrameOrigins;
import jiffy.read.document.PcmFormat;
import jiffy.read.document.SoundStream;
import jiffy.read.format.flic.CelData;
import jiffy.read.format.flic.ClipLayout;
import jiffy.read.format.flic.FlicFile;
import jiffy.read.format.flic.SoundStreamBuilder;
import jiffy.read.format.flic.SubChunks;

/** Collects what an EGI file's frames hold besides pictures: labels, strings, sound, origins and regions. */
final class FrameExtras {
    private static final int MAX_TEXT = 1024;
    private static final int MAX_LABELS = 65_536;
    private static final int WAVE_HEADER_BYTES = 14;

    private final FlicFile file;
    private final ReadWindow window;
    private final SoundStreamBuilder sound;
    private final Map<Integer, FrameOrigins.Placement> placements = new HashMap<>();
    private final Set<String> maskKinds = new TreeSet<>();
    private int labels;
    private int regionChunks;
    private long rectangles;

    FrameExtras(FlicFile file) {
        this.file = file;
        this.window = file.window();
        this.sound = new SoundStreamBuilder(file.source());
    }

    /** Adds the findings to the document. */
    void describe(ClipLayout layout, Supplier<CodecTable> codecs) throws IOException {
        SubChunks chunks = new SubChunks(window);
        BitSet clipStarts = layout.clipStarts();
        for (int frame = 0; frame < layout.frameCount(); frame++) {
            if (clipStarts.get(frame)) {
                sound.endStream();
            }
            int record = layout.recordOf(frame);
            boolean more =
                    chunks.first(file.records().offset(record), file.records().end(record));
            for (; more; more = chunks.next(SubChunks.UNKNOWN)) {
                collect(frame, chunks);
            }
        }
        DocumentBuilder builder = file.builder();
        builder.sound(sound.finish());
        if (!maskKinds.isEmpty()) {
            builder.markMasked();
            builder.fact("masks", "Masks", String.join(", ", maskKinds));
        }
        if (regionChunks > 0) {
            builder.fact(
                    "changedRegions",
                    "Changed regions",
                    Wording.count(rectangles, "rectangle") + " in " + Wording.count(regionChunks, "frame"));
        }
        Map<Integer, FrameOrigins.Overlay> overlays = Overlays.read(file, codecs);
        if (!overlays.isEmpty()) {
            builder.fact("overlays", "Overlays", Integer.toString(overlays.size()));
        }
        if (!placements.isEmpty()) {
            builder.fact("frameOrigins", "Frame origins", "in " + Wording.count(placements.size(), "frame"));
            builder.origins(new FrameOrigins(placements, overlays));
        }
    }

    private void collect(int frame, SubChunks chunk) throws IOException {
        long data = chunk.dataOffset();
        long end = data + chunk.dataLength();
        switch (chunk.type()) {
            case ChunkType.LABEL -> label(frame, true, "Label " + window.u16(data));
            case ChunkType.LABELEX -> {
                String name = text(file, data + 4, end);
                label(frame, true, name.isBlank() ? "Label " + window.u16(data) : name);
            }
            case ChunkType.USERSTRING -> label(frame, false, text(file, data, end));
            case ChunkType.WAVE -> wave(frame, chunk);
            case ChunkType.BMP_MASK -> maskKinds.add("bitmap");
            case ChunkType.MLEV_MASK -> maskKinds.add("multilevel");
            case ChunkType.RGN_MASK -> maskKinds.add("region");
            case ChunkType.REGION -> {
                regionChunks++;
                rectangles += Math.min(window.u16(data), chunk.dataLength() / 8);
            }
            case ChunkType.CEL_DATA -> {
                CelData cel = CelData.parse(window, chunk.offset(), chunk.statedSize());
                if (cel != null) {
                    placements.put(frame, new FrameOrigins.Placement(cel.x(), cel.y(), cel.overlayLabels()));
                }
            }
            default -> {}
        }
    }

    private void label(int frame, boolean isLabel, String text) {
        if (labels++ < MAX_LABELS) {
            file.builder().label(new Annotation(frame, isLabel, text));
        } else {
            file.problems().note("Only the first 65,536 labels and user strings are kept.");
        }
    }

    /** WAVE (38): u16 flags, u16 rate, u32 overlap, 6 bytes reserved, samples. */
    private void wave(int frame, SubChunks chunk) throws IOException {
        long data = chunk.dataOffset();
        int flags = window.u16(data);
        int rate = window.u16(data + 2);
        if (chunk.dataLength() < WAVE_HEADER_BYTES || rate == 0) {
            file.problems()
                    .note(frame, chunk.offset(), "A WAVE chunk is too short or has no sample rate; it is skipped.");
            return;
        }
        PcmFormat format = new PcmFormat(rate, (flags & 1) != 0 ? 16 : 8, (flags & 4) != 0 ? 2 : 1, (flags & 2) != 0);
        boolean first = (flags & 8) != 0;
        boolean last = (flags & 16) != 0;
        int length = chunk.dataLength() - WAVE_HEADER_BYTES;
        // A last byte of 0 is the chunk's padding; as an unsigned sample it would be a full-scale click.
        boolean padded = format.sampleBytes() == 1
                && length > 0
                && length % 2 == 0
                && window.u16(data + chunk.dataLength() - 2) >> 8 == 0;
        SoundStream.Block block = new SoundStream.Block(data + WAVE_HEADER_BYTES, padded ? length - 1 : length);
        sound.add(frame, format, first, block, window.u32(data + 4));
        if (last) {
            sound.endStream();
        }
    }

    /** The string stored between two offsets. */
    static String text(FlicFile file, long start, long end) throws IOException {
        return SafeText.ofStored(file.source().read(start, (int) Math.min(end - start, MAX_TEXT)));
    }
}
