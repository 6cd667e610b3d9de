package jiffy.write.make.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jiffy.engine.Animation;
import jiffy.engine.Playhead;
import jiffy.files.location.Location;
import jiffy.io.text.FileNames;
import jiffy.io.text.Wording;
import jiffy.play.render.Scanlines;

/**
 * Finds the original's frame that each picture file came from, since files get deleted, copied and renamed. The number in
 * a name says which, if the content agrees. Otherwise the content does. Pictures that resemble no frame go by position.
 */
public final class FrameMatcher {
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,7})\\D*$");

    /** New art shares fewer pixels than this with the frame that it replaces, and a repainted frame more. */
    private static final double RESEMBLES = 0.5;

    private static final int UNKNOWN = -1;

    private final List<Location> files;
    private final Playhead playhead;
    private final int frameCount;
    private final int[] frames;

    private FrameMatcher(List<Location> files, Animation original) {
        this.files = files;
        playhead = original.newPlayhead();
        frameCount = original.document().frameCount();
        frames = new int[files.size()];
    }

    /** The pictures with their frames, if they are the original's. */
    public static PictureSequence match(
            PictureSequence pictures, List<Location> files, Original like, InputFiles inputs) throws IOException {
        Animation original = like.frames();
        if (original == null || pictures.width() != like.width() || pictures.height() != like.height()) {
            return pictures;
        }
        FrameMatcher matcher = new FrameMatcher(files, original);
        int found = matcher.findUnpainted(pictures, inputs);
        found += found < files.size() ? matcher.findPainted(pictures, inputs) : 0;
        if (2 * found < files.size()) {
            return pictures;
        }
        // Nobody takes a single picture for a whole animation.
        if (files.size() != matcher.frameCount && files.size() > 1) {
            inputs.loss("There are " + Wording.count(files.size(), "picture") + ", and the original has "
                    + Wording.count(matcher.frameCount, "frame") + ".");
        }
        return new PictureSequence(
                pictures.name(),
                pictures.width(),
                pictures.height(),
                pictures.count(),
                pictures.delays(),
                pictures.clips(),
                pictures.original(),
                Exported.showing(Arrays.stream(matcher.frames).boxed().toList()),
                pictures.place(),
                pictures.pictures());
    }

    /** Returns how many pictures are exactly a frame. Of equal frames, the named one is taken, or else the next in turn. */
    private int findUnpainted(PictureSequence pictures, InputFiles inputs) throws IOException {
        Map<Long, NavigableSet<Integer>> byContent = new HashMap<>();
        for (int frame = 0; frame < frameCount; frame++) {
            inputs.checkCancelled();
            byContent
                    .computeIfAbsent(hash(coloursOf(frame)), any -> new TreeSet<>())
                    .add(frame);
        }
        pictures.pictures().forEach((position, picture) -> {
            inputs.checkCancelled();
            NavigableSet<Integer> equal = byContent.get(hash(picture.colours()));
            int next = position == 0 ? 0 : frames[position - 1] + 1;
            frames[position] = equal == null
                    ? UNKNOWN
                    : equal.contains(numberOf(position))
                            ? numberOf(position)
                            : Objects.requireNonNullElse(equal.ceiling(next), equal.last());
        });
        return (int) Arrays.stream(frames).filter(frame -> frame != UNKNOWN).count();
    }

    /** Gives each other picture the likest of the frames that its name and its neighbours suggest. Returns how many resemble theirs. */
    private int findPainted(PictureSequence pictures, InputFiles inputs) throws IOException {
        AtomicInteger found = new AtomicInteger();
        pictures.pictures().forEach((position, picture) -> {
            inputs.checkCancelled();
            if (frames[position] != UNKNOWN) {
                return;
            }
            int[] colours = picture.colours();
            long best = (long) (RESEMBLES * colours.length);
            for (int frame : candidatesFor(position)) {
                int[] original = coloursOf(frame);
                long same = IntStream.range(0, colours.length)
                        .filter(i -> colours[i] == original[i])
                        .count();
                frames[position] = same > best ? frame : frames[position];
                best = Math.max(best, same);
            }
            if (frames[position] == UNKNOWN) {
                frames[position] = Math.min(position == 0 ? 0 : frames[position - 1] + 1, frameCount - 1);
            } else {
                found.incrementAndGet();
            }
        });
        return found.get();
    }

    /** The likeliest first, since that wins among equals. */
    private int[] candidatesFor(int position) {
        int later = position + 1;
        while (later < frames.length && frames[later] == UNKNOWN && later < position + 100) {
            later++;
        }
        int byLater = later < frames.length && frames[later] != UNKNOWN ? frames[later] - (later - position) : UNKNOWN;
        int byEarlier = position == 0 ? 0 : frames[position - 1] + 1;
        return IntStream.of(numberOf(position), byEarlier, byLater, position, byEarlier + 1, byEarlier - 1)
                .filter(frame -> frame >= 0 && frame < frameCount)
                .distinct()
                .toArray();
    }

    private int numberOf(int position) {
        Matcher number = NUMBERED.matcher(FileNames.stem(files.get(position).name()));
        return number.find() ? Integer.parseInt(number.group(1)) : UNKNOWN;
    }

    private int[] coloursOf(int frame) throws IOException {
        playhead.seek(frame);
        return Scanlines.argb(playhead.picture());
    }

    private static long hash(int[] colours) {
        long hash = 0;
        for (int colour : colours) {
            hash = (hash + colour) * 0x9E3779B97F4A7C15L + (hash >>> 32);
        }
        return hash;
    }
}
