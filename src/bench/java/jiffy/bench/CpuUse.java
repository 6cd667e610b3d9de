package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import jiffy.fixture.Processes;
import jiffy.fixture.TestAnimation;

/** The processor time that a player and the X server take while a busy film plays. */
final class CpuUse {
    private static final int CPU_SECONDS = 10;

    private final PrivateScreen screen;

    CpuUse(PrivateScreen screen) {
        this.screen = screen;
    }

    void run() throws IOException, InterruptedException {
        TestAnimation film = TestAnimation.counting(320, 200, 140);
        Random random = new Random(70);
        film.frames().forEach(frame -> random.nextBytes(frame.pixels()));
        Path file = Files.write(Bench.scratch("busy.fli"), film.fli().speed(1).build());
        Bench.heading(
                "320x200 at 70 frames/s in 1280x960, every pixel changing",
                "Player, % of a core",
                "X server, % of a core");
        Process peer = screen.start(Bench.quiet(Bench.FFPLAY, "-x", 1280, "-y", 960, file));
        measureCpu("ffplay", peer, 5);
        screen.stop(peer);
        Process own =
                screen.start(Bench.quiet(Bench.jiffies().values().iterator().next(), file));
        Thread.sleep(2000);
        xdotool("getactivewindow", "windowmove", "0", "0", "windowsize", "1280", "1052");
        measureCpu("Jiffy, from its 5th second", own, 3);
        measureCpu("Jiffy, from its 45th second", own, 30);
        xdotool("key", "space");
        measureCpu("Jiffy, paused", own, 3);
        xdotool("key", "space", "getactivewindow", "windowminimize");
        measureCpu("Jiffy, minimised", own, 3);
        screen.stop(own);
    }

    private void xdotool(Object... arguments) throws IOException, InterruptedException {
        if (screen.start(Processes.command(List.of("xdotool"), arguments)).waitFor() != 0) {
            throw new IOException("xdotool failed");
        }
    }

    private void measureCpu(String name, Process player, int settleSeconds) throws InterruptedException {
        Thread.sleep(1000L * settleSeconds);
        double own = cpuSeconds(player.toHandle());
        double server = cpuSeconds(screen.server());
        Thread.sleep(1000L * CPU_SECONDS);
        Bench.row(
                "%s | %.1f | %.1f",
                name,
                100 * (cpuSeconds(player.toHandle()) - own) / CPU_SECONDS,
                100 * (cpuSeconds(screen.server()) - server) / CPU_SECONDS);
    }

    private static double cpuSeconds(ProcessHandle process) {
        return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }
}
