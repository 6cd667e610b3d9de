package jiffy.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jiffy.files.disk.Locations;
import jiffy.io.Platform;
import jiffy.io.text.NaturalOrder;

/** Expands {@code *} and {@code ?} in the names of inputs, which Windows's shells leave to each program. */
final class Wildcards {
    private Wildcards() {}

    /** On Windows, replaces each pattern by its files in natural order. One that matches none stays, to be refused. */
    static List<String> expand(List<String> inputs) {
        if (Platform.current() != Platform.WINDOWS) {
            return inputs;
        }
        List<String> expanded = new ArrayList<>();
        for (String input : inputs) {
            List<String> matches = Locations.isPattern(input) ? matches(input) : List.of();
            expanded.addAll(matches.isEmpty() ? List.of(input) : matches);
        }
        return expanded;
    }

    /** Any part of the path may have wildcards. Letter case does not count. */
    static List<String> matches(String pattern) {
        List<String> paths = List.of("");
        for (String part : pattern.split("(?<=[/\\\\:])|(?=[/\\\\])", -1)) {
            paths = paths.stream()
                    .flatMap(start -> namesFor(part, start).map(name -> start + name))
                    .toList();
        }
        return paths.stream().filter(path -> new File(path).exists()).toList();
    }

    private static Stream<String> namesFor(String part, String folder) {
        if (!part.contains("*") && !part.contains("?")) {
            return Stream.of(part);
        }
        // To Windows, *.* also matches a name with no dot.
        String regex = part.replaceAll("\\*+", "*")
                .replaceFirst("\\*\\.\\*$", "*")
                .codePoints()
                .mapToObj(letter ->
                        letter == '*' ? ".*" : letter == '?' ? "." : Pattern.quote(Character.toString(letter)))
                .collect(Collectors.joining());
        return Stream.ofNullable(new File(folder + ".").list())
                .flatMap(Arrays::stream)
                .filter(Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                        .asMatchPredicate())
                .sorted(NaturalOrder::compare);
    }
}
