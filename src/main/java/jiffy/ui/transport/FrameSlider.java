package jiffy.ui.transport;

import com.formdev.flatlaf.ui.FlatSliderUI;
import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.util.BitSet;
import javax.swing.JSlider;
import jiffy.model.Clip;
import jiffy.play.playback.DecodedFrame;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;

/** The frames of the present clip. Dragging shows each frame live; playback waits, and goes on afterwards. */
final class FrameSlider extends JSlider {
    /** Slow cycling changes the palette only every few frames. */
    private static final int MAX_FRAMES_WITHIN_RUN = 4;

    private final transient Session session;
    private transient BitSet labelled = new BitSet();
    private boolean movedByPlayback;
    private boolean dragging;
    private boolean resumeAfterDrag;

    FrameSlider(Session session) {
        super(0, 0, 0);
        this.session = session;
        Widgets.named("Position", this);
        setRequestFocusEnabled(false);
        session.file.watch(file -> {
            setEnabled(session.has(OpenFile::isAnimated));
            labelled = new BitSet();
            file.ifPresent(open -> open.document().extras().labels().forEach(label -> labelled.set(label.frame())));
        });
        session.displayed.watch(shown -> shown.ifPresent(this::follow));
        ObservableValue.watchAll(this::repaint, session.scan, session.playback.range);
        addChangeListener(event -> scrub());
        new HoverPreview(this, session);
    }

    @Override
    public void updateUI() {
        setUI(new MarkedSliderUi());
    }

    /** The frame under a column of the slider. */
    int frameAt(int x) {
        return ((MarkedSliderUi) getUI()).valueForXPosition(x);
    }

    private void follow(DecodedFrame shown) {
        if (!getValueIsAdjusting()) {
            movedByPlayback = true;
            Clip clip = shown.clip();
            getModel().setRangeProperties(shown.frame(), 0, clip.firstFrame(), clip.lastFrame(), false);
            movedByPlayback = false;
        }
    }

    private void scrub() {
        if (movedByPlayback) {
            return;
        }
        if (!dragging) {
            resumeAfterDrag = session.playing.get();
        }
        dragging = getValueIsAdjusting();
        session.pauseAt(getValue());
        if (!dragging && resumeAfterDrag) {
            session.command(player -> player.setPlaying(true));
        }
    }

    /** FlatLaf's slider, with marks under the track and the A-B range over it. */
    private final class MarkedSliderUi extends FlatSliderUI {
        @Override
        protected void calculateThumbSize() {
            super.calculateThumbSize();
            thumbRect.height = Math.max(thumbRect.height, UIScale.scale(22));
        }

        @Override
        public Dimension getPreferredHorizontalSize() {
            return UIScale.scale(new Dimension(200, 22));
        }

        @Override
        public void paintTrack(Graphics graphics) {
            int middle = trackRect.y + trackRect.height / 2;
            int unit = UIScale.scale(1);
            session.playback.range.get().ifPresent(range -> {
                int left = xPositionForValue(range.firstFrame());
                int right = xPositionForValue(range.lastFrame());
                graphics.setColor(ColorFunctions.fade(Theme.ACCENT, 0.3f));
                graphics.fillRect(left, middle - 6 * unit, right - left, 12 * unit);
                graphics.setColor(Theme.ACCENT);
                graphics.fillRect(left - unit, middle - 8 * unit, 2 * unit, 16 * unit);
                graphics.fillRect(right - unit, middle - 8 * unit, 2 * unit, 16 * unit);
            });
            paintRail(graphics, middle);
            paintMarks(graphics, labelled, Theme.LABEL_MARK, middle - 9 * unit, 5 * unit);
            session.scan.get().ifPresent(scan -> {
                paintPaletteChanges(graphics, scan.paletteChanges(), middle + 5 * unit);
                paintMarks(graphics, scan.damaged(), Theme.DAMAGE, middle - 7 * unit, 14 * unit);
            });
        }

        /**
         * Draws the track as plain rectangles. FlatLaf's rounded ones are slow, and the track is redrawn for every
         * frame.
         */
        private void paintRail(Graphics graphics, int middle) {
            int height = UIScale.scale(trackWidth);
            graphics.setColor(isEnabled() ? getTrackColor() : disabledTrackColor);
            graphics.fillRect(trackRect.x, middle - height / 2, trackRect.width, height);
            if (isEnabled()) {
                graphics.setColor(getTrackValueColor());
                graphics.fillRect(
                        trackRect.x, middle - height / 2, xPositionForValue(getValue()) - trackRect.x, height);
            }
        }

        /** A change by itself is a mark. A run of them, as in a fade or in cycling, is one faint band. */
        private void paintPaletteChanges(Graphics graphics, BitSet frames, int y) {
            int unit = UIScale.scale(1);
            int first = frames.nextSetBit(getMinimum());
            while (first >= 0 && first <= getMaximum()) {
                int last = lastOfRun(frames, first);
                int left = xPositionForValue(first) - unit;
                graphics.setColor(
                        last == first
                                ? Theme.PALETTE_MARK
                                : ColorFunctions.mix(Theme.PALETTE_MARK, getBackground(), 0.4f));
                graphics.fillRect(left, y, xPositionForValue(last) + unit - left, (last == first ? 3 : 2) * unit);
                first = frames.nextSetBit(last + 1);
            }
        }

        /** Changes belong to one run while they are a few frames or a few pixels apart. */
        private int lastOfRun(BitSet frames, int first) {
            int last = first;
            while (true) {
                int reach = Math.max(
                        last + MAX_FRAMES_WITHIN_RUN, valueForXPosition(xPositionForValue(last) + UIScale.scale(4)));
                int next = frames.previousSetBit(Math.min(reach, getMaximum()));
                if (next <= last) {
                    return last;
                }
                last = next;
            }
        }

        /** Skips to the next column after each mark, so the work is bounded by the width and not by the frames. */
        private void paintMarks(Graphics graphics, BitSet frames, Color colour, int y, int height) {
            graphics.setColor(colour);
            int width = UIScale.scale(2);
            for (int frame = frames.nextSetBit(getMinimum()); frame >= 0 && frame <= getMaximum(); ) {
                int x = xPositionForValue(frame);
                graphics.fillRect(x - width / 2, y, width, height);
                frame = frames.nextSetBit(Math.max(frame + 1, valueForXPosition(x + width)));
            }
        }
    }
}
