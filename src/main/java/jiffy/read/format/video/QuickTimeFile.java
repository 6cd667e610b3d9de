package jiffy.read.format.video;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;
import jiffy.vga.Palettes;
import jiffy.vga.PixelFormat;

/**
 * A QuickTime film whose sample description has the format {@code flic}. All numbers are big-endian.
 *
 * <pre>
 * atom: u32 size (1: a u64 follows the name; 0: to the end), 4 letters, data. Tables begin with u32 version, u32 count
 * stsd: the entry has its format at 4, width at 32, height at 34, depth at 82, and at 84 the id 0 if colours follow
 * stts: u32 samples, u32 duration each    stsc: u32 first chunk, u32 samples in each, u32 unused
 * stsz: u32 size of all or 0, u32 count, sizes    stco, co64: each chunk's offset
 * elst: the edits, each a length in the film's ticks, a start in the track's, and a rate in 1/65,536
 * </pre>
 */
final class QuickTimeFile {
    private static final int MAX_ATOMS = 4096;
    private static final int MAX_DESCRIPTION_BYTES = 4096;
    private static final Set<String> FIRST_ATOMS = Set.of("ftyp", "moov", "mdat", "wide", "free", "skip", "pnot");
    private static final Set<String> PARENTS = Set.of("moov", "trak", "edts", "mdia", "minf", "stbl");

    private final ByteSource source;
    private final ReadWindow window;
    private final Atoms file;
    private final FlicTrack track = new FlicTrack("QuickTime");

    /** Where the data of each of the FLIC track's atoms starts. */
    private Map<String, Long> atoms = Map.of();

    private long filmHeader;

    QuickTimeFile(ByteSource source) {
        this.source = source;
        this.window = new ReadWindow(source, 4096);
        file = new Atoms(window);
    }

    static boolean isQuickTime(byte[] head) {
        return FIRST_ATOMS.contains(new String(head, 4, 4, ISO_8859_1));
    }

    boolean findTrack() throws IOException {
        Map<String, Long> current = new HashMap<>();
        long at = 0;
        for (int left = MAX_ATOMS; left > 0 && at + 8 <= source.length(); left--) {
            String name = window.tag(at + 4);

            current = name.equals("trak") ? new HashMap<>() : current;
            current.putIfAbsent(name, at + 8);
            filmHeader = name.equals("mvhd") ? at + 8 : filmHeader;
            if (name.equals("stsd") && window.tag(at + 20).equals("flic") && atoms.isEmpty()) {
                atoms = current;
            } else if (name.equals("smhd")) {
                track.notes.add("Sound in QuickTime is not read, so it is left out.");
            }
            at = PARENTS.contains(name) ? at + 8 : file.after(at);
        }
        return !atoms.isEmpty();
    }

    FlicTrack read() throws IOException {
        findTrack();
        long entry = atom("stsd") + 8;
        track.width = file.u16(entry + 32);
        track.height = file.u16(entry + 34);
        track.format = file.u16(entry + 82) == 24
                ? PixelFormat.BGR888
                : file.u16(entry + 82) == 16 ? PixelFormat.RGB555 : PixelFormat.INDEXED;
        if (file.u16(entry + 84) == 0 && file.u32(entry) >= 102 && track.format == PixelFormat.INDEXED) {
            int[] palette = Palettes.mode13h();
            for (int i = 0; i <= Math.min(file.u16(entry + 92), Palettes.SIZE - 1); i++) {
                long colour = entry + 94 + 8L * i;
                palette[i] =
                        Palettes.rgb(file.u16(colour + 2) >> 8, file.u16(colour + 4) >> 8, file.u16(colour + 6) >> 8);
            }
            track.palette = palette;
        }
        // FFmpeg calls every track 24-bit, and keeps the FLIC's own header in an atom of the description.
        long end = entry + Math.min(file.u32(entry), MAX_DESCRIPTION_BYTES);
        for (long at = entry + 90; at + 4 < end; at++) {
            if (window.tag(at).equals("glbl")) {
                track.format = PixelFormat.INDEXED;
                track.readExtraBytes(window, at + 4, file.u32(at - 4) - 8);
            }
        }
        readSamples();
        Long header = atoms.get("tkhd");
        if (header != null) {
            long id = file.u32(header + (file.isWide(header) ? 20 : 12));
            new QuickTimeFragments(file, track, id, ticksPerSecond(atom("mdhd"))).read();
        }
        if (isEdited()) {
            track.notes.add(
                    "The film has an edit list, which is not followed: every stored frame is shown once, in order.");
        }
        return track;
    }

    /** Whether an edit list does more than play the whole track once, which is what most writers put there. */
    private boolean isEdited() throws IOException {
        Long list = atoms.get("elst");
        if (list == null || file.u32(list + 4) == 0) {
            return false;
        }
        boolean wide = file.isWide(list);
        long ticks = wide ? file.u64(list + 8) : file.u32(list + 8);
        long start = wide ? file.u64(list + 16) : file.u32(list + 12);
        boolean usualRate = file.u32(list + (wide ? 24 : 16)) == 1 << 16;
        double lastFrameStarts = track.delays.stream()
                .limit(Math.max(0, track.delays.size() - 1))
                .mapToDouble(Delay::seconds)
                .sum();
        // A length of 0 means all that there is.
        boolean endsEarly = ticks > 0 && (double) ticks / ticksPerSecond(filmHeader) < lastFrameStarts;
        return file.u32(list + 4) > 1 || start != 0 || !usualRate || endsEarly;
    }

    /** The unit of time in a film's or a track's header. */
    private long ticksPerSecond(long header) throws IOException {
        return file.u32(header + (file.isWide(header) ? 20 : 12));
    }

    private void readSamples() throws IOException {
        long sizes = atom("stsz");
        long runs = atom("stsc");
        boolean wide = atoms.containsKey("co64");
        long chunks = atom(wide ? "co64" : "stco");
        track.declaredFrames = file.u32(sizes + 8);
        if (track.declaredFrames > Math.min(Limits.MAX_FRAMES, source.length())) {
            throw new RefusedFileException(
                    "The film counts more frames than it can hold, or than the limit of 1,000,000.");
        }
        List<Delay> delays = readDelays();
        int sample = 0;
        long run = 0;
        for (long chunk = 0; chunk < Math.min(file.u32(chunks + 4), source.length() / 4); chunk++) {
            run += run + 1 < file.u32(runs + 4) && file.u32(runs + 8 + 12 * (run + 1)) <= chunk + 1 ? 1 : 0;
            long offset = wide ? file.u64(chunks + 8 + 8 * chunk) : file.u32(chunks + 8 + 4 * chunk);
            for (long left = file.u32(runs + 12 + 12 * run);
                    left > 0 && sample < track.declaredFrames;
                    left--, sample++) {
                long size = file.u32(sizes + 4) == 0 ? file.u32(sizes + 12 + 4L * sample) : file.u32(sizes + 4);
                track.addSample(
                        offset, size, sample < delays.size() ? delays.get(sample) : Delay.NONE, source.length());
                offset += size;
            }
        }
    }

    private List<Delay> readDelays() throws IOException {
        long scale = ticksPerSecond(atom("mdhd"));
        long table = atom("stts");
        List<Delay> delays = new ArrayList<>();
        for (long i = 0; scale > 0 && i < Math.min(file.u32(table + 4), source.length() / 8); i++) {
            int count = (int) Math.min(file.u32(table + 8 + 8 * i), track.declaredFrames - delays.size());
            delays.addAll(Collections.nCopies(count, new Delay(file.u32(table + 12 + 8 * i), scale)));
        }
        return delays;
    }

    private long atom(String name) throws RefusedFileException {
        Long start = atoms.get(name);
        if (start == null) {
            throw new RefusedFileException("The film's index is damaged: it has no " + name + " table.");
        }
        return start;
    }
}
