package jiffy.write.make.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Dimension;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jiffy.files.location.Location;
import jiffy.io.Progress;
import jiffy.io.ffmpeg.FfmpegRun;
import jiffy.io.source.ByteSource;
import jiffy.io.text.Wording;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Limits;
import jiffy.read.form.Profile;
import jiffy.read.picture.SourcePicture;
import org.jspecify.annotations.Nullable;

/**
 * A video, through the installed FFmpeg. That decodes it once, at the wanted rate and near the wanted size, into a
 * temporary file from which the frames are then read one at a time.
 */
public final class VideoFrames implements InputKind {
    /** How QuickTime and MP4, AVI, Matroska, Ogg, Flash, MPEG, M2TS, Smacker, Bink, Windows Media and Y4M files start. */
    private static final Pattern SIGNATURES = Pattern.compile(
            "(?s)....(ftyp|moov|mdat|wide|free)|RIFF....AVI |\\x1AE\\xDF\\xA3|OggS|FLV\\x01|\\x00\\x00\\x01[\\xBA\\xB3]|G.{187}G.{187}G|....G.{191}G.{191}G|SMK[24]|BIK|0&\\xB2u|YUV4MPEG");

    private static final String FORMATS = "mov,avi,matroska,ogg,flv,mpeg,mpegvideo,mpegts,smk,bink,asf,yuv4mpegpipe";
    /** Leaves progressive pictures alone. */
    private static final String DEINTERLACE = "bwdif=mode=send_frame:deint=interlaced,";

    /** Of FFmpeg's curves, this one keeps HDR's reference white nearest to white. */
    private static final String TONE_MAP =
            "zscale=t=linear:npl=100,format=gbrpf32le,zscale=p=bt709,tonemap=mobius:desat=0,zscale=t=bt709:r=pc,format=gbrp,";

    private static final int MAX_RATE = 120;
    private static final long MAX_UNPACKED_BYTES = 8L << 30;
    private static final int MORE_THAN_A_FLIC_HOLDS = 65_536;
    private static final String FRAMES = "frames";

    @Override
    public boolean accepts(Location file, Wanted wanted) throws IOException {
        try (ByteSource source = file.open()) {
            return SIGNATURES
                    .matcher(new String(source.read(0, 512), ISO_8859_1))
                    .lookingAt();
        }
    }

    @Override
    public boolean canBeRepainted() {
        return false;
    }

    @Override
    public PictureSequence read(Location file, Wanted wanted, InputFiles inputs) throws IOException {
        return inputs.withFileName(file, () -> {
            FfmpegRun ffmpeg = inputs.closeLater(new FfmpegRun("Reading a video needs"));
            List<String> input;
            try (ByteSource source = file.open()) {
                input = ffmpeg.input(source, FORMATS, done -> inputs.checkCancelled());
            }
            Progress cancelling = done -> inputs.checkCancelled();
            VideoProbe video = VideoProbe.of(ffmpeg, input, cancelling);
            Delay delay = inTicks(delayOf(video, wanted, inputs), video.seconds(), wanted.profile(), inputs);
            if (video.isHdr()) {
                inputs.note("The video is HDR, so its brightest lights were compressed.");
            }
            long maxFrames = video.overrulesRate()
                    ? Math.min(MORE_THAN_A_FLIC_HOLDS, Math.round(video.seconds() / delay.seconds()))
                    : MORE_THAN_A_FLIC_HOLDS;
            Fit fit = wanted.fit();
            Dimension size = fit == null
                    ? new Dimension(video.width(), video.height())
                    : fit.placeOf(video.width(), video.height(), video.shape()).getSize();
            Limits.checkPicture(size.width, size.height);
            if (fit == null && !video.shape().equals(PixelShape.SQUARE)) {
                inputs.note(
                        "The video's pixels are not square, and were taken as they are; fitting it to a size keeps its proportions.");
            }
            ffmpeg.run(
                    command(
                            Stream.concat(video.decoder().stream(), input.stream())
                                    .toList(),
                            "-vf " + DEINTERLACE + (video.isHdr() ? TONE_MAP : "") + "fps=" + delay.denominator() + "/"
                                    + delay.numerator() + ",scale=" + size.width + ":"
                                    + size.height + ":flags=area+accurate_rnd+full_chroma_int -frames:v "
                                    + maxFrames + " -fs " + MAX_UNPACKED_BYTES + " -pix_fmt bgra -f rawvideo "
                                    + FRAMES),
                    nothing -> {},
                    cancelling);
            ffmpeg.complaint()
                    .ifPresent(said -> inputs.damage(file.displayName()
                            + " is damaged, so frames may be missing or wrong. FFmpeg says: " + said));
            inputs.note("A FLIC has no sound, so any that the video has is left out.");
            return framesIn(ffmpeg.file(FRAMES), file.displayName(), size, delay, fit);
        });
    }

    static List<String> command(List<String> input, String output) {
        return Stream.concat(input.stream(), Stream.of(("-an -sn -dn " + output).split(" ")))
                .toList();
    }

    /** A FLI counts in 1/70 s. Taking the frames at a rate that it can state keeps the video's length. If rounding the speed changes that length by less than a frame, every picture is kept instead. */
    private static Delay inTicks(Delay delay, double length, Profile profile, InputFiles inputs) {
        int ticks = profile.header().ticksPerSecond();
        Delay stated = new Delay(Math.max(1, Math.round(ticks * delay.seconds())), ticks);
        double drift = length * Math.abs(stated.seconds() / delay.seconds() - 1);
        if (profile.header().layout() != Profile.Layout.FLI || stated.equals(delay) || drift < delay.seconds()) {
            return delay;
        }
        inputs.note("A FLI counts in 1/70 s, so the video was taken at " + Wording.decimal(1 / stated.seconds(), 2)
                + " frames a second.");
        return stated;
    }

    /** A rate that is asked for, or an original's steady one, drops or repeats frames, so that the video keeps its length. */
    private static Delay delayOf(VideoProbe video, Wanted wanted, InputFiles inputs) {
        Original like = wanted.like();
        if (wanted.delay() != null) {
            return wanted.delay();
        }
        if (like != null
                && like.delays().stream().distinct().count() == 1
                && like.delays().get(0).numerator() > 0) {
            return like.delays().get(0);
        }
        if (video.delay().seconds() * MAX_RATE < 1) {
            inputs.note("The video states over " + MAX_RATE + " frames a second, so it was taken at 60.");
            return new Delay(1, 60);
        }
        return video.delay();
    }

    private static PictureSequence framesIn(Path file, String name, Dimension size, Delay delay, @Nullable Fit fit)
            throws IOException {
        int frameBytes = 4 * size.width * size.height;
        int count = (int) (Files.size(file) / frameBytes);
        if (Files.size(file) >= MAX_UNPACKED_BYTES) {
            throw new RefusedFileException(
                    "Unpacked, the video is larger than the limit of 8 GiB; ask for a smaller size or a lower rate.");
        }
        if (count == 0) {
            throw new RefusedFileException("At this rate the video is shorter than one frame.");
        }
        Resampler placer = fit == null ? null : Resampler.centring(size, fit);
        PictureSequence.Pictures pictures = visitor -> {
            try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
                byte[] bytes = new byte[frameBytes];
                for (int position = 0; position < count; position++) {
                    in.readFully(bytes);
                    int[] argb = new int[frameBytes / 4];
                    ByteBuffer.wrap(bytes)
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .asIntBuffer()
                            .get(argb);
                    SourcePicture picture = new SourcePicture.Direct(argb);
                    visitor.visit(position, placer == null ? picture : placer.apply(picture));
                }
            }
        };
        return PictureSequence.of(
                name,
                fit == null ? size.width : fit.width(),
                fit == null ? size.height : fit.height(),
                count,
                Collections.nCopies(count, delay),
                pictures);
    }
}
