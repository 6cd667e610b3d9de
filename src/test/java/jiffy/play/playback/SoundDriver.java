package jiffy.play.playback;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import jiffy.engine.Animation;
import jiffy.fixture.Processes;

/** Plays a file on the real clock and device, in a process whose environment chooses that device. It prints events. */
public final class SoundDriver implements Player.Listener {
    private final Semaphore ready = new Semaphore(0);

    public static ProcessBuilder command(Path file) {
        return Processes.command(
                List.of(Processes.jiffy().get(0), "-cp", System.getProperty("java.class.path")),
                SoundDriver.class.getName(),
                file);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        SoundDriver driver = new SoundDriver();
        Player player = Player.start(
                Animation.open(Path.of(arguments[0])),
                0,
                PlayMode.DEFAULT,
                Clock.system(),
                AudioOutput.system(),
                driver);
        player.setPlaying(true);
        while (true) {
            driver.ready.acquire();
            long now = System.nanoTime();
            player.collect(due -> System.out.println(due.frame() + " " + now), upcoming -> {});
        }
    }

    @Override
    public void frameReady() {
        ready.release();
    }

    @Override
    public void failed(Throwable cause) {
        System.out.println("failed: " + cause);
    }

    @Override
    public void soundUnavailable() {
        System.out.println("no sound");
    }
}
