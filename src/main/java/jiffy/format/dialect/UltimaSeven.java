package jiffy.format.dialect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import jiffy.document.FlicForm;
import jiffy.document.Geometry;
import jiffy.format.flic.ClipLayout;
import jiffy.format.flic.Dialect;
import jiffy.format.flic.FlicFile;
import jiffy.format.flic.FlicHeader;
import jiffy.io.LittleEndian;
import jiffy.io.PlainText;

/** Ultima VII: an ordinary FLIC after an eight-byte name. */
public final class UltimaSeven extends Dialect {
    private static final int NAME_BYTES = 8;

    private final byte[] storedName;

    public UltimaSeven(byte[] head) {
        super(FlicHeader.parse(head, NAME_BYTES));
        storedName = Arrays.copyOf(head, NAME_BYTES);
    }

    public static boolean matches(byte[] head) {
        int magic = LittleEndian.u16(head, NAME_BYTES + 4);
        int depth = LittleEndian.u16(head, NAME_BYTES + 12);
        return (magic == FlicHeader.FLI || magic == FlicHeader.FLC) && (depth == 8 || depth == 0);
    }

    @Override
    protected String name() {
        return "Ultima VII";
    }

    @Override
    protected void describe(FlicFile file, ClipLayout layout) {
        file.builder().fact("storedName", "Stored name", PlainText.ofStored(storedName));
    }

    @Override
    protected FlicForm form(Geometry geometry) {
        return formOf(
                header.magic() == FlicHeader.FLI ? FlicForm.Variant.FLI : FlicForm.Variant.FLC,
                geometry,
                new String(storedName, ISO_8859_1));
    }
}
