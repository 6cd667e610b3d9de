package jiffy.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jiffy.api.Flic;
import jiffy.engine.Animation;
import jiffy.fixture.Ffmpeg;
import jiffy.fixture.Processes;
import jiffy.fixture.WorkFolders;

/** Commands, timed from launch to exit. */
final class WholeProcess {
    private WholeProcess() {}

    static void check(Bench bench) throws Exception {
        Bench.heading(
                "File, stretched",
                "Frames",
                "FFmpeg, s",
                "Jiffy, s (" + String.join(", ", Bench.jiffies().keySet()) + ")");
        for (Path file : bench.animations(30)) {
            Path stretched = LongFiles.stretch(file);
            if (stretched == null || Bench.ffmpeg(stretched).start().waitFor() != 0) {
                continue;
            }
            List<ProcessBuilder> commands = new ArrayList<>(List.of(Bench.ffmpeg(stretched)));
            for (List<String> jiffy : Bench.jiffies().values()) {
                commands.add(Bench.quiet(jiffy, "check", stretched));
            }
            double[] seconds = Bench.race(7, commands);
            String own = Arrays.stream(seconds)
                    .skip(1)
                    .mapToObj(each -> String.format(Locale.ROOT, "%.2f", each))
                    .collect(Collectors.joining(", "));
            try (Animation animation = Animation.open(stretched)) {
                Bench.row(
                        "%s | %,d | %.2f | %s",
                        file.getFileName(), animation.timeline().frameCount(), seconds[0], own);
            }
        }
    }

    /** Each export of the largest file of 320x200, stretched to 1,500 frames, beside FFmpeg's with its defaults. */
    static void exportTimes(Bench bench) throws Exception {
        Path file = LongFiles.stretch(largestFullScreen(bench), 1500, "long.fli");
        Bench.heading("Export", "FFmpeg, s", "Jiffy", "Jiffy, s", "Share of FFmpeg's time", "Share of its size");
        for (String format : List.of("gif", "png", "apng")) {
            for (Map.Entry<String, List<String>> jiffy : Bench.jiffies().entrySet()) {
                double[][] seconds = new double[2][7];
                Path peer = Bench.scratch("peer");
                Path own = Bench.scratch("own");
                for (int round = 0; round < seconds[0].length; round++) {
                    double[] pair = Bench.race(
                            1,
                            List.of(
                                    Bench.quiet(
                                            List.of("ffmpeg", "-nostdin", "-i"),
                                            file,
                                            WorkFolders.recreate(peer)
                                                    .resolve(format.equals("png") ? "%04d.png" : "a." + format)),
                                    Bench.quiet(
                                            jiffy.getValue(),
                                            "export",
                                            file,
                                            "-o",
                                            WorkFolders.recreate(own).resolve("a." + format))));
                    seconds[0][round] = pair[0];
                    seconds[1][round] = pair[1];
                }
                double theirs = Bench.percentile(seconds[0], 50);
                double ours = Bench.percentile(seconds[1], 50);
                Bench.row(
                        "%s | %.2f | %s | %.2f | %.2f | %.2f",
                        format, theirs, jiffy.getKey(), ours, ours / theirs, (double) bytesIn(own) / bytesIn(peer));
            }
        }
    }

    private static Path largestFullScreen(Bench bench) throws IOException {
        Path largest = null;
        for (Path file : bench.animations(30)) {
            try (Flic flic = Flic.open(file)) {
                largest = flic.width() == 320 && (largest == null || Files.size(file) > Files.size(largest))
                        ? file
                        : largest;
            }
        }
        return largest;
    }

    private static long bytesIn(Path folder) {
        return Arrays.stream(folder.toFile().listFiles())
                .mapToLong(File::length)
                .sum();
    }

    /** Totals over the files of which FFmpeg makes an exact copy, by the smallest of the ways tried. */
    static void exportSizes(Bench bench) throws Exception {
        Map<String, List<List<String>>> ways = new LinkedHashMap<>();
        String twoPass = "split[a][b];[a]palettegen=reserve_transparent=%d[p];[b][p]paletteuse=dither=none";
        ways.put("gif", List.of(List.of(), List.of("-vf", twoPass.formatted(0)), List.of("-vf", twoPass.formatted(1))));
        ways.put("apng", List.of(List.of(), List.of("-pix_fmt", "rgb24"), List.of("-pix_fmt", "rgba")));
        Bench.heading("Format", "Files that FFmpeg converts exactly", "FFmpeg, bytes", "Jiffy, bytes");
        for (String format : ways.keySet()) {
            long[] totals = new long[3];
            for (Path file : bench.animations(1)) {
                Path own = Bench.scratch("own." + format);
                Bench.race(1, List.of(Bench.quiet(Bench.jar(), "export", file, "-o", own, "--force")));
                long peer = smallestExact(file, format, ways.get(format));
                if (peer > 0) {
                    totals[0]++;
                    totals[1] += peer;
                    totals[2] += Files.size(own);
                }
            }
            Bench.row("%s | %d | %,d | %,d", format, totals[0], totals[1], totals[2]);
        }
    }

    private static long smallestExact(Path file, String format, List<List<String>> ways) throws IOException {
        List<String> wanted = Processes.run(Processes.command(Bench.jar(), "framemd5", file))
                .text()
                .lines()
                .skip(1)
                .map(line -> line.split(" ")[3])
                .toList();
        Path target = Bench.scratch("peer." + format);
        LongSummaryStatistics sizes = new LongSummaryStatistics();
        for (List<String> way : ways) {
            Files.deleteIfExists(target);
            List<Object> arguments = new ArrayList<>(List.of("-i", file, "-vsync", "0", "-frames:v", wanted.size()));
            arguments.addAll(way);
            arguments.add(target);
            if (Ffmpeg.run(arguments.toArray()).status() == 0
                    && Ffmpeg.hashes(target).equals(wanted)) {
                sizes.accept(Files.size(target));
            }
        }
        return sizes.getCount() == 0 ? 0 : sizes.getMin();
    }

    /** Time and peak memory at one and at ten times the length, in a small heap. */
    static void scaling(Bench bench) throws Exception {
        Bench.heading(
                "Command, under -Xmx128m",
                "File, MB",
                "Time, s",
                "Most heap left after a collection, MB",
                "Peak resident, MB");
        Path log = Bench.scratch("gc.log");
        for (String format : List.of("", "flc", "gif", "apng", "json", "make")) {
            for (int frames : new int[] {400, 4000}) {
                Path file = LongFiles.big(frames);
                Object[] arguments = format.isEmpty()
                        ? new Object[] {"check", file}
                        : new Object[] {"export", file, "--force", "-o", Bench.scratch("out." + format)};
                if (format.equals("make")) {
                    Bench.race(
                            1,
                            List.of(Bench.quiet(
                                    Bench.jar(), "export", file, "--force", "-o", Bench.scratch("out.json"))));
                    arguments =
                            new Object[] {"make", Bench.scratch("out.json"), "--force", "-o", Bench.scratch("out.flc")};
                }
                long start = System.nanoTime();
                Process process = Bench.quiet(
                                Bench.jar("-Xmx128m", "-XX:+UseSerialGC", "-Xlog:gc:file=" + log), arguments)
                        .start();
                long resident = 0;
                while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
                    resident = Math.max(resident, peakResidentKilobytes(process));
                }
                double seconds = (System.nanoTime() - start) / 1e9;
                OptionalInt live = Pattern.compile("->(\\d+)M")
                        .matcher(Files.readString(log))
                        .results()
                        .mapToInt(found -> Integer.parseInt(found.group(1)))
                        .max();
                String outcome = process.exitValue() == 0 ? "" : " FAILED";
                Bench.row(
                        "%s | %d | %.2f | %s | %d",
                        (arguments[0].equals("export") ? "export ." + format : arguments[0]) + outcome,
                        Files.size(file) / 1_000_000,
                        seconds,
                        live.isPresent() ? live.getAsInt() : "no collection",
                        resident / 1024);
            }
        }
    }

    private static long peakResidentKilobytes(Process process) {
        try {
            Matcher found = Pattern.compile("VmHWM:\\s*(\\d+)")
                    .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return found.find() ? Long.parseLong(found.group(1)) : 0;
        } catch (IOException exited) {
            return 0;
        }
    }
}
