package jiffy.write.catalogue;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;

/** The catalogue as comma-separated values. It is given the entries in order, and finds the twins among them. */
public final class CatalogueTable {
    public static final String HEADING =
            "address,outcome,dialect,width,height,depth,frames,seconds,bytes,sha256,same_as,problem";

    /** What a spreadsheet would take for a formula, or for a number or a date. */
    private static final Pattern NOT_TEXT = Pattern.compile("(?s)[=+\\-@\\s\"'].+|[\\d.,:eE% -]*\\d[\\d.,:eE% -]*");

    private final Map<String, Original> originals = new HashMap<>();
    private int count;

    /** The first entry that had some pictures, and its place among all, from 0. */
    record Original(String address, int number) {}

    /** An entry's line, without its end. */
    public record Row(String text, int number, Optional<Original> sameAs) {}

    public Row add(Entry entry) {
        Entry.Content content = entry.content();
        String address = entry.input().displayLabel();
        Optional<Original> sameAs = content == null || content.fingerprint().isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(originals.putIfAbsent(content.fingerprint(), new Original(address, count)));
        String facts = content == null
                ? ",,,,,"
                : String.join(
                        ",",
                        cell(content.dialect(), "'"),
                        Integer.toString(content.geometry().width()),
                        Integer.toString(content.geometry().height()),
                        Integer.toString(
                                content.frames() == 0
                                        ? 0
                                        : content.geometry().format().depth()),
                        Integer.toString(content.frames()),
                        Wording.decimal(content.seconds(), 6));
        // An address with ./ before it is text to a spreadsheet, and still names its file.
        return new Row(
                String.join(
                        ",",
                        cell(address, "./"),
                        entry.outcome().label(),
                        facts,
                        entry.bytes().isPresent() ? Long.toString(entry.bytes().getAsLong()) : "",
                        entry.sha256(),
                        cell(sameAs.map(Original::address).orElse(""), "./"),
                        cell(SafeText.of(entry.problem()), "'")),
                count++,
                sameAs);
    }

    /** Where commas are decimal points, a spreadsheet splits at semicolons, so those are quoted too. */
    private static String cell(String text, String guard) {
        String safe = NOT_TEXT.matcher(text).matches() ? guard + text : text;
        return safe.chars().anyMatch(c -> c == ',' || c == '"' || c == ';')
                ? '"' + safe.replace("\"", "\"\"") + '"'
                : safe;
    }
}
