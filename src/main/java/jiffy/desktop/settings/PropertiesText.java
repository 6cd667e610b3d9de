package jiffy.desktop.settings;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text of a properties file that people also edit. Each line is read by itself, so that a malformed one spoils no
 * other.
 */
final class PropertiesText {
    /**
     * A Windows path as people paste it, with single backslashes after a drive or a server's name. {@link Properties}
     * would take those for escapes, and one at the end would join the next line to this one.
     */
    private static final Pattern PASTED_PATH =
            Pattern.compile("\\s*([\\w.]+)\\s*=\\s*(\"?(?:[A-Za-z]:\\\\(?!\\\\)|\\\\\\\\(?!\\\\)).*)");

    private PropertiesText() {}

    static Properties parse(List<String> lines) {
        Properties all = new Properties();
        for (String line : lines) {
            Matcher pasted = PASTED_PATH.matcher(line);
            if (pasted.matches()) {
                all.setProperty(pasted.group(1), pasted.group(2).strip());
                continue;
            }
            try {
                all.load(new StringReader(line));
            } catch (IOException | IllegalArgumentException badEscape) {
                String[] keyAndValue = line.split("=", 2);
                all.setProperty(keyAndValue[0].strip(), keyAndValue[keyAndValue.length - 1].strip());
            }
        }
        return all;
    }

    /** Sorted by key, and without the date that {@link Properties#store} adds. */
    static String format(String heading, Properties values) throws IOException {
        StringWriter text = new StringWriter();
        values.store(text, null);
        return text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining("\n", "# " + heading + "\n", "\n"));
    }
}
