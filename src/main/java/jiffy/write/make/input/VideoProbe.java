package jiffy.write.make.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jiffy.io.Progress;
import jiffy.io.ffmpeg.FfmpegRun;
import jiffy.model.Delay;
import jiffy.model.PixelShape;
import jiffy.model.RefusedFileException;

/**
 * What a video shows, after any rotation that it asks for, as FFmpeg finds it.
 *
 * @param delay between its pictures while they move
 * @param seconds its length; infinite if its pictures have no times
 * @param overrulesRate whether FFmpeg's guess of the rate is wrong; FFmpeg then holds the last picture too long
 * @param isHdr whether its brightness is coded by the PQ or the HLG curve
 * @param decoder the options before the input that choose a decoder which keeps transparency; mostly none
 */
record VideoProbe(
        int width,
        int height,
        Delay delay,
        double seconds,
        boolean overrulesRate,
        PixelShape shape,
        boolean isHdr,
        List<String> decoder) {
    private static final Pattern FIRST_LINE = Pattern.compile(
            "YUV4MPEG2 W(\\d{1,9}) H(\\d{1,9}) F([1-9]\\d{0,8}):([1-9]\\d{0,8}) I. A(\\d{1,9}):(\\d{1,9})");
    private static final Pattern TIME_BASE = Pattern.compile("#tb 0: ([1-9]\\d{0,8})/([1-9]\\d{0,8})");
    private static final Pattern PACKET = Pattern.compile("0, +-?\\d+, +(-?\\d{1,18}),.*");
    private static final String PICTURE = "probe";
    private static final String PACKETS = "packets";

    /** A stated rate is overruled only by a clear difference, since a container rounds its times, often to 1 ms. */
    private static final double CLEARLY_SHORTER = 0.8;

    static VideoProbe of(FfmpegRun ffmpeg, List<String> input, Progress cancelling) throws IOException {
        ffmpeg.run(
                VideoFrames.command(input, "-frames:v 1 -pix_fmt gray -f yuv4mpegpipe " + PICTURE),
                nothing -> {},
                cancelling);
        Matcher line;
        try (InputStream in = Files.newInputStream(ffmpeg.file(PICTURE))) {
            line = FIRST_LINE.matcher(new String(in.readNBytes(200), ISO_8859_1));
        }
        if (!line.lookingAt()) {
            throw new RefusedFileException("The video has no picture.");
        }
        int[] numbers = IntStream.rangeClosed(1, 6)
                .map(group -> Integer.parseInt(line.group(group)))
                .toArray();
        boolean square = numbers[4] == numbers[5] || numbers[4] == 0 || numbers[5] == 0;
        // Copying the packets decodes nothing, and has FFmpeg describe the stream that it chose.
        ffmpeg.run(
                VideoFrames.command(input, "-v info -nostats -c:v copy -frames:v 200000 -f framecrc " + PACKETS),
                nothing -> {},
                cancelling);
        String stream = ffmpeg.log().replaceFirst("(?s).*\nOutput #0", "");
        Matcher codec = Pattern.compile("Video: (vp[89])").matcher(stream);
        boolean hasAlpha = codec.find()
                && Pattern.compile("(?i)alpha_mode *: 1").matcher(stream).find();
        Delay stated = new Delay(numbers[3], numbers[2]);
        double[] times = timesOf(Files.readAllLines(ffmpeg.file(PACKETS), ISO_8859_1));
        Delay delay = delayOf(stated, times);
        return new VideoProbe(
                numbers[0],
                numbers[1],
                delay,
                times.length == 0 ? Double.POSITIVE_INFINITY : times[times.length - 1] - times[0] + delay.seconds(),
                !delay.equals(stated),
                square ? PixelShape.SQUARE : new PixelShape(numbers[5], numbers[4]),
                Pattern.compile("Video: .*(smpte2084|arib-std-b67)")
                        .matcher(stream)
                        .find(),
                hasAlpha ? List.of("-c:v", codec.group(1).equals("vp9") ? "libvpx-vp9" : "libvpx") : List.of());
    }

    /** When each picture is shown, in seconds and in order. */
    private static double[] timesOf(List<String> packets) {
        double tick = packets.stream()
                .map(TIME_BASE::matcher)
                .filter(Matcher::matches)
                .mapToDouble(base -> Double.parseDouble(base.group(1)) / Double.parseDouble(base.group(2)))
                .findFirst()
                .orElse(0);
        return packets.stream()
                .map(PACKET::matcher)
                .filter(Matcher::matches)
                .mapToDouble(packet -> tick * Double.parseDouble(packet.group(1)))
                .sorted()
                .distinct()
                .toArray();
    }

    /** A screen recorder writes few pictures while nothing moves, and FFmpeg guesses the rate from the first ones. */
    private static Delay delayOf(Delay stated, double[] times) {
        double[] gaps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
        if (gaps.length < 4) {
            return stated;
        }
        // The gap that a quarter of the pictures have at most, averaged with those that are only rounded differently.
        double brief = gaps[gaps.length / 4];
        double seconds = Arrays.stream(gaps)
                .filter(gap -> Math.abs(gap - brief) <= brief / 5)
                .average()
                .orElseThrow();
        return seconds < CLEARLY_SHORTER * stated.seconds()
                ? new Delay(1, Math.max(1, Math.round(1 / seconds)))
                : stated;
    }
}
