package jiffy.read.format.dialect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.text.SafeText;
import jiffy.read.document.Geometry;
import jiffy.read.form.FlicForm;
import jiffy.read.format.flic.ClipLayout;
import jiffy.read.format.flic.Dialect;
import jiffy.read.format.flic.FlicFile;
import jiffy.read.format.flic.FlicHeader;
import jiffy.read.format.profile.StandardProfiles;

/** Ultima VII: an ordinary FLIC after an eight-byte name. */
public final class UltimaSeven extends Dialect {
    public static final int NAME_BYTES = 8;

    private final byte[] storedName;

    public UltimaSeven(byte[] head) {
        this(FlicHeader.parse(head, NAME_BYTES), Arrays.copyOf(head, NAME_BYTES));
    }

    /** For a FLIC that was found inside one of the game's archives, and so starts after its name. */
    public UltimaSeven(FlicHeader header, byte[] storedName) {
        super(header);
        this.storedName = storedName.clone();
    }

    public static boolean matches(byte[] head) {
        return isHeaderAt(head, NAME_BYTES);
    }

    /** Whether the game could have a header such as the one at an offset. */
    public static boolean isHeaderAt(byte[] head, int offset) {
        int magic = LittleEndian.u16(head, offset + 4);
        int depth = LittleEndian.u16(head, offset + 12);
        return (magic == FlicHeader.FLI || magic == FlicHeader.FLC) && (depth == 8 || depth == 0);
    }

    @Override
    protected String name() {
        return "Ultima VII";
    }

    @Override
    protected void describe(FlicFile file, ClipLayout layout) {
        file.builder().fact("storedName", "Stored name", SafeText.ofStored(storedName));
    }

    @Override
    protected FlicForm form(Geometry geometry) {
        return formOf(header.magic() == FlicHeader.FLI ? StandardProfiles.FLI : StandardProfiles.FLC, geometry);
    }

    @Override
    protected String storedName() {
        return new String(storedName, ISO_8859_1);
    }
}
