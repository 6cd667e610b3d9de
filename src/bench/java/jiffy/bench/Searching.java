package jiffy.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import jiffy.files.archive.ArchiveSearch;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.fixture.Processes;
import jiffy.fixture.Samples;

/** Searching a CD image of noise for FLICs, against only reading it. Both run in this process, from the page cache. */
public final class Searching {
    private static final int BLOCK = 256 * 1024;
    private static final int ROUNDS = 7;

    private Searching() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path image = Bench.scratch("disc.iso");
        Random random = new Random(70);
        byte[] block = new byte[1_000_003];
        try (OutputStream out = Files.newOutputStream(image)) {
            for (int megabyte = 0; megabyte < 650; megabyte++) {
                random.nextBytes(block);
                out.write(block);
                out.write(megabyte % 10 == 0 ? Samples.FILM.flc().build() : new byte[0]);
            }
        }
        Bench.heading("650 MB under -Xmx128m", "Reading, ms", "Searching, ms", "Ratio", "FLICs found of 65");
        List<String> java = List.of(Processes.jiffy().get(0), "-Xmx128m", "-cp", System.getProperty("java.class.path"));
        Processes.command(java, Searching.class.getName(), image)
                .inheritIO()
                .start()
                .waitFor();
        double[] seconds = Bench.race(
                ROUNDS,
                List.of(Bench.quiet(List.of("cat"), image), Bench.quiet(Bench.jar("-Xmx128m"), "check", image)));
        Bench.row(
                "Whole process: cat, and jiffy check | %.0f | %.0f | %.2f | ",
                1000 * seconds[0], 1000 * seconds[1], seconds[1] / seconds[0]);
    }

    public static void main(String[] arguments) throws IOException {
        Location image = new DiskLocation(Path.of(arguments[0]));
        double[][] millis = new double[2][ROUNDS];
        List<Location> found = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            try (InputStream in = Files.newInputStream(Path.of(arguments[0]))) {
                byte[] block = new byte[BLOCK];
                for (int got = 0; got >= 0; ) {
                    got = in.read(block);
                }
            }
            long read = System.nanoTime();
            found.clear();
            ArchiveSearch.search(image, found::add, done -> {});
            millis[0][round] = (read - start) / 1e6;
            millis[1][round] = (System.nanoTime() - read) / 1e6;
        }
        double reading = Bench.percentile(millis[0], 50);
        double searching = Bench.percentile(millis[1], 50);
        Bench.row("In one process | %.0f | %.0f | %.2f | %d", reading, searching, searching / reading, found.size());
    }
}
