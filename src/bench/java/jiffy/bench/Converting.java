package jiffy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jiffy.fixture.Processes;
import jiffy.fixture.WorkFolders;

/** Whole conversions beside FFmpeg's: a folder of real files to GIFs, and a video to a FLC. */
final class Converting {
    private static final int ROUNDS = 3;

    private Converting() {}

    /** FFmpeg takes one file a run, so it gets as many runs at a time as there are cores. */
    static void folder(Bench bench) throws Exception {
        Path inputs = WorkFolders.recreate(Bench.scratch("folder"));
        List<Path> files = new ArrayList<>();
        for (Path file : bench.animations(2)) {
            if (Bench.ffmpeg(file).start().waitFor() == 0) {
                files.add(Files.copy(file, inputs.resolve(files.size() + ".flc")));
            }
        }
        Path list = Files.write(
                Bench.scratch("list.txt"), files.stream().map(Path::toString).toList());
        String cores = Integer.toString(Runtime.getRuntime().availableProcessors());
        ProcessBuilder peer = Bench.quiet(
                List.of("xargs", "-P", cores, "-I", "{}", "-a"),
                list,
                "ffmpeg",
                "-nostdin",
                "-y",
                "-i",
                "{}",
                "{}.gif");
        Bench.heading("Files", "FFmpeg, s", "Jiffy", "Jiffy, s", "Share");
        for (Map.Entry<String, List<String>> jiffy : Bench.jiffies().entrySet()) {
            double[] seconds = Bench.race(
                    ROUNDS,
                    List.of(
                            peer,
                            Bench.quiet(
                                    jiffy.getValue(),
                                    "export",
                                    inputs,
                                    "--format",
                                    "gif",
                                    "--force",
                                    "-o",
                                    Bench.scratch("gifs"))));
            Bench.row(
                    "%d | %.2f | %s | %.2f | %.2f",
                    files.size(), seconds[0], jiffy.getKey(), seconds[1], seconds[1] / seconds[0]);
        }
    }

    /** A minute of a zoom into the Mandelbrot set with noise, which has thousands of colours in every frame. */
    static void video() throws Exception {
        Path clip = Bench.scratch("clip.mp4");
        Path minute = Bench.scratch("minute.mp4");
        Path gif = Bench.scratch("peer.gif");
        Path flc = Bench.scratch("own.flc");
        List<String> ffmpeg = List.of("ffmpeg", "-nostdin", "-y");
        Bench.race(
                1,
                List.of(
                        Bench.quiet(
                                ffmpeg,
                                "-f",
                                "lavfi",
                                "-i",
                                "mandelbrot=640x480:rate=25,noise=alls=6:allf=t",
                                "-t",
                                6,
                                "-pix_fmt",
                                "yuv420p",
                                "-preset",
                                "veryfast",
                                clip),
                        Bench.quiet(ffmpeg, "-stream_loop", 9, "-i", clip, "-c", "copy", minute)));

        // Both get the same pictures, so that only the choice of colours is compared.
        String fitted = "scale=320:240:flags=area+accurate_rnd+full_chroma_int,format=rgb24,crop=320:200";
        double[] seconds = Bench.race(
                1,
                List.of(
                        Bench.quiet(
                                ffmpeg,
                                "-i",
                                minute,
                                "-vf",
                                fitted + ",split[a][b];[a]palettegen[p];[b][p]paletteuse",
                                gif),
                        Bench.quiet(Bench.jar(), "make", minute, "--size", "320x200", "--crop", "--force", "-o", flc)));
        Bench.heading("A minute of 640x480", "Seconds", "PSNR, dB");
        Bench.row("FFmpeg's GIF | %.1f | %s", seconds[0], psnr(gif, minute, fitted));
        Bench.row("Jiffy's FLC | %.1f | %s", seconds[1], psnr(flc, minute, fitted));
        Bench.heading("Under -Xmx24m", "Seconds");
        for (Path video : List.of(clip, minute)) {
            Bench.row(
                    "%s | %.1f",
                    video.getFileName(),
                    Bench.race(
                            1,
                            List.of(Bench.quiet(
                                    Bench.jar("-Xmx24m"), "make", video, "--size", "320x200", "--force", "-o", flc)))[
                            0]);
        }
    }

    private static String psnr(Path made, Path video, String fitted) throws IOException {
        String graph =
                "[0]format=rgb24,settb=1/25,setpts=N[a];[1]" + fitted + ",settb=1/25,setpts=N[b];[a][b]psnr=shortest=1";
        String said = Processes.run(Processes.command(
                        List.of("ffmpeg", "-nostdin", "-i"), made, "-i", video, "-lavfi", graph, "-f", "null", "-"))
                .err();
        return said.replaceFirst("(?s).* average:(\\S+).*", "$1");
    }
}
