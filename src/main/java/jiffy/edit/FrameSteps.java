package jiffy.edit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.engine.Animation;
import jiffy.model.Delay;
import jiffy.read.document.FrameRange;
import jiffy.read.document.Limits;
import jiffy.read.form.Habits;
import jiffy.read.form.Profile;

/** The steps that choose, order, time and crop frames. They count frames within a clip, and treat every clip alike. */
public final class FrameSteps {
    /** The longest delay that a FLIC's frame can state. */
    public static final int MAX_DELAY_MILLIS = 0xFFFF;

    private FrameSteps() {}

    /** These frames in this order. */
    public static Step choose(FrameList frames) {
        return edit -> {
            int[] numbers = frames.within(edit.length());
            return edit.withClips(
                    clip -> Arrays.stream(numbers).mapToObj(clip::get).toList());
        };
    }

    public static Step delete(FrameRange range) {
        return edit -> {
            if (range.frameCount() >= edit.length()) {
                throw new IOException("An animation needs at least one frame.");
            }
            return within(range, frames -> List.of()).apply(edit);
        };
    }

    public static Step duplicate(FrameRange range) {
        return within(
                range, frames -> Stream.concat(frames.stream(), frames.stream()).toList());
    }

    public static Step reverse(FrameRange range) {
        return within(range, FrameSteps::reversed);
    }

    /** Every clip from its end. */
    public static Step reverse() {
        return edit -> edit.withClips(FrameSteps::reversed);
    }

    /** There and back again, without the two ends twice, as a loop needs it. */
    public static Step backAndForth() {
        return edit -> edit.withClips(clip -> Stream.concat(
                        clip.stream(), reversed(clip).stream().skip(1).limit(Math.max(0, clip.size() - 2)))
                .toList());
    }

    public static Step repeat(int times) {
        return edit -> {
            if ((long) times * edit.frames().size() > Limits.MAX_FRAMES) {
                throw new IOException("Repeated so often, the frames pass the limit of 1,000,000.");
            }
            return edit.withClips(clip -> Collections.nCopies(times, clip).stream()
                    .flatMap(List::stream)
                    .toList());
        };
    }

    /** Every so many frames, each taking the time of those that it stands for. */
    public static Step thin(int every) {
        return edit -> edit.withClips(clip -> thinned(clip, every));
    }

    public static Step thin(FrameRange range, int every) {
        return within(range, frames -> thinned(frames, every));
    }

    public static Step delay(FrameList frames, Delay delay) {
        return edit -> {
            BitSet chosen = new BitSet();
            Arrays.stream(frames.within(edit.length())).forEach(chosen::set);
            return edit.withClips(clip -> IntStream.range(0, clip.size())
                    .mapToObj(i -> chosen.get(i) ? clip.get(i).withDelay(delay) : clip.get(i))
                    .toList());
        };
    }

    /** Changes every delay. */
    public static Step retime(UnaryOperator<Delay> change) {
        return edit -> edit.withClips(clip -> clip.stream()
                .map(frame -> frame.withDelay(change.apply(frame.delay())))
                .toList());
    }

    /** Keeps a rectangle of the picture as it is now. A sprite stays where it stood on its canvas. */
    public static Step crop(Region region) {
        return edit -> {
            Region area = edit.area();
            if (region.width() < 1
                    || region.height() < 1
                    || region.x() + region.width() > area.width()
                    || region.y() + region.height() > area.height()) {
                throw new IOException("The region does not lie within the picture, which is " + area.width() + "x"
                        + area.height() + ".");
            }
            return new Edit(
                    edit.sources(),
                    edit.form(),
                    edit.clips(),
                    new Region(area.x() + region.x(), area.y() + region.y(), region.width(), region.height()));
        };
    }

    /** Puts another animation's frames before a frame, or at the end. It must have the edit's kind of pixels and of clips. */
    public static Step insert(int before, Animation source) {
        return edit -> {
            List<List<EditFrame>> added = Edit.clipsOf(source, edit.sources().size());
            if (edit.sources().size() == Edit.MAX_SOURCES) {
                throw new IOException("An edit can have at most 1,000 files.");
            }
            List<List<EditFrame>> clips = IntStream.range(0, edit.clips().size())
                    .mapToObj(i -> {
                        List<EditFrame> clip = new ArrayList<>(edit.clips().get(i));
                        clip.addAll(Math.min(before, clip.size()), added.get(i));
                        return List.copyOf(clip);
                    })
                    .toList();
            // A unit's actions differ in size and place, and all of each must show.
            Region area =
                    edit.form().sprite() == null ? edit.area() : edit.area().union(Region.of(source.document()));
            return new Edit(
                    Stream.concat(edit.sources().stream(), Stream.of(source)).toList(), edit.form(), clips, area);
        };
    }

    /** Makes an edit one that its form can hold. Where that has only one speed, a frame is repeated to hold it for longer. */
    public static Step fitToForm() {
        return edit -> {
            Profile profile = edit.form().profile();
            boolean hasNoSpeed = profile.header().layout() == Profile.Layout.SHORT;
            Delay speed = hasNoSpeed ? Habits.UNSTATED_SPEED : usualDelay(edit);
            boolean oneSpeed = (hasNoSpeed || profile.isSprite()) && speed.numerator() > 0;
            ToIntFunction<EditFrame> copies = frame ->
                    oneSpeed ? (int) Math.max(1, Math.round(frame.delay().seconds() / speed.seconds())) : 1;
            long count = edit.frames().stream().mapToLong(copies::applyAsInt).sum();
            if (count > Edit.MAX_FRAMES) {
                throw new IOException("A FLIC holds at most 65,535 frames, and this would have " + count + ".");
            }
            if (edit.clips().stream().anyMatch(clip -> clip.size() != edit.length())) {
                throw new IOException("Its directions are not equally long, so it cannot be edited.");
            }
            return !oneSpeed
                    ? edit
                    : edit.withClips(clip -> clip.stream()
                            .flatMap(frame ->
                                    Collections.nCopies(copies.applyAsInt(frame), frame.withDelay(speed)).stream())
                            .toList());
        };
    }

    /** The delay that most frames have; of several, the shortest. */
    public static Delay usualDelay(Edit edit) {
        return edit.frames().stream()
                .collect(Collectors.groupingBy(EditFrame::delay, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Delay, Long>comparingByValue()
                        .thenComparing(entry -> -entry.getKey().seconds()))
                .orElseThrow()
                .getKey();
    }

    /** Replaces a range of frames by what some change makes of them. */
    static Step within(FrameRange range, UnaryOperator<List<EditFrame>> change) {
        return edit -> {
            FrameList.of(range.firstFrame(), range.lastFrame()).within(edit.length());
            return edit.withClips(clip -> Stream.of(
                            clip.subList(0, range.firstFrame()),
                            change.apply(clip.subList(range.firstFrame(), range.lastFrame() + 1)),
                            clip.subList(range.lastFrame() + 1, clip.size()))
                    .flatMap(List::stream)
                    .toList());
        };
    }

    private static List<EditFrame> reversed(List<EditFrame> frames) {
        return IntStream.range(0, frames.size())
                .mapToObj(i -> frames.get(frames.size() - 1 - i))
                .toList();
    }

    private static List<EditFrame> thinned(List<EditFrame> frames, int every) {
        return IntStream.rangeClosed(0, (frames.size() - 1) / every)
                .mapToObj(kept -> {
                    List<EditFrame> group =
                            frames.subList(kept * every, (int) Math.min(frames.size(), (kept + 1L) * every));
                    return group.get(0)
                            .withDelay(group.stream()
                                    .map(EditFrame::delay)
                                    .reduce(FrameSteps::sum)
                                    .orElseThrow());
                })
                .toList();
    }

    private static Delay sum(Delay one, Delay other) {
        return new Delay(
                one.numerator() * other.denominator() + other.numerator() * one.denominator(),
                one.denominator() * other.denominator());
    }
}
