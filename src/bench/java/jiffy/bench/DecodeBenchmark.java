package jiffy.bench;

import java.io.IOException;
import java.nio.file.Path;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.vga.Framebuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Frames a second on one thread, reading from the file as the player does. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class DecodeBenchmark {
    @Param("assets/demos/torus.flc")
    public String file;

    private Animation animation;
    private Playhead playhead;

    @Setup
    public void open() throws IOException {
        animation = Animation.open(Path.of(file));
        playhead = animation.newStreamingPlayhead();
        playhead.seek(0);
    }

    @Benchmark
    public Framebuffer nextFrame() throws IOException {
        playhead.advance();
        return playhead.picture();
    }

    @TearDown
    public void close() throws IOException {
        animation.close();
    }
}
