package jiffy.write.export.frames;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import jiffy.engine.Animation;
import jiffy.io.Progress;
import jiffy.play.playback.AudioOutput;
import jiffy.read.document.Document;
import jiffy.read.document.FrameRange;
import jiffy.read.document.PcmFormat;
import jiffy.read.document.SoundStream;
import jiffy.read.document.Timeline;

/** The sound of the exported frames, at the file's own pace, with silence where they have none. */
public final class SoundTrack {
    private static final long MAX_WAV = Integer.MAX_VALUE - 64L;

    private SoundTrack() {}

    /** Part of a stream, from a byte in it, placed at a byte of the output. */
    private record Piece(SoundStream stream, long from, long at, long length) {
        long end() {
            return at + length;
        }
    }

    public static boolean hasSound(Document document, FrameRange span) {
        return !pieces(document, span).isEmpty();
    }

    public static void writeWav(Animation animation, FrameRange span, int laps, OutputStream out, Progress progress)
            throws IOException {
        List<Piece> pieces = repeated(
                pieces(animation.document(), span),
                laps,
                animation.timeline().secondsBetween(span.firstFrame(), span.lastFrame() + 1));
        if (pieces.isEmpty()) {
            throw new IOException("These frames have no sound.");
        }
        PcmFormat format = pieces.get(0).stream().format();
        if (pieces.stream().anyMatch(piece -> !piece.stream().format().equals(format))) {
            throw new IOException("The sound changes its sample format; export each clip or range by itself.");
        }
        Piece last = pieces.get(pieces.size() - 1);
        // RIFF wants an even length, which one more sample of silence gives.
        long length = (last.end() + 1) & -2;
        if (length > MAX_WAV) {
            throw new IOException("The sound would be larger than the limit of 2 GiB.");
        }
        InputStream samples = new Samples(pieces, length, progress);
        try (AudioInputStream audio =
                new AudioInputStream(samples, AudioOutput.formatOf(format), length / format.sampleBytes())) {
            AudioSystem.write(audio, AudioFileFormat.Type.WAVE, out);
        }
    }

    /** As in the player, each lap cuts off what is left of the sound of the lap before. */
    private static List<Piece> repeated(List<Piece> once, int laps, double lapSeconds) {
        List<Piece> all = new ArrayList<>();
        for (int lap = 0; lap < laps; lap++) {
            for (Piece piece : once) {
                PcmFormat format = piece.stream().format();
                long at = format.bytesIn(lap * lapSeconds) + piece.at();
                long room = lap == laps - 1 ? Long.MAX_VALUE : format.bytesIn((lap + 1) * lapSeconds) - at;
                if (room > 0) {
                    all.add(new Piece(piece.stream(), piece.from(), at, Math.min(piece.length(), room)));
                }
            }
        }
        return all;
    }

    private static List<Piece> pieces(Document document, FrameRange span) {
        List<Piece> pieces = new ArrayList<>();
        Timeline timeline = document.timeline();
        List<SoundStream> streams = document.extras().sound();
        for (int i = 0; i < streams.size(); i++) {
            SoundStream stream = streams.get(i);
            PcmFormat format = stream.format();
            int start = Math.max(stream.startFrame(), span.firstFrame());
            int nextStart = i + 1 < streams.size() ? streams.get(i + 1).startFrame() : timeline.frameCount();
            int end = Math.min(
                    nextStart,
                    Math.min(
                                    span.lastFrame(),
                                    timeline.clipOf(stream.startFrame()).lastFrame())
                            + 1);
            if (start >= end) {
                continue;
            }
            long from = format.bytesIn(timeline.secondsBetween(stream.startFrame(), start));
            long at = format.bytesIn(timeline.secondsBetween(span.firstFrame(), start));
            // Sound that outlasts the file's last frame is kept; elsewhere it stops where playback would stop it.
            long maxLength = end == timeline.frameCount()
                    ? Long.MAX_VALUE
                    : format.bytesIn(timeline.secondsBetween(span.firstFrame(), end)) - at;
            if (from < stream.length() && maxLength > 0) {
                pieces.add(new Piece(stream, from, at, Math.min(maxLength, stream.length() - from)));
            }
        }
        return pieces;
    }

    /** The pieces and the silence between them, as one stream. */
    private static final class Samples extends InputStream {

        private final Progress progress;
        private final Deque<Piece> pieces;
        private final long length;
        private long position;

        Samples(List<Piece> pieces, long length, Progress progress) {
            this.progress = progress;

            this.pieces = new ArrayDeque<>(pieces);
            this.length = length;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] target, int offset, int wanted) throws IOException {
            if (position == length) {
                return -1;
            }
            progress.report((double) position / length);
            Piece piece = pieces.element();
            boolean begun = position >= piece.at();
            boolean silent = !begun || position >= piece.end();
            long stop = silent && begun ? length : silent ? piece.at() : piece.end();
            byte[] part = new byte[(int) Math.min(wanted, stop - position)];
            if (silent) {
                Arrays.fill(part, (byte) (piece.stream().format().bits() == 8 ? 0x80 : 0));
            } else {
                piece.stream().read(piece.from() + position - piece.at(), part);
            }
            System.arraycopy(part, 0, target, offset, part.length);
            position += part.length;
            if (position == piece.end() && pieces.size() > 1) {
                pieces.remove();
            }
            return part.length;
        }
    }
}
