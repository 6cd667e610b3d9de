package jiffy.cli;

import java.io.File;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Repairs file names in arguments. Windows passes Java a {@code ?} for each letter that its ANSI code page lacks, and
 * no real file name there can hold one.
 */
final class WindowsFileNames {
    private WindowsFileNames() {}

    /**
     * The path with each such name replaced by the only one in its folder that fits. Where none or several do, it stays
     * as it is.
     */
    static String recover(String argument) {
        StringBuilder path = new StringBuilder();
        for (String part :
                argument.contains("?") ? argument.split("(?<=[/\\\\])|(?=[/\\\\])", -1) : new String[] {argument}) {
            String[] names = part.contains("?") ? new File(path.isEmpty() ? "." : path.toString()).list() : null;
            path.append(names == null ? part : onlyMatch(part, List.of(names)));
        }
        return path.toString();
    }

    static String onlyMatch(String damaged, List<String> names) {
        // A letter beyond 16 bits may have become two marks, so names are compared by their 16-bit units.
        List<String> fitting = names.stream()
                .filter(name -> name.length() == damaged.length()
                        && IntStream.range(0, name.length())
                                .allMatch(i -> damaged.charAt(i) == '?'
                                        ? name.charAt(i) > 0x7F
                                        : name.regionMatches(true, i, damaged, i, 1)))
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : damaged;
    }
}
