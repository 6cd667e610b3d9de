package jiffy.read.format.palettefile;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jiffy.io.source.ByteSource;
import jiffy.io.text.FileNames;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.DocumentBuilder;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/** The palette files that are only a list of colours, with no heading by which to know them. */
public enum ColourLists {
    LOSPEC("hex", "Lospec palette", "#?(\\p{XDigit}{6})", "six hex digits"),
    PAINT_NET("txt", "Paint.NET palette", "#?\\p{XDigit}{2}(\\p{XDigit}{6})", "eight hex digits"),
    FRACTINT("map", "Fractint map", TextPalettes.COLOUR.pattern(), "three numbers from 0 to 255");

    /** Enough to get past the comments at the top. */
    private static final int HEAD_BYTES = 8192;

    private final String extension;
    private final String description;
    private final String line;
    private final String needs;

    ColourLists(String extension, String description, String line, String needs) {
        this.extension = extension;
        this.description = description;
        this.line = line;
        this.needs = needs;
    }

    /** The kind that a file is, by its first colour; null unless it has the extension of one of them. */
    public static @Nullable ColourLists of(ByteSource source, String name) throws IOException {
        if (Stream.of(values()).noneMatch(kind -> kind.extension.equals(FileNames.extension(name)))) {
            return null;
        }
        List<TextPalettes.Line> lines = colourLines(source.read(0, HEAD_BYTES));
        return Stream.of(values())
                .filter(kind -> !lines.isEmpty() && lines.get(0).text().matches(kind.line))
                .findFirst()
                .orElse(null);
    }

    public Document read(ByteSource source) throws IOException {
        List<TextPalettes.Line> lines = colourLines(TextPalettes.bytesOf(source));
        int[] colours = this == FRACTINT ? TextPalettes.parse(lines) : parseHex(lines);
        return PaletteChart.of(colours, description, source, new DocumentBuilder());
    }

    private int[] parseHex(List<TextPalettes.Line> lines) throws RefusedFileException {
        Pattern pattern = Pattern.compile(line);
        int[] colours = new int[lines.size()];
        for (int i = 0; i < colours.length; i++) {
            Matcher colour = pattern.matcher(lines.get(i).text());
            if (!colour.matches()) {
                throw new RefusedFileException(
                        "Line " + lines.get(i).number() + " is not a colour: it needs " + needs + ".");
            }
            colours[i] = Integer.parseInt(colour.group(1), 16) | Framebuffer.OPAQUE;
        }
        return colours;
    }

    /** A comment starts with a semicolon, or with a # that no hex colour follows. */
    private static List<TextPalettes.Line> colourLines(byte[] bytes) {
        return TextPalettes.lines(bytes).stream()
                .filter(each -> !each.text().matches("(?s);.*|#(?!\\p{XDigit}{6}).*"))
                .toList();
    }
}
