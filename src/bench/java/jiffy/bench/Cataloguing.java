package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jiffy.files.disk.DiskFolder;
import jiffy.fixture.Chromium;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.WorkFolders;
import jiffy.game.Covers;

/** The speed and memory of {@code catalogue}, and of listing a folder whose files each look for a companion. */
final class Cataloguing {
    private static final int COPIES = 8;
    private static final String FFMPEG =
            "find \"$1\" -type f -print0 | xargs -0 -P \"$(nproc)\" -I @ ffmpeg -v quiet -nostdin -y -i @"
                    + " -pix_fmt rgb24 -f md5 - -vf thumbnail,scale=160:-1 -frames:v 1 -f image2pipe -c:v png /dev/null; true";

    private Cataloguing() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        List<Path> real = new ArrayList<>();
        for (Path file : bench.animations(1)) {
            if (!Ffmpeg.hashes(file).isEmpty()) {
                real.add(file);
            }
        }
        Path out = Bench.scratch("catalogue");
        Bench.heading("Real files", "Jiffy", "Its time, s", "FFmpeg, s", "Ratio");
        for (int count : List.of(real.size(), COPIES * real.size())) {
            Path folder = folderOf(real, count, ".flc");
            for (Map.Entry<String, List<String>> jiffy : Bench.jiffies().entrySet()) {
                double[] seconds = Bench.race(
                        3,
                        List.of(
                                Bench.quiet(jiffy.getValue(), "catalogue", folder, "-o", out, "--force"),
                                Bench.quiet(List.of("sh", "-c", FFMPEG, "sh"), folder)));
                Bench.row(
                        "%d | %s | %.1f | %.1f | %.2f",
                        count, jiffy.getKey(), seconds[0], seconds[1], seconds[0] / seconds[1]);
            }
        }
        Bench.heading(
                "Files, under -Xmx64m",
                "Time, s",
                "Page loaded, ms",
                "Filtered and unfiltered, ms",
                "Listed as shadows, ms");
        for (int count : List.of(1000, 10_000)) {
            Path folder = folderOf(real, count, "Shadow.flc");
            Path page = WorkFolders.recreate(out).resolve("index.html");
            double seconds = Bench.race(
                    1, List.of(Bench.quiet(Bench.jar("-Xmx64m"), "catalogue", folder, "-o", out, "--force")))[0];
            List<String> seen = Chromium.use(page);
            long start = System.nanoTime();
            new DiskFolder(folder).browse(inner -> {}, Covers::isShadow, done -> {});
            Bench.row(
                    "%,d | %.1f | %s | %s | %.0f",
                    count, seconds, seen.get(6), seen.get(7), (System.nanoTime() - start) / 1e6);
        }
    }

    private static Path folderOf(List<Path> real, int count, String ending) throws IOException {
        Path folder = WorkFolders.recreate(Bench.scratch("collection"));
        for (int i = 0; i < count; i++) {
            Path file = folder.resolve("t" + i + ending);
            if (i < real.size()) {
                Files.copy(real.get(i), file);
            } else {
                Files.createLink(file, folder.resolve("t" + i % real.size() + ending));
            }
        }
        return folder;
    }
}
