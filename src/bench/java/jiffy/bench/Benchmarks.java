package jiffy.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jiffy.fixture.WorkFolders;

/** Runs the benchmarks, and prints their results as Markdown tables. */
public final class Benchmarks {
    private Benchmarks() {}

    /** One group of measurements. */
    @FunctionalInterface
    private interface Section {
        void run(Bench bench) throws Exception;
    }

    /** One that shows windows. */
    @FunctionalInterface
    private interface ScreenSection {
        void run(Bench bench, PrivateScreen screen) throws IOException, InterruptedException;
    }

    private static Section onAScreen(ScreenSection section) {
        return bench -> {
            try (PrivateScreen screen = new PrivateScreen()) {
                section.run(bench, screen);
            }
        };
    }

    /** Takes a folder of files, and {@code all} or the sections to run, separated by commas. */
    public static void main(String[] arguments) throws Exception {

        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("chunks", Decoding::byChunkType);
        sections.put("decode", Decoding::realFiles);
        sections.put("check", WholeProcess::check);
        sections.put("sectors", BadSectors::run);
        sections.put("sound", SoundSync::run);
        sections.put("search", Searching::run);
        sections.put("make", Making::run);
        sections.put("edit", EditSpeed::run);
        sections.put("catalogue", Cataloguing::run);
        sections.put("export", WholeProcess::exportTimes);
        sections.put("folder", Converting::folder);
        sections.put("video", bench -> Converting.video());
        sections.put("size", WholeProcess::exportSizes);
        sections.put("scale", WholeProcess::scaling);
        sections.put("seek", Seeking::run);
        sections.put("memory", onAScreen(Memory::run));
        sections.put("launch", onAScreen((bench, screen) -> Launching.run(screen)));
        sections.put("cpu", onAScreen((bench, screen) -> new CpuUse(screen).run()));
        sections.put("timing", onAScreen((bench, screen) -> new FrameTiming(screen).steadyPlayback()));
        sections.put("start", onAScreen((bench, screen) -> new FrameTiming(screen).firstSeconds()));
        sections.put("hitch", onAScreen((bench, screen) -> new FrameTiming(screen).firstKeys()));
        Bench bench = new Bench(Path.of(arguments[0]));
        for (String name : arguments[1].equals("all") ? sections.keySet() : List.of(arguments[1].split(","))) {
            System.out.println("\n### " + name + "\n");
            requireNonNull(sections.get(name), "the sections are " + sections.keySet())
                    .run(bench);
        }
        WorkFolders.recreate(Bench.WORK);
        System.exit(0);
    }
}
