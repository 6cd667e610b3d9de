package jiffy.desktop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import jiffy.io.staging.StagedFiles;

/**
 * The user's default applications. An entry goes in front of those already chosen rather than in their place, so that
 * taking it out brings them back. The file is edited as bytes, and every other line is left as it was.
 */
record MimeAppsList(Path file) {
    private static final String SECTION = "[Default Applications]";

    void putFirst(String entry, List<String> types) throws IOException {
        List<String> lines = without(entry, read());
        int section = lines.stream().map(String::strip).toList().indexOf(SECTION);
        if (section < 0) {
            section = lines.size();
            lines.add(SECTION);
        }
        for (String type : types) {
            int line = lineFor(type, lines, section);
            if (line < 0) {
                lines.add(section + 1, type + "=" + entry + ";");
            } else {
                lines.set(line, lines.get(line).replaceFirst("=", "=" + entry + ";"));
            }
        }
        write(lines);
    }

    void remove(String entry) throws IOException {
        List<String> before = read();
        List<String> lines = without(entry, before);
        if (lines.equals(before)) {
            return;
        }
        if (lines.equals(List.of(SECTION))) {
            Files.delete(file);
        } else {
            write(lines);
        }
    }

    private static int lineFor(String type, List<String> lines, int section) {
        for (int i = section + 1; i < lines.size() && !lines.get(i).startsWith("["); i++) {
            if (lines.get(i).split("=", 2)[0].strip().equals(type)) {
                return i;
            }
        }
        return -1;
    }

    private static List<String> without(String entry, List<String> lines) {
        List<String> kept = new ArrayList<>();
        for (String line : lines) {
            String rest = line.replaceAll("(?<=[=;])" + Pattern.quote(entry) + "(;|$)", "");
            if (rest.equals(line) || !rest.strip().endsWith("=")) {
                kept.add(rest);
            }
        }
        return kept;
    }

    private List<String> read() throws IOException {
        String text = Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
        return text.isEmpty()
                ? List.of()
                : List.of(text.replaceFirst("\n\\z", "").split("\n", -1));
    }

    private void write(List<String> lines) throws IOException {
        StagedFiles.replace(file, (String.join("\n", lines) + "\n").getBytes(ISO_8859_1));
    }
}
