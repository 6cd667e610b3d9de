package jiffy.read.format.flic;

import java.time.LocalDate;
import jiffy.io.bytes.LittleEndian;
import jiffy.read.document.DocumentBuilder;

/** Who made a FLC and when, as its header states it. */
public record Authorship(long created, long creator, long updated, long updater) {
    public static final Authorship UNSTATED = new Authorship(0, 0, 0, 0);
    public static final long EGI = 0x45474900L;

    public static final long FIRAXIS = 0xF1F1F2F2L;
    private static final long YEAR_1988 = 567_993_600L;

    static Authorship parse(byte[] head, int at) {
        return new Authorship(
                LittleEndian.u32(head, at),
                LittleEndian.u32(head, at + 4),
                LittleEndian.u32(head, at + 8),
                LittleEndian.u32(head, at + 12));
    }

    void describe(DocumentBuilder builder) {
        if (creator != 0) {
            builder.fact("creator", "Creator", nameOf(creator));
        }
        describeDate("created", "Created", created, builder);
        if (updater != 0 && updater != creator) {
            builder.fact("updater", "Updater", nameOf(updater));
        }
        describeDate("updated", "Updated", updated, builder);
    }

    /** The documents speak of DOS dates, but Animator Pro wrote Unix seconds. Others are left out as junk. */
    private static void describeDate(String key, String name, long seconds, DocumentBuilder builder) {
        if (seconds >= YEAR_1988 && seconds <= Integer.MAX_VALUE) {
            builder.fact(key, name, LocalDate.ofEpochDay(seconds / 86_400).toString());
        }
    }

    private static String nameOf(long id) {
        return switch ((int) id) {
            case (int) EGI -> "EGI";
            case 0x464C4942, 0x42494C46 -> "FlicLib";
            case 0x30314C46 -> "Autodesk's flic library (FL10)";
            case 0x41544542 -> "Animator Pro beta (BETA)";
            case 0x464C5253 -> "libflic";
            case (int) FIRAXIS -> "Civilization III tools";
            default -> "serial number " + id;
        };
    }
}
