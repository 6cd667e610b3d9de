package jiffy.playback;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;

/** An audio device that keeps what was written since it was last flushed. */
final class FakeLine implements AudioOutput {
    private final List<Integer> samples = new ArrayList<>();
    volatile AudioFormat format;
    volatile boolean closed;

    @Override
    public SourceDataLine lineFor(AudioFormat wanted) {
        format = wanted;
        return (SourceDataLine) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SourceDataLine.class},
                (line, method, arguments) -> call(method.getName(), arguments));
    }

    private synchronized Object call(String method, Object[] arguments) {
        closed |= method.equals("close");
        if (method.equals("flush")) {
            samples.clear();
        }
        if (!method.equals("write")) {
            return null;
        }
        IntStream.range(0, (int) arguments[2])
                .forEach(i -> samples.add(((byte[]) arguments[0])[(int) arguments[1] + i] & 255));
        return arguments[2];
    }

    synchronized List<Integer> samples() {
        return List.copyOf(samples);
    }
}
