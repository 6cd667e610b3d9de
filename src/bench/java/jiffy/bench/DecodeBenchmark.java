package jiffy.bench;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.api.Flic;
import jiffy.api.FrameCursor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Frames a second on one thread, reading from the file. It uses only the library's API, so it runs on any release. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class DecodeBenchmark {
    @Param("assets/demos/torus.flc")
    public String file;

    private Flic flic;
    private FrameCursor cursor;

    @Setup
    public void open() throws IOException {
        flic = Flic.open(Path.of(file));
        cursor = flic.cursor();
    }

    @Benchmark
    public int nextFrame() throws IOException {
        cursor.next();
        return cursor.frame();
    }

    @TearDown
    public void close() throws IOException {
        flic.close();
    }
}
