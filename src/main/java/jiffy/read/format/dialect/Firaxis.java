package jiffy.read.format.dialect;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import jiffy.io.bytes.LittleEndian;
import jiffy.io.text.FileNames;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.read.document.DocumentBuilder;
import jiffy.read.document.Geometry;
import jiffy.read.document.Segment;
import jiffy.read.document.Timeline;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Profile;
import jiffy.read.form.Sprite;
import jiffy.read.format.flic.Authorship;
import jiffy.read.format.flic.ClipLayout;
import jiffy.read.format.flic.Dialect;
import jiffy.read.format.flic.FlicFile;
import jiffy.read.format.flic.FlicHeader;
import jiffy.read.format.profile.CivilizationProfiles;
import jiffy.read.format.profile.SimGolfProfiles;
import org.jspecify.annotations.Nullable;

/**
 * A unit of Civilization III or a sprite of SimGolf: one clip for each direction, each with its own ring frame, and a
 * palette only in the first. The size of the canvas tells the two games apart.
 *
 * <pre>
 * 96 u16 directions, u16 frames in each; 100 u16 x, y on the canvas; 104 u16 canvas width, height;
 * 108 u32 duration of a direction in ms; 112 u32 a bit for each direction present
 * </pre>
 */
public final class Firaxis extends Dialect {

    private static final List<String> COMPASS = List.of("SW", "S", "SE", "E", "NE", "N", "NW", "W");
    private static final int SIMGOLF_CANVAS = 480;
    private static final int MAX_SIMGOLF_VIEWS = 256;

    private final byte[] head;
    private final String fileName;
    private final int directions;
    private final int framesEach;

    public Firaxis(FlicHeader header, byte[] head, String fileName) {
        this(header, head, fileName, LittleEndian.u16(head, 98));
    }

    private Firaxis(FlicHeader header, byte[] head, String fileName, int framesEach) {
        super(header);
        this.head = head;
        this.fileName = fileName;
        this.directions = LittleEndian.u16(head, 96);
        this.framesEach = framesEach;
    }

    /** The game's portraits (leader heads) have the same creator field, but no directions, and are ordinary FLCs. */
    public static boolean matches(FlicHeader header, byte[] head) {
        int directions = LittleEndian.u16(head, 96);
        return header.authorship().creator() == Authorship.FIRAXIS
                && directions > 0
                && directions <= (isSimGolf(head) ? MAX_SIMGOLF_VIEWS : COMPASS.size())
                && LittleEndian.u16(head, 98) > 0;
    }

    private static boolean isSimGolf(byte[] head) {
        return LittleEndian.u16(head, 104) == SIMGOLF_CANVAS && LittleEndian.u16(head, 106) == SIMGOLF_CANVAS;
    }

    @Override
    protected String name() {
        return profile().description();
    }

    private Profile profile() {
        if (!isSimGolf(head)) {
            return CivilizationProfiles.UNIT;
        }
        String suffix = SimGolfProfiles.SHADOW_SUFFIX.toLowerCase(Locale.ROOT);
        return FileNames.stem(fileName).toLowerCase(Locale.ROOT).endsWith(suffix)
                ? SimGolfProfiles.SHADOW
                : SimGolfProfiles.SPRITE;
    }

    @Override
    protected int recordsExpected() {
        return directions * (Math.max(framesEach, header.frames() / directions) + 1);
    }

    /**
     * The header gives both the total of frames and the number in each direction. If they disagree, the one that fits
     * the file's records is used.
     */
    @Override
    protected Dialect refine(FlicFile file) {
        int byTotal = header.frames() / directions;
        int records = file.records().count();
        boolean fitsTotal = byTotal > 0
                && header.frames() % directions == 0
                && (records == directions * (byTotal + 1)
                        || (byTotal > framesEach && records > directions * (framesEach + 1)));
        return fitsTotal ? new Firaxis(header, head, fileName, byTotal) : this;
    }

    @Override
    protected ClipLayout layOut(FlicFile file) {
        ClipLayout layout = new ClipLayout();
        List<String> names = directionNames();
        for (int direction = 0; direction < directions; direction++) {
            int firstRecord = direction * (framesEach + 1);
            int present = Math.max(0, file.records().count() - firstRecord);
            int frames = Math.min(framesEach, present);
            if (frames > 0) {
                Clip clip = new Clip(names.get(direction), layout.frameCount(), frames);
                layout.add(new Segment(clip, direction == 0 ? Timeline.NONE : 0), firstRecord, present > frames);
            }
            layout.countMissing(framesEach - frames);
        }
        return layout;
    }

    private List<String> directionNames() {
        int bits = head[112] & 0xFF;
        if (isSimGolf(head) && directions != COMPASS.size()) {
            // Four views are a quarter turn apart, although the bits claim the first four points of the compass.
            return directions == 4
                    ? List.of("SW", "SE", "NE", "NW")
                    : IntStream.rangeClosed(1, directions)
                            .mapToObj(view -> "View " + view)
                            .toList();
        }
        return Integer.bitCount(bits) != directions
                ? COMPASS
                : COMPASS.stream()
                        .filter(name -> (bits >> COMPASS.indexOf(name) & 1) != 0)
                        .toList();
    }

    /** Every frame header holds a delay of 1, which means nothing. */
    @Override
    protected Delay[] delays(FlicFile file, ClipLayout layout) {
        long duration = LittleEndian.u32(head, 108);
        boolean placeholderSpeed = header.speed().micros() < 10_000 && duration != 0;
        Delay[] delays = new Delay[layout.frameCount()];
        Arrays.fill(delays, placeholderSpeed ? new Delay(duration, 1000L * framesEach) : statedSpeed(file.builder()));
        return delays;
    }

    @Override
    protected void describe(FlicFile file, ClipLayout layout) {
        DocumentBuilder builder = file.builder();
        Sprite sprite = sprite();
        builder.fact("offsetOnCanvas", "Offset on canvas", sprite.x() + ", " + sprite.y());
        builder.fact("canvasSize", "Canvas size", sprite.canvasWidth() + "x" + sprite.canvasHeight());
        if (file.geometry().isIndexed()) {
            builder.sprite(sprite, requireNonNull(profile().colours().game()));
        }
    }

    @Override
    protected @Nullable FlicForm form(Geometry geometry) {
        return geometry.isIndexed()
                ? formOf(profile(), geometry).withSprite(sprite(), directions, (int) LittleEndian.u32(head, 112))
                : null;
    }

    private Sprite sprite() {
        return new Sprite(
                LittleEndian.i16(head, 100),
                LittleEndian.i16(head, 102),
                LittleEndian.u16(head, 104),
                LittleEndian.u16(head, 106));
    }
}
