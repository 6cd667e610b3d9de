package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import jiffy.fixture.Processes;
import jiffy.read.document.Timeline;

/** Runs a player on a {@linkplain PrivateScreen#solidFilm solid film}, and notes when each frame appears. */
record FrameWatcher(PrivateScreen screen, Timeline timeline) {
    private static final long POLL_NANOS = 400_000;

    /**
     * The first time that a frame was found on the screen. Times are in ms.
     *
     * @param step frames since the start, counting every lap
     * @param time since the player was launched
     * @param lag that time, less the frame's place in the film; a perfect player gives every frame the same lag
     * @param uncertainty since the poll before, which did not find it; the frame appeared somewhere in between
     */
    record Sighting(int step, double time, double lag, double uncertainty) {}

    /** Launches a player, and watches it for some seconds from the first frame that is seen after a wait. */
    List<Sighting> watch(ProcessBuilder command, int waitSeconds, int seconds)
            throws IOException, InterruptedException {
        long launch = System.nanoTime();
        Process player = screen.start(command);
        Thread.sleep(1000L * waitSeconds);
        if (!schedule("--fifo", 1)) {
            System.out.println("The observer has no real-time priority, so frames will seem later than they are.");
        }
        List<Sighting> seen = new ArrayList<>();
        int last = waitSeconds == 0 ? -1 : screen.indexShown(0) - 1;
        int laps = 0;
        for (long lastPoll = System.nanoTime();
                seen.isEmpty() || (lastPoll - launch) / 1e6 < seen.get(0).time() + 1000 * seconds; ) {
            long poll = System.nanoTime();
            int frame = screen.indexShown(0) - 1;
            if (frame != last && frame >= 0) {
                long found = System.nanoTime();
                laps += frame < last ? 1 : 0;
                double time = (found - launch) / 1e6;
                double due = 1000 * (laps * timeline.seconds() + timeline.secondsBetween(0, frame));
                seen.add(
                        new Sighting(laps * timeline.frameCount() + frame, time, time - due, (found - lastPoll) / 1e6));
                last = frame;
            } else if (seen.isEmpty() && !player.isAlive()) {
                throw new IOException("failed: " + command.command());
            }
            lastPoll = poll;
            LockSupport.parkNanos(POLL_NANOS);
        }
        schedule("--other", 0);
        screen.stop(player);
        return seen;
    }

    /**
     * Sets this thread's scheduling, if it may. An ordinary observer queues for a core behind the very player that it
     * watches, and then takes its own delay for the frame's.
     */
    private static boolean schedule(String policy, int priority) throws IOException, InterruptedException {
        Path thread = Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName();
        return Processes.command(List.of("chrt", policy, "--pid"), priority, thread)
                        .start()
                        .waitFor()
                == 0;
    }
}
