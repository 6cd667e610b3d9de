package jiffy.format.dialect;

import java.util.Arrays;
import java.util.List;
import jiffy.document.DocumentBuilder;
import jiffy.document.Segment;
import jiffy.document.Timeline;
import jiffy.format.flic.ClipLayout;
import jiffy.format.flic.Dialect;
import jiffy.format.flic.FlicFile;
import jiffy.format.flic.FlicHeader;
import jiffy.io.LittleEndian;
import jiffy.model.Clip;
import jiffy.model.Delay;
import jiffy.vga.Palettes;

/**
 * A Civilization III unit: one clip for each direction, each with its own ring frame, and a palette only in the first.
 *
 * <pre>
 * 96 u16 directions, u16 frames in each; 100 u16 x, y on the canvas; 104 u16 canvas width, height;
 * 108 u32 duration of a direction in ms; 112 u32 a bit for each direction present
 * </pre>
 */
public final class CivilizationUnit extends Dialect {
    private static final long CREATOR = 0xF1F1F2F2L;
    private static final List<String> COMPASS = List.of("SW", "S", "SE", "E", "NE", "N", "NW", "W");
    private static final int FIRST_SMOKE = 224;
    private static final int FIRST_SHADOW = 240;

    private final byte[] head;
    private final int directions;
    private final int framesEach;

    public CivilizationUnit(FlicHeader header, byte[] head) {
        super(header);
        this.head = head;
        directions = LittleEndian.u16(head, 96);
        framesEach = LittleEndian.u16(head, 98);
    }

    /** Leader heads share the creator, but have no directions and are ordinary FLCs. */
    public static boolean matches(FlicHeader header, byte[] head) {
        int directions = LittleEndian.u16(head, 96);
        return header.authorship().creator() == CREATOR
                && directions > 0
                && directions <= COMPASS.size()
                && LittleEndian.u16(head, 98) > 0;
    }

    @Override
    protected String name() {
        return "Civilization III unit";
    }

    @Override
    protected int recordsExpected() {
        return directions * (framesEach + 1);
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
        if (Integer.bitCount(bits) != directions) {
            return COMPASS;
        }
        return COMPASS.stream()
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
        builder.fact(
                "offsetOnCanvas", "Offset on canvas", LittleEndian.u16(head, 100) + ", " + LittleEndian.u16(head, 102));
        builder.fact("canvasSize", "Canvas size", LittleEndian.u16(head, 104) + "x" + LittleEndian.u16(head, 106));
        builder.gameColours(CivilizationUnit::drawAsTheGameDoes);
    }

    /** Smoke thickens with the index; shadow thins, until at 255 it is the transparent background. */
    private static void drawAsTheGameDoes(int[] palette) {
        for (int index = FIRST_SMOKE; index < FIRST_SHADOW; index++) {
            palette[index] = (17 * (index - FIRST_SMOKE)) << 24 | 0xFFFFFF;
        }
        for (int index = FIRST_SHADOW; index < Palettes.SIZE; index++) {
            palette[index] = (16 * (255 - index)) << 24;
        }
    }
}
