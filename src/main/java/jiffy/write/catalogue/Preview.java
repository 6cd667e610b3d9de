package jiffy.write.catalogue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.OptionalInt;
import jiffy.engine.Animation;
import jiffy.io.Progress;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.play.playback.Direction;
import jiffy.play.render.Poster;
import jiffy.read.document.Document;
import jiffy.read.document.FrameRange;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportSource;
import jiffy.write.export.frames.ExportTiming;
import jiffy.write.export.gif.GifWriter;
import jiffy.write.export.png.ApngEncoder;

/**
 * A file's small pictures.
 *
 * @param still a PNG
 * @param moving a GIF of its first clip; no bytes if that has only one frame
 * @param isSprite whether they have transparent surroundings
 */
@SuppressWarnings("ArrayRecordComponent") // They are only written out.
record Preview(byte[] still, byte[] moving, boolean isSprite) {
    private static final int STILL_SIDE = 320;
    private static final int MOVING_SIDE = 160;
    private static final int MAX_FRAMES = 24;
    private static final double SHORTEST_SECONDS = 0.04;

    /** A long film is hurried through, so that it is no slide show. */
    private static final double LONGEST_SECONDS = 0.2;

    static Preview of(Animation animation, Progress progress) throws IOException {
        Document document = animation.document();
        Clip clip = document.timeline().clipOf(0);
        byte[] moving = {};
        if (clip.frameCount() > 1) {
            double each = Math.max(0.001, document.timeline().seconds(clip) / clip.frameCount());
            int every = (int) Math.ceil(Math.max(
                    (double) clip.frameCount() / MAX_FRAMES,
                    Math.min(clip.frameCount() / 2.0, SHORTEST_SECONDS / each)));
            double shown = Math.max(SHORTEST_SECONDS, Math.min(LONGEST_SECONDS, each * every));
            ExportTiming timing = new ExportTiming(
                    new Delay(Math.round(1000 * shown), 1000L * every), 1, Direction.FORWARD, true, 1, every);
            moving = GifWriter.encode(new ExportSource(
                    animation,
                    options(document, FrameRange.of(clip), timing, MOVING_SIDE),
                    done -> progress.report(1)));
        }
        ExportOptions still = options(
                document, new FrameRange(Poster.playheadOf(animation).frame(), 1), ExportTiming.AS_STORED, STILL_SIDE);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ApngEncoder.write(new ExportSource(animation, still, done -> {}), png);
        return new Preview(png.toByteArray(), moving, document.extras().sprite() != null);
    }

    private static ExportOptions options(Document document, FrameRange frames, ExportTiming timing, int side) {
        int shrink = (Math.max(document.geometry().width(), document.geometry().height()) + side - 1) / side;
        return new ExportOptions(
                frames, 1, false, Poster.coloursOf(document), timing, false, OptionalInt.empty(), shrink);
    }
}
