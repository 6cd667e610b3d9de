package jiffy.ui;

import static jiffy.ui.WindowHarness.callOnEdt;
import static jiffy.ui.WindowHarness.runOnEdt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import jiffy.bench.Memory;
import jiffy.desktop.settings.Settings;
import jiffy.desktop.settings.SettingsFile;
import jiffy.fixture.TestAnimation;
import jiffy.play.playback.AudioOutput;
import jiffy.ui.command.DialogPrompts;
import jiffy.ui.state.Session;

/** Works the window for the memory benchmark. It is in this package to reach the window. */
public final class MemoryDriver {
    private Session session;
    private long longestWait;

    private MemoryDriver() {}

    /** Takes the large file, and then the others. */
    public static void main(String[] arguments) throws IOException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            System.exit(1);
        });
        new MemoryDriver()
                .run(
                        Path.of(arguments[0]),
                        Stream.of(arguments).skip(1).map(Path::of).toList());
        System.exit(0);
    }

    private void run(Path large, List<Path> files) throws IOException {
        SettingsFile settings = SettingsFile.ofUser();
        settings.write(
                settings.read(),
                new Settings(
                        null,
                        false,
                        false,
                        true,
                        true,
                        false,
                        List.of(),
                        Settings.PaletteView.DEFAULT,
                        Settings.LastExport.NONE,
                        Settings.Painting.DEFAULT));
        session = callOnEdt(() -> Launcher.start(
                        new LaunchRequest(List.of(), false, false, true),
                        settings,
                        AudioOutput.system(),
                        DialogPrompts::new)
                .session());
        open(Path.of("assets/demos/moonrise.fli"));
        waitSeconds(2);
        longestWait = 0;
        open(large);
        waitSeconds(5);
        report("Opening, indexing and playing 500 MB");
        Random random = new Random(70);
        for (int seek = 0; seek < 300; seek++) {
            int frame = random.nextInt(4000);
            runOnEdt(() -> session.pauseAt(frame));
            await(() -> session.displayed.get().orElseThrow().frame() == frame);
        }
        if (callOnEdt(session.notice::get).isPresent()) {
            throw new IllegalStateException(callOnEdt(session.notice::get).toString());
        }
        report("After 300 seeks in it");
        open(Files.write(
                large.resolveSibling("loop.flc"),
                TestAnimation.random(1, 320, 200, 10).flc().speed(2).build()));
        for (int loops : new int[] {100, 900}) {
            waitSeconds(loops * 0.02);
            report("After " + (loops == 100 ? "100" : "1,000") + " loops");
        }
        for (int opened = 1; opened <= 500; opened++) {
            open(files.get(opened % files.size()));
            if (opened % 250 == 0 || opened == 50) {
                open(files.get(0));
                waitSeconds(1);
                report("After " + opened + " files");
            }
        }
    }

    private void open(Path file) {
        runOnEdt(() -> session.opener.open(file));
        await(() -> !session.opening.get());
    }

    private void waitSeconds(double seconds) {
        long end = System.nanoTime() + (long) (seconds * 1e9);
        await(() -> System.nanoTime() > end);
    }

    private void await(BooleanSupplier condition) {
        for (boolean met = false; !met; LockSupport.parkNanos(2_000_000)) {
            long start = System.nanoTime();
            met = callOnEdt(condition::getAsBoolean);
            longestWait = Math.max(longestWait, System.nanoTime() - start);
        }
    }

    private void report(String stage) {
        Memory.report(stage, longestWait / 1e6);
        longestWait = 0;
    }
}
