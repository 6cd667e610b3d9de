package jiffy.read.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.io.text.FileNames;
import jiffy.model.PixelShape;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.EmbeddedExtent;
import jiffy.read.document.IndexScope;
import jiffy.read.document.Limits;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Profile;
import jiffy.read.format.companion.OldMask;
import jiffy.read.format.companion.OldPicture;
import jiffy.read.format.companion.OpticsFile;
import jiffy.read.format.companion.PolygonFile;
import jiffy.read.format.companion.ProPicture;
import jiffy.read.format.companion.TweenFile;
import jiffy.read.format.dialect.Autodesk;
import jiffy.read.format.dialect.Bullfrog;
import jiffy.read.format.dialect.Dta;
import jiffy.read.format.dialect.Firaxis;
import jiffy.read.format.dialect.Flx;
import jiffy.read.format.dialect.TerrorFromTheDeep;
import jiffy.read.format.dialect.UltimaSeven;
import jiffy.read.format.egi.Egi;
import jiffy.read.format.flic.Dialect;
import jiffy.read.format.flic.EmbeddedFlic;
import jiffy.read.format.flic.FlicHeader;
import jiffy.read.format.flic.FlicReader;
import jiffy.read.format.palettefile.BinaryPalettes;
import jiffy.read.format.palettefile.ColourLists;
import jiffy.read.format.palettefile.TextPalettes;
import jiffy.read.format.profile.BullfrogProfiles;
import jiffy.read.format.profile.CivilizationProfiles;
import jiffy.read.format.profile.RockRaidersProfiles;
import jiffy.read.format.profile.SimGolfProfiles;
import jiffy.read.format.profile.StandardProfiles;
import jiffy.read.format.video.WrappedFlic;
import jiffy.vga.PixelFormat;
import org.jspecify.annotations.Nullable;

/** Recognises a file by its content, and hands it to the reader of its kind. */
public final class Formats {
    /** Enough of a file's start to recognise it by. */
    public static final int HEAD_BYTES = 144;

    /** Reads a recognised file. */
    @FunctionalInterface
    private interface Reader {
        Document read(ByteSource source, IndexScope scope) throws IOException;
    }

    private Formats() {}

    /** Every kind of FLIC that Jiffy writes. */
    public static List<Profile> profiles() {
        return List.of(
                StandardProfiles.FLC,
                StandardProfiles.FLI,
                StandardProfiles.DTA,
                BullfrogProfiles.ANIMATION,
                CivilizationProfiles.UNIT,
                CivilizationProfiles.LEADER_HEAD,
                RockRaidersProfiles.ANIMATION,
                SimGolfProfiles.SPRITE,
                SimGolfProfiles.SHADOW);
    }

    /** The games' forms that can be asked for without an original, by their names on the command line. */
    public static Map<String, FlicForm> namedForms() {
        return new TreeMap<>(Map.of(
                "bullfrog", FlicForm.plain(BullfrogProfiles.ANIMATION, PixelFormat.INDEXED, PixelShape.MODE_13H),
                "civ3-leader-head",
                        FlicForm.plain(CivilizationProfiles.LEADER_HEAD, PixelFormat.INDEXED, PixelShape.SQUARE),
                "civ3-unit", FlicForm.ofEightDirections(CivilizationProfiles.UNIT, 240),
                "rock-raiders", FlicForm.plain(RockRaidersProfiles.ANIMATION, PixelFormat.RGB555, PixelShape.SQUARE),
                "simgolf-sprite", FlicForm.ofEightDirections(SimGolfProfiles.SPRITE, 480)));
    }

    /**
     * Indexes a file.
     *
     * @param name consulted only for the kinds that have no header, and to tell a SimGolf shadow from a sprite
     * @throws RefusedFileException if there is nothing to show
     */
    public static Document read(ByteSource source, String name, IndexScope scope) throws IOException {
        if (source.length() > Limits.MAX_FILE_BYTES) {
            throw new RefusedFileException("The file is larger than the limit of 2 GiB.");
        }
        byte[] head = head(source);
        Reader reader = readerFor(head, source, name);
        reader = reader == null ? paintPaletteReaderFor(head, source, name) : reader;
        if (reader == null) {
            throw new RefusedFileException(Refusals.reason(head, source.length()));
        }
        Document document = reader.read(source, scope);
        source.damage().ifPresent(document.problems()::warn);
        return document;
    }

    /** Whether a file is a FLIC or one of Animator's other files. These are the kinds that a search lists. */
    public static boolean recognises(ByteSource source, String name) throws IOException {
        return readerFor(head(source), source, name) != null;
    }

    /** Whether {@link #read} has a reader for a file. That includes the palettes of paint programs. */
    public static boolean canRead(ByteSource source, String name) throws IOException {
        return recognises(source, name) || paintPaletteReaderFor(head(source), source, name) != null;
    }

    /** Why a file that cannot be read is refused. */
    public static String refusal(ByteSource source) throws IOException {
        return Refusals.reason(head(source), source.length());
    }

    /** The kind of an archive that Jiffy knows and cannot unpack, such as "a RAR archive". */
    public static Optional<String> unsupportedArchive(ByteSource source) throws IOException {
        return Refusals.unsupportedArchive(head(source));
    }

    public static boolean isFlicMagic(int magic) {
        return FlicHeader.isMagic(magic);
    }

    /** The usual extension of a FLIC, by its magic. */
    public static String extensionOf(ByteSource flic) throws IOException {
        return switch (LittleEndian.u16(head(flic), 4)) {
            case FlicHeader.FLI -> "fli";
            case FlicHeader.DTA, FlicHeader.DTA_555 -> "flh";
            default -> "flc";
        };
    }

    /** Measures the FLIC that starts at an offset of some other file, if one does. */
    public static EmbeddedExtent measureEmbedded(ReadWindow file, long offset) throws IOException {
        int count = (int) Math.min(HEAD_BYTES, file.length() - offset);
        int at = file.load(offset, count);
        byte[] head = Arrays.copyOf(Arrays.copyOfRange(file.bytes(), at, at + count), HEAD_BYTES);
        Dialect dialect = FlicHeader.isMagic(LittleEndian.u16(head, 4)) ? dialectOf(head, "") : null;
        return dialect == null || !dialect.hasPlausibleHeader()
                ? EmbeddedExtent.NONE
                : new EmbeddedFlic(file, offset, dialect).measure();
    }

    private static @Nullable Reader paintPaletteReaderFor(byte[] head, ByteSource file, String name)
            throws IOException {
        long length = file.length();
        String extension = FileNames.extension(name);
        if (BinaryPalettes.matchesRiff(head)) {
            return (source, scope) -> BinaryPalettes.readRiff(source);
        }
        if (extension.equals("act") && (length == BinaryPalettes.RAW_BYTES || length == BinaryPalettes.RAW_BYTES + 4)) {
            return (source, scope) -> BinaryPalettes.readAct(source);
        }
        if (TextPalettes.matches(head)) {
            return (source, scope) -> TextPalettes.read(source);
        }
        ColourLists list = ColourLists.of(file, name);
        if (list != null) {
            return (source, scope) -> list.read(source);
        }
        return extension.equals("pal") && length == BinaryPalettes.RAW_BYTES
                ? (source, scope) -> BinaryPalettes.readRaw(source, "Raw palette")
                : null;
    }

    /** Whether first bytes are beyond doubt a FLIC's or an Animator picture's. */
    public static boolean isAnimationOrPicture(byte[] firstBytes) {
        byte[] head = Arrays.copyOf(firstBytes, HEAD_BYTES);
        Dialect dialect = dialectOf(head, "");
        return dialect != null ? dialect.hasPlausibleHeader() : ProPicture.matches(head) || OldPicture.matches(head);
    }

    private static byte[] head(ByteSource source) throws IOException {
        return Arrays.copyOf(source.read(0, HEAD_BYTES), HEAD_BYTES);
    }

    private static @Nullable Reader readerFor(byte[] head, ByteSource file, String name) throws IOException {
        long length = file.length();
        if (WrappedFlic.matches(head, file)) {
            return (source, scope) -> FlicReader.read(source, WrappedFlic.of(head, source), scope);
        }
        byte[] storedName = file.storedName();
        Dialect dialect = storedName.length > 0 && UltimaSeven.isHeaderAt(head, 0)
                ? new UltimaSeven(FlicHeader.parse(head, 0), storedName)
                : dialectOf(head, name);
        if (dialect != null) {
            return (source, scope) -> FlicReader.read(source, dialect, scope);
        }
        // Test for Animator Pro's formats first. They begin with their size, whose low bytes can equal an older
        // format's magic number.

        if (ProPicture.matches(head)) {
            return (source, scope) -> ProPicture.read(source);
        }
        if (BinaryPalettes.matchesPro(head)) {
            return (source, scope) -> BinaryPalettes.readPro(source);
        }
        if (OldPicture.matches(head)) {
            return (source, scope) -> OldPicture.read(source);
        }
        String extension = FileNames.extension(name);
        if (extension.equals("msk") && length == OldMask.BYTES) {
            return (source, scope) -> OldMask.read(source);
        }
        if (extension.equals("col") && length == BinaryPalettes.RAW_BYTES && !TextPalettes.matches(head)) {
            return (source, scope) -> BinaryPalettes.readRaw(source, "Animator COL");
        }
        if (TweenFile.matches(head)) {
            return (source, scope) -> TweenFile.read(source);
        }
        if (OpticsFile.matches(head, length)) {
            return (source, scope) -> OpticsFile.read(source);
        }
        return PolygonFile.matches(head, length) ? (source, scope) -> PolygonFile.read(source) : null;
    }

    private static @Nullable Dialect dialectOf(byte[] head, String name) {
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
        if (Firaxis.matches(header, head)) {
            return new Firaxis(header, head, name);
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
