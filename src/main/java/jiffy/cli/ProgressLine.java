package jiffy.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;

/** A line on standard error that says how far a batch is, drawn only on a terminal, and only when a file takes long. */
record ProgressLine(Terminal terminal, int total) {
    private static final long REFRESH_MILLIS = 150;

    /** Waits for a file's report, and leaves the line blank again. */
    Report await(CompletableFuture<Report> report, int done, DoubleSupplier part) {
        int drawn = 0;
        while (terminal.interactive() && !isDoneSoon(report)) {
            String line = "File " + (done + 1) + " of " + total + ", "
                    + (int) (100 * (done + part.getAsDouble()) / total) + "%";
            draw("\r" + line);
            drawn = Math.max(drawn, line.length());
        }
        if (drawn > 0) {
            draw("\r" + " ".repeat(drawn) + "\r");
        }
        return report.join();
    }

    private static boolean isDoneSoon(CompletableFuture<Report> report) {
        return report.handle((result, failure) -> true)
                .completeOnTimeout(false, REFRESH_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    private void draw(String text) {
        terminal.err().print(text);
        terminal.err().flush();
    }
}
