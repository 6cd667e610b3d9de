package jiffy.edit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jiffy.io.text.Wording;
import jiffy.read.document.Limits;

/** Frame numbers in any order, as {@code 0,4-2,7,7,9-} gives them. A falling range runs backwards. */
public record FrameList(List<Run> runs) {
    public static final int TO_THE_END = Integer.MAX_VALUE;
    public static final int MAX_RUNS = 10_000;
    public static final FrameList ALL = of(0, TO_THE_END);

    private static final Pattern RUN = Pattern.compile("(\\d{1,9})|(\\d{1,9})?-(\\d{1,9})?");

    /** The frames from {@code first} to {@code last}. */
    public record Run(int first, int last) {}

    public static FrameList of(int first, int last) {
        return new FrameList(List.of(new Run(first, last)));
    }

    /** Empty if the text is no such list, or has more than {@link #MAX_RUNS} parts. */
    public static Optional<FrameList> parse(String text) {
        List<Run> runs = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            Matcher run = RUN.matcher(part.strip());
            if (!run.matches() || part.strip().equals("-") || runs.size() == MAX_RUNS) {
                return Optional.empty();
            }
            String single = run.group(1);
            runs.add(
                    single != null
                            ? new Run(Integer.parseInt(single), Integer.parseInt(single))
                            : new Run(
                                    run.group(2) == null ? 0 : Integer.parseInt(run.group(2)),
                                    run.group(3) == null ? TO_THE_END : Integer.parseInt(run.group(3))));
        }
        return Optional.of(new FrameList(runs));
    }

    /** The numbers, among so many frames. */
    public int[] within(int count) throws IOException {
        long total = 0;
        for (Run run : runs) {
            if (run.first >= count || (run.last >= count && run.last != TO_THE_END)) {
                throw new IOException("Those frames are not all there; it has " + Wording.count(count, "frame")
                        + ", 0 to " + (count - 1) + ".");
            }
            total += Math.abs(Math.min(run.last, count - 1) - run.first) + 1;
        }
        if (total > Limits.MAX_FRAMES) {
            throw new IOException("Those frames pass the limit of 1,000,000.");
        }
        return runs.stream()
                .flatMapToInt(run -> {
                    int last = Math.min(run.last, count - 1);
                    return IntStream.rangeClosed(0, Math.abs(last - run.first))
                            .map(i -> run.first + (last < run.first ? -i : i));
                })
                .toArray();
    }
}
