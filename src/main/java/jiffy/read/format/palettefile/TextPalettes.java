package jiffy.read.format.palettefile;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.io.source.ByteSource;
import jiffy.io.text.TextDecoder;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.DocumentBuilder;
import jiffy.vga.Palettes;

/**
 * The palette files that are text, with a colour a line as decimal R, G and B.
 *
 * <pre>
 * JASC: JASC-PAL, 0100, the count, then the colours
 * GIMP: GIMP Palette, perhaps Name: and Columns:, then the colours, each perhaps with a name. # starts a comment
 * </pre>
 */
public final class TextPalettes {
    private static final int MAX_BYTES = 1 << 20;
    private static final String JASC = "JASC-PAL";
    private static final String GIMP = "GIMP Palette";
    static final Pattern COLOUR =
            Pattern.compile("(\\d{1,3})[ ,;]+(\\d{1,3})[ ,;]+(\\d{1,3})([ ,;].*)?", Pattern.DOTALL);

    /** A line with its number from 1. */
    record Line(int number, String text) {}

    private TextPalettes() {}

    public static boolean matches(byte[] head) {
        String start = meaningful(head).stream()
                .findFirst()
                .map(line -> line.text().toLowerCase(Locale.ROOT))
                .orElse("");
        return start.startsWith(JASC.toLowerCase(Locale.ROOT)) || start.startsWith(GIMP.toLowerCase(Locale.ROOT));
    }

    static byte[] bytesOf(ByteSource source) throws IOException {
        if (source.length() > MAX_BYTES) {
            throw new RefusedFileException("The palette is larger than the limit of 1 MiB.");
        }
        return source.read(0, MAX_BYTES);
    }

    public static Document read(ByteSource source) throws IOException {
        List<Line> lines = meaningful(bytesOf(source));
        DocumentBuilder builder = new DocumentBuilder();
        if (lines.isEmpty() || !lines.get(0).text().regionMatches(true, 0, JASC, 0, JASC.length())) {
            Stream<Line> colours =
                    lines.stream().skip(1).filter(line -> !line.text().matches("(?is)(name|columns|channels) ?:.*"));
            return PaletteChart.of(parse(colours.toList()), "GIMP palette", source, builder);
        }
        for (int i = 1; i < 3; i++) {
            if (lines.size() <= i || !lines.get(i).text().matches("\\d{1,6}")) {
                int number = lines.size() <= i
                        ? lines.get(i - 1).number() + 1
                        : lines.get(i).number();
                throw new RefusedFileException(
                        "Line " + number + " should be " + (i == 1 ? "the version, 0100." : "the number of colours."));
            }
        }
        int[] colours = parse(lines.subList(3, lines.size()));
        int declared = Integer.parseInt(lines.get(2).text());
        String stated = "Line " + lines.get(2).number() + " counts " + declared + " colours";
        if (colours.length < declared) {
            builder.problems().warn(stated + ", but only " + colours.length + " follow.");
        } else if (colours.length > declared) {
            builder.playbackNote(stated + "; all the " + colours.length + " that follow are read.");
        }
        return PaletteChart.of(colours, "JASC palette", source, builder);
    }

    static int[] parse(List<Line> lines) throws RefusedFileException {
        int[] colours = new int[lines.size()];
        for (int i = 0; i < colours.length; i++) {
            Matcher match = COLOUR.matcher(lines.get(i).text());
            int[] values = match.matches()
                    ? IntStream.rangeClosed(1, 3)
                            .map(group -> Integer.parseInt(match.group(group)))
                            .filter(value -> value <= 255)
                            .toArray()
                    : new int[0];
            if (values.length < 3) {
                throw new RefusedFileException(
                        "Line " + lines.get(i).number() + " is not a colour: it needs three numbers from 0 to 255.");
            }
            colours[i] = Palettes.rgb(values[0], values[1], values[2]);
        }
        return colours;
    }

    private static List<Line> meaningful(byte[] bytes) {
        return lines(bytes).stream()
                .filter(line -> !line.text().startsWith("#"))
                .toList();
    }

    /** The lines that are not empty, with every run of white space as one space. */
    static List<Line> lines(byte[] bytes) {
        List<String> all = TextDecoder.lines(bytes);
        return IntStream.range(0, all.size())
                .mapToObj(i -> new Line(
                        i + 1,
                        all.get(i).replaceAll("[\\h\\s\\u200B\\x00]+", " ").strip()))
                .filter(line -> !line.text().isEmpty())
                .toList();
    }
}
