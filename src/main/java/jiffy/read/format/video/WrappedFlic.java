package jiffy.read.format.video;

import java.io.IOException;
import java.util.function.Supplier;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.read.codec.ChunkType;
import jiffy.read.codec.CodecTable;
import jiffy.read.codec.PaletteChange;
import jiffy.read.document.IndexScope;
import jiffy.read.document.Limits;
import jiffy.read.document.Segment;
import jiffy.read.document.Timeline;
import jiffy.read.format.flic.ClipLayout;
import jiffy.read.format.flic.Dialect;
import jiffy.read.format.flic.FlicFile;
import jiffy.read.format.flic.FlicHeader;
import jiffy.read.format.flic.RecordIndex;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/** A FLIC whose frame records are the samples of a video container. It has no header of its own, and no ring frame. */
public final class WrappedFlic extends Dialect {
    private final FlicTrack track;

    WrappedFlic(FlicTrack track) {
        super(FlicHeader.minimal(0, 0, track.width, track.height, track.format.depth()));
        this.track = track;
    }

    /** Whether a file is an AVI or a QuickTime film that has a FLIC track. */
    public static boolean matches(byte[] head, ByteSource source) throws IOException {
        return AviFile.isAvi(head)
                ? new AviFile(source).findStreams()
                : QuickTimeFile.isQuickTime(head) && new QuickTimeFile(source).findTrack();
    }

    /** Reads the index of a file that {@link #matches}. */
    public static Dialect of(byte[] head, ByteSource source) throws IOException {
        return new WrappedFlic(AviFile.isAvi(head) ? new AviFile(source).read() : new QuickTimeFile(source).read());
    }

    /** The kind of container that a file begins like, or null. */
    public static @Nullable String containerOf(byte[] head) {
        return AviFile.isAvi(head) ? "an AVI" : QuickTimeFile.isQuickTime(head) ? "a QuickTime or MP4" : null;
    }

    @Override
    protected String name() {
        return "FLIC in " + track.container;
    }

    @Override
    protected PixelFormat pixelFormat() {
        return track.format;
    }

    @Override
    protected RecordIndex index(ByteSource source, ReadWindow window, IndexScope scope) {
        return track.samples;
    }

    @Override
    protected ClipLayout layOut(FlicFile file) throws IOException {
        ClipLayout layout = new ClipLayout();
        RecordIndex samples = track.samples;
        layout.add(new Segment(new Clip("", 0, samples.count()), Timeline.NONE), 0, false);
        layout.countMissing((int) Math.max(0, Math.min(track.declaredFrames, Limits.MAX_FRAMES) - samples.count()));
        for (int frame = 0; frame < samples.count(); frame++) {
            long size = samples.end(frame) - samples.offset(frame);
            // An empty sample repeats the picture before.
            if (size > 0
                    && (size < ChunkType.FRAME_HEADER_BYTES
                            || !ChunkType.isFrame(file.window().u16(samples.offset(frame) + 4)))) {
                file.problems().warn(frame, samples.offset(frame), "A frame's header is destroyed.");
            }
        }
        return layout;
    }

    @Override
    protected Delay[] delays(FlicFile file, ClipLayout layout) {
        Delay fallback = track.delays.contains(Delay.NONE) ? statedSpeed(file.builder()) : Delay.NONE;
        return track.delays.stream()
                .map(delay -> delay.equals(Delay.NONE) ? fallback : delay)
                .toArray(Delay[]::new);
    }

    @Override
    protected void describe(FlicFile file, ClipLayout layout) {
        file.builder().sound(track.sound);
        track.notes.forEach(file.builder()::playbackNote);
    }

    @Override
    protected int @Nullable [] initialPalette() {
        return track.palette;
    }

    @Override
    protected Supplier<CodecTable> codecs(FlicFile file) throws IOException {
        return track.sixBitColours
                ? () -> CodecTable.standard(track.format).with(ChunkType.COLOR_256, PaletteChange.SIX_BIT)
                : super.codecs(file);
    }
}
