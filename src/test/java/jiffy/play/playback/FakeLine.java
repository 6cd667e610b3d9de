package jiffy.play.playback;

import static jiffy.fixture.Await.eventually;
import static jiffy.play.playback.PlayerHarness.MILLI;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;

/**
 * An 8-bit device at 1000 Hz on the fake clock. While it is started it plays a sample a millisecond from its buffer.
 */
final class FakeLine implements AudioOutput {
    static final int NOTHING = -1;
    static final int SILENCE = 0x80;

    final FakeClock clock = new FakeClock();
    private final Deque<Integer> buffer = new ArrayDeque<>();
    private final List<Integer> heard = new ArrayList<>();
    private int capacity;
    private boolean started;
    private int polls;
    volatile boolean closed;
    volatile boolean unplugged;

    /** How long the device takes to open. */
    volatile long openingMillis;

    @Override
    public SourceDataLine lineFor(AudioFormat wanted) {
        assertThat(wanted.matches(new AudioFormat(1000, 8, 1, false, false))).isTrue();
        clock.skip(openingMillis * MILLI);
        return (SourceDataLine) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SourceDataLine.class},
                (line, method, arguments) -> call(method.getName(), arguments));
    }

    private Object call(String method, Object[] arguments) {
        long now = clock.nanos();
        synchronized (this) {
            playUntil(now);
            switch (method) {
                case "open" -> capacity = (int) arguments[1];
                case "start" -> started = true;
                case "stop" -> started = false;
                case "flush" -> buffer.clear();
                case "close" -> {
                    closed = true;
                    started = false;
                    buffer.clear();
                }
                case "getBufferSize" -> {
                    return capacity;
                }
                case "available" -> {
                    polls++;
                    return capacity - buffer.size();
                }
                case "write" -> {
                    IntStream.range(0, (int) arguments[2])
                            .forEach(i -> buffer.add(((byte[]) arguments[0])[(int) arguments[1] + i] & 255));
                    return arguments[2];
                }
                default -> throw new UnsupportedOperationException(method);
            }
            return null;
        }
    }

    private void playUntil(long nanos) {
        while (heard.size() < nanos / MILLI) {
            heard.add(started && !unplugged && !buffer.isEmpty() ? buffer.remove() : NOTHING);
        }
    }

    /** Waits until the feeder has taken its cues and filled the buffer, or has stopped the device. */
    void expectStarted(boolean expected) {
        int before = polls();
        eventually(() -> {
            synchronized (this) {
                assertThat(started).isEqualTo(expected);
                assertThat(!started || (polls > before + 1 && capacity - buffer.size() < 10))
                        .isTrue();
            }
        });
    }

    private synchronized int polls() {
        return polls;
    }

    /** What was heard in each millisecond between two times. */
    List<Integer> heard(int from, int to) {
        long now = clock.nanos();
        synchronized (this) {
            playUntil(now);
            return List.copyOf(heard.subList(from, to));
        }
    }
}
