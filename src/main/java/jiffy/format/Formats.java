package jiffy.format;

import java.io.IOException;
import java.util.Arrays;
import jiffy.document.Document;
import jiffy.document.IndexScope;
import jiffy.document.Limits;
import jiffy.format.companion.OldMask;
import jiffy.format.companion.OldPicture;
import jiffy.format.companion.OpticsFile;
import jiffy.format.companion.PaletteFile;
import jiffy.format.companion.PolygonFile;
import jiffy.format.companion.ProPicture;
import jiffy.format.companion.TweenFile;
import jiffy.format.dialect.Autodesk;
import jiffy.format.dialect.Bullfrog;
import jiffy.format.dialect.CivilizationUnit;
import jiffy.format.dialect.Dta;
import jiffy.format.dialect.Flx;
import jiffy.format.dialect.TerrorFromTheDeep;
import jiffy.format.dialect.UltimaSeven;
import jiffy.format.egi.Egi;
import jiffy.format.flic.Dialect;
import jiffy.format.flic.FlicHeader;
import jiffy.format.flic.FlicReader;
import jiffy.io.ByteSource;
import jiffy.io.FileNames;
import jiffy.io.LittleEndian;
import jiffy.model.RefusedFileException;
import org.jspecify.annotations.Nullable;

/** Recognises a file by its content, and hands it to the reader of its kind. */
public final class Formats {
    /** Enough of a file's start to recognise it by. */
    public static final int HEAD_BYTES = 144;

    /** Reads a recognised file. */
    @FunctionalInterface
    private interface Reading {
        Document read(ByteSource source, IndexScope scope) throws IOException;
    }

    private Formats() {}

    /**
     * Indexes a file.
     *
     * @param name consulted only for the two kinds that have no header
     * @throws RefusedFileException if there is nothing to show
     */
    public static Document read(ByteSource source, String name, IndexScope scope) throws IOException {
        if (source.length() > Limits.FILE_BYTES) {
            throw new RefusedFileException("The file is larger than the limit of 2 GiB.");
        }
        byte[] head = head(source);
        Reading reading = readingFor(head, source.length(), name);
        if (reading == null) {
            throw new RefusedFileException(Refusals.reason(head, source.length()));
        }
        return reading.read(source, scope);
    }

    /** Whether a file looks like one of Jiffy's, judged by its first bytes and its length. */
    public static boolean recognises(ByteSource source, String name) throws IOException {
        return readingFor(head(source), source.length(), name) != null;
    }

    /** Whether first bytes are beyond doubt a FLIC's or an Animator picture's. */
    public static boolean isAnimationOrPicture(byte[] firstBytes) {
        byte[] head = Arrays.copyOf(firstBytes, HEAD_BYTES);
        Dialect dialect = dialectOf(head);
        return dialect != null ? dialect.looksGenuine() : ProPicture.matches(head) || OldPicture.matches(head);
    }

    private static byte[] head(ByteSource source) throws IOException {
        return Arrays.copyOf(source.read(0, HEAD_BYTES), HEAD_BYTES);
    }

    private static @Nullable Reading readingFor(byte[] head, long length, String name) {
        Dialect dialect = dialectOf(head);
        if (dialect != null) {
            return (source, scope) -> FlicReader.read(source, dialect, scope);
        }
        // Pro's formats come first. They begin with their size, whose low bytes can equal an older format's magic.

        if (ProPicture.matches(head)) {
            return (source, scope) -> ProPicture.read(source);
        }
        if (PaletteFile.matchesPro(head)) {
            return (source, scope) -> PaletteFile.readPro(source);
        }
        if (OldPicture.matches(head)) {
            return (source, scope) -> OldPicture.read(source);
        }
        String extension = FileNames.extension(name);
        if (extension.equals("msk") && length == OldMask.BYTES) {
            return (source, scope) -> OldMask.read(source);
        }
        if (extension.equals("col") && length == PaletteFile.OLD_BYTES) {
            return (source, scope) -> PaletteFile.readOld(source);
        }
        if (TweenFile.matches(head)) {
            return (source, scope) -> TweenFile.read(source);
        }
        if (OpticsFile.matches(head, length)) {
            return (source, scope) -> OpticsFile.read(source);
        }
        return PolygonFile.matches(head, length) ? (source, scope) -> PolygonFile.read(source) : null;
    }

    private static @Nullable Dialect dialectOf(byte[] head) {
        if (Bullfrog.matches(head)) {
            return new Bullfrog(head);
        }
        if (!FlicHeader.isMagic(LittleEndian.u16(head, 4))) {
            return UltimaSeven.matches(head) ? new UltimaSeven(head) : null;
        }
        FlicHeader header = FlicHeader.parse(head, 0);
        if (TerrorFromTheDeep.matches(head)) {
            return new TerrorFromTheDeep(header);
        }
        if (CivilizationUnit.matches(header, head)) {
            return new CivilizationUnit(header, head);
        }
        if (Egi.matches(header, head)) {
            return new Egi(header, head);
        }
        if (Dta.matches(header)) {
            return new Dta(header);
        }
        return Flx.matches(header) ? new Flx(header, false) : new Autodesk(header);
    }
}
