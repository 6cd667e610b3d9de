package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import jiffy.api.Flic;
import jiffy.api.Picture;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.Decoded;
import jiffy.fixture.FlicBuilder;
import jiffy.model.RefusedFileException;
import jiffy.vga.Framebuffer;
import jiffy.vga.Palettes;

/** How many single bad sectors {@code check} reports, of those that change a file's pictures. */
final class BadSectors {
    private static final int SECTOR = 512;
    private static final int MAX_SECTORS_PER_FILE = 150;
    private static final int MAX_RECODED_FRAMES = 20;

    /** By depth: sectors that changed a picture, and those of them that were reported. */
    private final Map<String, int[]> tallies = new TreeMap<>();

    private final Random random = new Random(70);

    private BadSectors() {}

    static void run(Bench bench) throws IOException {
        BadSectors sectors = new BadSectors();
        for (Path file : bench.animations(2)) {
            byte[] bytes = Files.readAllBytes(file);
            try (Flic flic = Flic.open(bytes)) {
                sectors.corrupt(String.format("%2d-bit, real", flic.depth()), bytes);
                if (flic.depth() == 8) {
                    for (int depth : new int[] {1, 16, 24}) {
                        sectors.corrupt(String.format("%2d-bit, recoded", depth), recoded(flic, depth));
                    }
                }
            }
        }
        Bench.heading("Files", "Bad sectors that changed a picture", "Reported, %");
        sectors.tallies.forEach(
                (name, tally) -> Bench.row("%s | %,d | %.1f", name.strip(), tally[0], 100.0 * tally[1] / tally[0]));
    }

    private void corrupt(String group, byte[] file) throws IOException {
        long original = verdict(file).pictures();
        int[] tally = tallies.computeIfAbsent(group, name -> new int[2]);
        int sectors = (file.length + SECTOR - 1) / SECTOR;
        for (int sector : random.ints(0, sectors)
                .distinct()
                .limit(Math.min(sectors, MAX_SECTORS_PER_FILE))
                .toArray()) {
            for (boolean noise : new boolean[] {false, true}) {
                byte[] filling = new byte[Math.min(SECTOR, file.length - sector * SECTOR)];
                if (noise) {
                    random.nextBytes(filling);
                }
                Verdict verdict = verdict(Bytes.patched(file, sector * SECTOR, new Bytes().add(filling)));
                if (verdict.pictures() != original) {
                    tally[0]++;
                    tally[1] += verdict.whole() ? 0 : 1;
                }
            }
        }
    }

    /** @param pictures a checksum of all that is shown */
    private record Verdict(long pictures, boolean whole) {}

    private static Verdict verdict(byte[] file) throws IOException {
        try (Animation animation = Decoded.open(file)) {
            CRC32C sum = new CRC32C();
            Playhead playhead = animation.newStreamingPlayhead();
            for (int frame = 0; frame < animation.timeline().frameCount(); frame++) {
                playhead.seek(frame);
                Framebuffer picture = playhead.picture();
                sum.update(picture.pixels().bytes(), 0, picture.pixels().size());
                sum.update(Palettes.triplets(picture.palette()));
            }
            animation.verify();
            return new Verdict(sum.getValue(), !animation.document().problems().isDamaged());
        } catch (RefusedFileException refused) {
            return new Verdict(-1, false);
        }
    }

    /** A real file's first pictures at a depth of which few real files exist, in the chunks that DTA uses for it. */
    private static byte[] recoded(Flic flic, int depth) throws IOException {
        int unit = (depth + 7) / 8;
        int rowBytes = depth == 1 ? (flic.width() + 7) / 8 : flic.width() * unit;
        int frames = Math.min(MAX_RECODED_FRAMES, flic.frameCount());
        byte[] before = pack(flic.frame(0), depth, rowBytes);
        FlicBuilder file = new FlicBuilder(flic.width(), flic.height())
                .kind(0xAF44, depth)
                .frame(Chunks.chunk(depth == 1 ? 15 : 25, Chunks.runs(before, rowBytes, unit)));
        for (int frame = 1; frame <= frames; frame++) {
            byte[] after = pack(flic.frame(frame % frames), depth, rowBytes);
            byte[] delta = depth == 1
                    ? Chunks.byteDelta(before, after, rowBytes)
                    : Chunks.chunk(27, Chunks.deltas(before, after, rowBytes, unit, unit));
            file = frame < frames ? file.frame(delta) : file.ring(delta);
            before = after;
        }
        return file.build();
    }

    private static byte[] pack(Picture picture, int depth, int rowBytes) {
        int[] argb = picture.argb();
        byte[] bytes = new byte[rowBytes * picture.height()];
        for (int i = 0; i < argb.length; i++) {
            int colour = argb[i];
            int x = i % picture.width();
            if (depth == 1) {
                bytes[i / picture.width() * rowBytes + x / 8] |= (byte) ((colour >> 8 & 0xFF) > 64 ? 0x80 >> x % 8 : 0);
            }
            int stored = depth == 24 ? colour : (colour >> 8 & 0xF800) | (colour >> 5 & 0x7E0) | (colour >> 3 & 0x1F);
            for (int part = 0; part < depth / 8; part++) {
                bytes[i * (depth / 8) + part] = (byte) (stored >> 8 * part);
            }
        }
        return bytes;
    }
}
