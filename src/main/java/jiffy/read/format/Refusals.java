package jiffy.read.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import jiffy.io.bytes.LittleEndian;
import jiffy.read.format.egi.Egi;
import jiffy.read.format.video.WrappedFlic;
import org.jspecify.annotations.Nullable;

/** Explains why a file is refused, naming its kind where that is known. */
final class Refusals {
    private Refusals() {}

    static String reason(byte[] head, long length) {
        if (length == 0) {
            return "The file is empty.";
        }
        if (Egi.isPasswordProtected(head)) {
            return Egi.PASSWORD_REFUSAL;
        }
        String other = otherFormat(head);
        if (other != null) {
            return other;
        }
        Optional<String> archive = unsupportedArchive(head);
        if (archive.isPresent()) {
            return "This is " + archive.get() + ", which Jiffy cannot unpack; unpack it first.";
        }
        String known = switch (LittleEndian.u16(head, 4)) {
            case 0x971F -> "an Animator scratch file";
            case 0x9721 -> "an Animator Pro scratch file";
            case 0xAF1F -> "an Animator Pro overlay scratch file";
            case 0x9701 -> "an Animator settings file";
            case 0xB200 -> "an Animator macro file";
            default -> null;
        };
        return known == null
                ? "This is not a FLIC animation or any other Animator file that Jiffy knows."
                : "This is " + known + ", which holds nothing that Jiffy can show.";
    }

    /** FLIC's relatives, and the files that most often carry its extension by mistake. */
    private static @Nullable String otherFormat(byte[] head) {
        String video = WrappedFlic.containerOf(head);
        if (video != null) {
            return "This is " + video + " video that has no FLIC track; open it in a video player such as VLC.";
        }
        return match(SIGNATURES, head).map(kind -> "This is " + kind + ".").orElse(null);
    }

    /** The kind of an archive that Jiffy knows and cannot unpack, such as "a RAR archive". */
    static Optional<String> unsupportedArchive(byte[] head) {
        return match(ARCHIVES, head);
    }

    private static Optional<String> match(List<Signature> signatures, byte[] head) {
        String start = new String(head, 0, 16, ISO_8859_1);
        return signatures.stream()
                .filter(signature -> start.startsWith(signature.bytes(), signature.offset()))
                .map(Signature::sentence)
                .findFirst();
    }

    private record Signature(int offset, String bytes, String sentence) {}

    private static final List<Signature> ARCHIVES = List.of(
            new Signature(0, "Rar!", "a RAR archive"),
            new Signature(0, "(\u00B5/\u00FD", "a Zstandard file"),
            new Signature(0, "\4\"M\u0018", "an LZ4 file"),
            new Signature(0, "LZIP", "an lzip file"),
            new Signature(0, "MSCF\0\0\0\0", "a Microsoft cabinet"),
            new Signature(7, "**ACE**", "an ACE archive"),
            new Signature(2, "-lh", "an LHA archive"),
            new Signature(2, "-lz", "an LHA archive"),
            new Signature(0, "`\u00EA", "an ARJ archive"));

    private static final String PICTURE = " picture, not a FLIC; open it in an image viewer, or make a FLIC from it";

    private static final List<Signature> SIGNATURES = List.of(
            new Signature(
                    0,
                    "CFO\0",
                    "an animation of Chewy: Esc from F5, a relative of FLIC that Jiffy cannot read; ScummVM plays it within the game"),
            new Signature(
                    0,
                    "V1.3\0",
                    "a film of Little Big Adventure, a relative of FLIC that Jiffy cannot read; ScummVM plays it within the game"),
            new Signature(
                    0,
                    "\u00B4L\u00CD!\u009D\u0089dlz",
                    "a file packed by DIET; unpack it first, with DIET -R under DOS"),
            new Signature(4, ".PTF", "a film of the Tex Murphy games, a relative of FLIC that Jiffy cannot read"),
            new Signature(
                    4,
                    " $",
                    "a FLC with the mark of ScummVM's tot engine, which Jiffy cannot read; ScummVM plays it within the game"),
            new Signature(0, "GIF8", "a GIF" + PICTURE),
            new Signature(0, "\u0089PNG", "a PNG" + PICTURE),
            new Signature(0, "SMK", "a Smacker video, not a FLIC; open it in a video player such as VLC"),
            new Signature(0, "PK\3\4", "a ZIP archive, not a FLIC; open it by itself to see what it holds"),
            new Signature(0, "\u001F\u008B\b", "a gzip file, not a FLIC; open it by itself to see what it holds"),
            new Signature(0, "7z\u00BC\u00AF", "a 7z archive, not a FLIC; open it by itself to see what it holds"),
            new Signature(
                    0,
                    "\0\5\26\7",
                    "where macOS keeps another file's attributes; open the file whose name has no ._ in front"),
            new Signature(
                    4,
                    "4\u0012",
                    "Conquest Earth's packed FLH, a relative of FLIC that Jiffy cannot read; its frames must first be unpacked with an RNC tool"));
}
