package jiffy.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import jiffy.io.bytes.LittleEndian;

/** Reads text as people's editors save it: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
public final class TextDecoder {
    private TextDecoder() {}

    /** The lines, whatever ends them. */
    public static List<String> lines(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        // Line by line, so that one stray byte cannot garble the rest. Latin-1 carries bytes through unchanged.
        Stream<String> lines = !charset.equals(UTF_8)
                ? new String(bytes, charset).lines()
                : new String(bytes, ISO_8859_1).lines().map(line -> decodeLine(line.getBytes(ISO_8859_1)));
        // DOS editors end a file with Ctrl+Z.
        return lines.map(line -> line.replace("\uFEFF", "").replace("\u001A", ""))
                .toList();
    }

    /** UTF-16 if a text's first bytes show that, and otherwise UTF-8. */
    public static Charset charsetOf(byte[] start) {
        int mark = start.length < 4 ? 0x0101 : LittleEndian.u16(start, 0);
        // Without a mark, UTF-16 shows in the zero half of a first letter.
        if (mark == 0xFEFF || (mark > 0 && mark < 0x100)) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == 0xFFFE || (mark > 0 && (mark & 0xFF) == 0) ? StandardCharsets.UTF_16BE : UTF_8;
    }

    private static String decodeLine(byte[] line) {
        String text = new String(line, UTF_8);
        return text.indexOf(0xFFFD) >= 0 ? new String(line, Charset.forName("windows-1252")) : text;
    }
}
