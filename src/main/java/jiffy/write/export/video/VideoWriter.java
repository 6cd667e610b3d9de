package jiffy.write.export.video;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import jiffy.io.Progress;
import jiffy.io.ffmpeg.FfmpegRun;
import jiffy.io.staging.StagedFiles;
import jiffy.io.text.Wording;
import jiffy.model.Delay;
import jiffy.play.playback.Direction;
import jiffy.vga.Palettes;
import jiffy.write.export.format.ExportJob;
import jiffy.write.export.format.FormatWriter;
import jiffy.write.export.frames.ExportOptions;
import jiffy.write.export.frames.ExportTiming;
import jiffy.write.export.frames.FrameSequence;
import jiffy.write.export.frames.SoundTrack;
import jiffy.write.flic.DelayRounder;

/** MP4 and WebM as browsers play them: H.264 with AAC, or VP9 with Opus, in 4:2:0 colour at a constant rate. */
public final class VideoWriter extends FormatWriter {
    private static final int MAX_RATE = 120;
    private static final Delay FALLBACK_TICK = new Delay(1, 60);
    private static final int FULL_HD_WIDTH = 1920;
    private static final int FULL_HD_HEIGHT = 1080;
    private static final int MAX_SIDE = 4096;
    private static final String SOUND = "sound.wav";
    private static final String RESULT = "video";

    /**
     * 4:2:0 needs even sides. The colour space is named, since players guess differently where it is not. FFmpeg takes
     * it from the frames since 7.1, and from the options before.
     */
    private static final String PICTURE_OPTIONS =
            "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709:flags=neighbor+accurate_rnd,format=yuv420p,setsar=1"
                    + ",setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1:range=tv"
                    + " -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv";

    /**
     * The H.264 encoders that need no particular graphics card, the best first. Some builds of FFmpeg leave x264 out
     * for its licence. The others have no setting for a constant quality, so they are given a generous rate.
     */
    private static final List<String> H264_ENCODERS = List.of(
            "libx264 -preset veryfast -crf 16",
            "libopenh264 -b:v 20M",
            "h264_videotoolbox -b:v 20M",
            "h264_mf -b:v 20M");

    private static final String MP4_OPTIONS = "-c:a aac -ar 48000 -movflags +faststart -f mp4";
    private static final String WEBM_OPTIONS =
            "-c:v libvpx-vp9 -crf 20 -b:v 0 -cpu-used 5 -row-mt 1 -c:a libopus -ar 48000 -f webm";

    private final Codecs codecs;

    /** Gives FFmpeg's options for the codecs and the container. */
    @FunctionalInterface
    private interface Codecs {
        String optionsFor(FfmpegRun ffmpeg) throws IOException;
    }

    private VideoWriter(String extension, String description, Codecs codecs) {
        // Transparency is offered, since it decides what is drawn over black.
        super(
                extension,
                description,
                Feature.PICTURES,
                Feature.RANGE,
                Feature.TRANSPARENCY,
                Feature.DELAYS,
                Feature.SOUND,
                Feature.AUTO_SCALE);
        this.codecs = codecs;
    }

    public static VideoWriter mp4() {
        return new VideoWriter("mp4", "MP4 video", ffmpeg -> "-c:v " + h264Encoder(ffmpeg) + " " + MP4_OPTIONS);
    }

    public static VideoWriter webm() {
        return new VideoWriter("webm", "WebM video", ffmpeg -> WEBM_OPTIONS);
    }

    @Override
    public String describe(ExportJob job) throws IOException {
        return super.describe(enlarged(job));
    }

    @Override
    public int asWritten(int colour) {
        return Palettes.overBlack(colour);
    }

    /** A video is enlarged unless the user gave a scale. */
    private static ExportJob enlarged(ExportJob job) throws IOException {
        FrameSequence asked = job.frames(done -> {});
        int scale = job.options().scale() == ExportOptions.AUTO_SCALE
                ? defaultScale(asked.width(), asked.height())
                : job.options().scale();
        return new ExportJob(job.animation(), job.options().withScale(scale), job.target());
    }

    /** As in the player, sound goes only with frames that run forward at their own pace. */
    private static boolean keepsSound(ExportJob job, Set<String> notes) {
        ExportTiming timing = job.timing();
        boolean inStep = timing.direction() == Direction.FORWARD && timing.speed() == 1 && timing.fixedDelay() == null;
        if (job.hasSound() && !inStep) {
            notes.add("The sound is left out, since the frames do not run forward at their own pace.");
        }
        return job.hasSound() && inStep;
    }

    /**
     * The enlargement when none is asked for: as much as fits Full HD, since players blur what they enlarge. It is
     * even, because video keeps one colour for each 2x2 block.
     */
    private static int defaultScale(int width, int height) {
        int fitting = Math.min(FULL_HD_WIDTH / width, FULL_HD_HEIGHT / height) & -2;
        return fitting > 0 ? fitting : 2 * Math.max(width, height) <= MAX_SIDE ? 2 : 1;
    }

    @Override
    public void write(ExportJob job, StagedFiles files, Set<String> notes, Progress progress) throws IOException {
        FrameSequence source = enlarged(job).frames(progress);
        if (Math.max(source.width(), source.height()) > MAX_SIDE) {
            notes.add("Many browsers and phones do not play a video with a side over 4,096 pixels.");
        }
        List<Delay> delays = source.delays();
        Delay tick = tickOf(delays, notes);
        long[] repeats = repeatsOf(delays, tick);
        try (FfmpegRun ffmpeg = new FfmpegRun("MP4 and WebM need")) {
            String output = PICTURE_OPTIONS + " " + codecs.optionsFor(ffmpeg) + " " + RESULT;
            String command = "-f rawvideo -pix_fmt rgb24 -s " + source.width() + "x" + source.height() + " -framerate "
                    + tick.denominator() + "/" + tick.numerator() + " -i pipe:0 ";
            if (keepsSound(job, notes)) {
                try (OutputStream wav = Files.newOutputStream(ffmpeg.file(SOUND))) {
                    SoundTrack.writeWav(
                            job.animation(), job.span(), job.timing().repeats(), wav, done -> {});
                }
                command += "-t " + Wording.decimal(Arrays.stream(repeats).sum() * tick.seconds(), 4) + " -i " + SOUND
                        + " ";
            }
            command += output;
            ffmpeg.run(List.of(command.split(" ")), in -> feed(source, repeats, in, notes, progress), progress);
            try (OutputStream out = files.open(job.target())) {
                Files.copy(ffmpeg.file(RESULT), out);
            }
        }
    }

    private static String h264Encoder(FfmpegRun ffmpeg) throws IOException {
        Set<String> installed = ffmpeg.encoders();
        return H264_ENCODERS.stream()
                .filter(encoder -> installed.contains(encoder.substring(0, encoder.indexOf(' '))))
                .findFirst()
                .orElseThrow(
                        () -> new IOException(
                                "This FFmpeg has no H.264 encoder, which MP4 needs; export WebM, or install an FFmpeg with libx264."));
    }

    /** The longest time of which every delay is a multiple, unless that makes too many frames a second. */
    private static Delay tickOf(List<Delay> delays, Set<String> notes) {
        Delay tick = Delay.NONE;
        for (Delay delay : delays.stream().distinct().toList()) {
            tick = new Delay(
                    BigInteger.valueOf(tick.numerator() * delay.denominator())
                            .gcd(BigInteger.valueOf(delay.numerator() * tick.denominator()))
                            .longValue(),
                    tick.denominator() * delay.denominator());
            if (tick.numerator() > 0 && tick.numerator() * MAX_RATE < tick.denominator()) {
                notes.add(
                        "The video has 60 frames a second, so each picture comes within 1/120 s of its time, and a shorter one than 1/60 s may be left out.");
                return FALLBACK_TICK;
            }
        }
        return tick.numerator() == 0 ? new Delay(1, 1) : tick;
    }

    /** How many of the video's frames show each picture. */
    private static long[] repeatsOf(List<Delay> delays, Delay tick) {
        DelayRounder rounder = new DelayRounder(1);
        long[] repeats = delays.stream()
                .mapToLong(delay -> rounder.next(
                        new Delay(delay.numerator() * tick.denominator(), delay.denominator() * tick.numerator())))
                .toArray();
        repeats[0] += Arrays.stream(repeats).sum() == 0 ? 1 : 0;
        return repeats;
    }

    private static void feed(
            FrameSequence source, long[] repeats, OutputStream in, Set<String> notes, Progress progress)
            throws IOException {
        byte[] rgb = new byte[3 * source.width() * source.height()];
        source.forEach(0, 1, (position, frame) -> {
            int[] argb = frame.argb();
            int alphas = -1;
            for (int i = 0; i < argb.length; i++) {
                int colour = Palettes.overBlack(argb[i]);
                alphas &= argb[i];
                rgb[3 * i] = (byte) (colour >> 16);
                rgb[3 * i + 1] = (byte) (colour >> 8);
                rgb[3 * i + 2] = (byte) colour;
            }
            if (alphas >>> 24 < 0xFF) {
                notes.add("Video has no transparency, so the frames are drawn over black.");
            }
            for (long repeat = 0; repeat < repeats[position]; repeat++) {
                progress.report((double) position / repeats.length);
                in.write(rgb);
            }
        });
    }
}
