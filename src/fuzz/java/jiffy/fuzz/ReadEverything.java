package jiffy.fuzz;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.io.source.ByteSource;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.Extras;
import jiffy.read.document.IndexScope;
import jiffy.read.document.PostageStamp;
import jiffy.read.document.SoundStream;
import jiffy.read.document.Summary;

/** The fuzz target: does to some bytes all that the window and the commands do. Only a refusal may be thrown. */
public final class ReadEverything {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final long FIXED_BYTES = 32 << 20;

    /** A header may rightly ask for a large picture, but decoding many such frames only slows the search. */
    private static final long MAX_DECODED_BYTES = 2 << 20;

    private ReadEverything() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        String name = bytes.length == 768 ? "a.col" : "a.msk";
        for (IndexScope scope : IndexScope.values()) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            try (Animation animation = Animation.open(ByteSource.of(bytes), name, scope)) {
                Document document = animation.document();
                long allowed = FIXED_BYTES
                        + 1000L * bytes.length
                        + 2 * document.geometry().frameBytes();
                // Jazzer's instrumenting of a class on first use is charged to this thread, so an excess must recur.
                if (THREADS.getCurrentThreadAllocatedBytes() - before > allowed
                        && costOfOpening(bytes, name, scope) > allowed) {
                    throw new IllegalStateException("opening allocated out of proportion");
                }
                describe(animation);
                if (document.frameCount() > 0
                        && document.geometry().frameBytes() * document.frameCount() <= MAX_DECODED_BYTES) {
                    decode(animation);
                }
            } catch (RefusedFileException refused) {
                return;
            }
        }
    }

    private static long costOfOpening(byte[] bytes, String name, IndexScope scope) throws IOException {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        Animation.open(ByteSource.of(bytes), name, scope).close();
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    private static void describe(Animation animation) throws IOException {
        Summary.of(animation.document());
        Extras extras = animation.document().extras();
        for (int index = 0; index < extras.chunkTree().size(); index++) {
            extras.chunkTree().chunk(index);
            extras.chunkTree().children(index);
        }
        for (SoundStream stream : extras.sound()) {
            stream.read(stream.length() / 2, new byte[4096]);
        }
        int clips = Math.min(8, animation.timeline().segments().size());
        for (int pair = 0; pair < clips * clips; pair++) {
            animation.timeline().paths().step(pair / clips, pair % clips);
        }
    }

    private static void decode(Animation animation) throws IOException {
        animation.verify();
        int last = animation.timeline().frameCount() - 1;
        Playhead playing = animation.newStreamingPlayhead();
        for (int frame = 0; frame <= last; frame++) {
            playing.seek(frame);
        }
        Playhead seeking = animation.newPlayhead();
        seeking.seek(last / 2);
        seeking.seek(last);
        if (!seeking.picture().sameAs(playing.picture())) {
            throw new IllegalStateException("seeking and playing give different pictures");
        }
        PostageStamp stamp = animation.document().extras().stamp();
        if (stamp != null) {
            stamp.picture(animation.firstFrame());
        }
    }
}
