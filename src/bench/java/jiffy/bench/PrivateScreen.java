package jiffy.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.fixture.Processes;
import jiffy.fixture.TestAnimation;
import jiffy.fixture.WorkFolders;

/**
 * An X server with a window manager, whose pixels are read straight from its memory. Asking the server for them, as
 * {@link java.awt.Robot} does, stalls it for long enough to spoil the timing that is being measured.
 */
final class PrivateScreen implements AutoCloseable {
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 1100;

    private final Process server;
    private final Process manager;
    private final String display;
    private final ByteBuffer memory;
    private final int middle;
    private int probe;

    PrivateScreen() throws IOException, InterruptedException {
        Path folder = WorkFolders.recreate(Bench.scratch("screen"));
        server = Processes.command(
                        List.of("Xvfb", "-displayfd", "1", "-nocursor", "-noreset", "-fbdir"),
                        folder,
                        "-screen",
                        0,
                        WIDTH + "x" + HEIGHT + "x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader().readLine();
        manager = start(Bench.quiet(List.of("openbox")));
        Thread.sleep(1000);
        try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
            memory = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
        }
        // An XWD file: a header that gives its own size, a colour table, then rows of B, G, R and a spare byte.
        int pixels = memory.getInt(0) + 12 * memory.getInt(76);
        middle = pixels + (HEIGHT / 2 + 8) * memory.getInt(48) + 4 * (WIDTH / 2 + 8);
        probe = middle;
    }

    Process start(ProcessBuilder program) throws IOException {
        program.environment().put("DISPLAY", display);
        return program.start();
    }

    /** Kills a player, and waits for its window to go. */
    void stop(Process player) throws InterruptedException {
        player.destroyForcibly().waitFor();
        Thread.sleep(400);
    }

    /** Watches a point to the left of the middle from now on, where no dialog covers it. */
    void watchLeftOfMiddle(int pixels) {
        probe = middle - 4 * pixels;
    }

    ProcessHandle server() {
        return server.toHandle();
    }

    /** A film for {@link #indexShown} to follow. Each frame is filled with one palette index: its number plus one. */
    static TestAnimation solidFilm(int frames) {
        TestAnimation film = TestAnimation.counting(320, 200, frames);
        IntStream.range(0, frames).forEach(frame -> Arrays.fill(film.pixels(frame), (byte) (frame + 1)));
        return film;
    }

    /** The palette index of a test film in the middle of the screen, or -1 if something else is there. */
    int indexShown(int tolerance) {
        int colour = Integer.reverseBytes(memory.getInt(probe));
        int red = colour >> 16 & 0xFF;
        return Math.abs(255 - red - (colour >> 8 & 0xFF)) <= tolerance ? red : -1;
    }

    @Override
    public void close() {
        manager.destroy();
        server.destroy();
        server.onExit().join();
    }
}
