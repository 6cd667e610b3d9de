package jiffy.format;

import jiffy.format.egi.Egi;
import jiffy.io.LittleEndian;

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
}
