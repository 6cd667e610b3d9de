package jiffy.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import jiffy.fixture.Processes;

/** The real window in a small heap: a 500 MB file, 1,000 loops, and 500 files in turn. */
public final class Memory {
    private Memory() {}

    static void run(Bench bench, PrivateScreen screen) throws IOException, InterruptedException {
        Bench.heading(
                "The window under -Xmx128m, with both panels open",
                "Heap in use, MB",
                "Longest wait for the event thread, ms");
        List<String> java = List.of(Processes.jiffy().get(0), "-Xmx128m", "-cp", System.getProperty("java.class.path"));
        List<Object> arguments = new ArrayList<>(List.of("jiffy.ui.MemoryDriver", LongFiles.big(4000)));
        arguments.addAll(bench.animations(1));
        Process process = screen.start(Bench.quiet(java, arguments.toArray()).inheritIO());
        if (process.waitFor() != 0) {
            throw new IOException("the window failed");
        }
    }

    /** Prints a row with the heap that is in use: the least of several readings, since the window is still playing. */
    public static void report(String stage, double longestWaitMillis) {
        long least = Long.MAX_VALUE;
        for (int reading = 0; reading < 5; reading++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        Bench.row("%s | %.1f | %.0f", stage, least / 1e6, longestWaitMillis);
    }
}
