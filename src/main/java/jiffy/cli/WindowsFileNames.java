package jiffy.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Repairs file names in the arguments of {@code java -jar}. Windows passes Java a {@code ?} for each letter that its ANSI code page lacks, and
 * no real file name there can hold one.
 */
final class WindowsFileNames {

    private WindowsFileNames() {}

    /**
     * Undoes what {@code java.exe} does to such a name where it is not quoted: it takes the marks for wildcards, and
     * passes every file that matches. A pattern that matches no name with lost letters was typed as one, and stays
     * expanded, unless it is the name to write to.
     *
     * @param typed the words of the command line before the expansion
     */
    static List<String> undoExpansion(List<String> arguments, List<String> typed) {
        List<String> restored = new ArrayList<>(arguments);
        for (int word = 1; word < typed.size(); word++) {
            String pattern = typed.get(word);
            if (!pattern.contains("?") || pattern.contains("*") || restored.contains(pattern)) {
                continue;
            }
            List<String> matches = restored.stream()
                    .filter(argument -> !typed.contains(argument) && fits(pattern, argument, letter -> true))
                    .toList();
            boolean isNoInput = pattern.equals("/?") || Set.of("-o", "--output").contains(typed.get(word - 1));
            if (!matches.isEmpty()
                    && (isNoInput
                            || matches.stream().anyMatch(name -> fits(pattern, name, WindowsFileNames::canBeLost)))) {
                restored.set(restored.indexOf(matches.get(0)), pattern);
                restored.removeAll(matches);
            }
        }
        return restored;
    }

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
        List<String> fitting = names.stream()
                .filter(name -> fits(damaged, name, WindowsFileNames::canBeLost))
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : damaged;
    }

    /** A letter beyond 16 bits may have become two marks, so names are compared by their 16-bit units. */
    private static boolean fits(String damaged, String name, IntPredicate marked) {
        String pattern = damaged.replace('/', '\\');
        String path = name.replace('/', '\\');
        return path.length() == pattern.length()
                && IntStream.range(0, path.length())
                        .allMatch(i -> pattern.charAt(i) == '?'
                                ? marked.test(path.charAt(i))
                                : path.regionMatches(true, i, pattern, i, 1));
    }

    private static boolean canBeLost(int letter) {
        return letter > 0x7F;
    }
}
