package jiffy.ui.transport;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JLayeredPane;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import jiffy.engine.FrameScan;
import jiffy.engine.Playhead;
import jiffy.model.PixelShape;
import jiffy.play.render.PaletteOverrides;
import jiffy.read.document.Annotation;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/** The frame under the mouse, in a card above the slider. It has its own playhead, so playback is not disturbed. */
final class HoverPreview extends MouseAdapter {
    private final FrameSlider slider;
    private final Session session;
    private final LatestTaskRunner decoding = new LatestTaskRunner();
    private @Nullable JLabel card;
    private @Nullable Source source;
    private boolean hovering;
    private boolean busy;
    private int x;

    /** Makes its playhead on first use, off the event thread. */
    private static final class Source {
        private final OpenFile file;
        private @Nullable Playhead playhead;

        Source(OpenFile file) {
            this.file = file;
        }

        Optional<Framebuffer> decode(int frame, BooleanSupplier abandoned) throws IOException {
            playhead = playhead == null ? file.animation().newPlayhead() : playhead;
            return playhead.seek(frame, abandoned) ? Optional.of(playhead.picture()) : Optional.empty();
        }
    }

    HoverPreview(FrameSlider slider, Session session) {
        this.slider = slider;
        this.session = session;
        slider.addMouseListener(this);
        slider.addMouseMotionListener(this);
        session.file.watch(file -> {
            hide();
            source = file.filter(OpenFile::isAnimated).map(Source::new).orElse(null);
        });
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        x = event.getX();
        hovering = true;
        request();
    }

    @Override
    public void mouseExited(MouseEvent event) {
        hide();
    }

    @Override
    public void mousePressed(MouseEvent event) {
        hide();
    }

    /** Each request finishes before the next starts. If it were cancelled, a moving mouse would never see a frame. */
    private void request() {
        Source from = source;
        if (from == null || busy || !hovering) {
            return;
        }
        busy = true;
        int frame = slider.frameAt(x);
        Thumbnail placeholder = Thumbnail.blank(160, 120, slider);
        PaletteOverrides overrides = session.view.overrides(from.file.document());
        PixelShape shape = session.shape(from.file);
        decoding.run(
                superseded ->
                        from.decode(frame, superseded).map(picture -> placeholder.showing(picture, overrides, shape)),
                thumbnail -> {
                    busy = false;
                    thumbnail.ifPresent(icon -> show(icon, caption(from.file, frame)));
                    if (slider.frameAt(x) != frame) {
                        request();
                    }
                },
                failure -> hide());
    }

    /** Names what a mark on the slider stands for. */
    private String caption(OpenFile file, int frame) {
        String place = Widgets.ellipsize(file.describePosition(frame), 22);
        Optional<FrameScan> scan = session.scan.get();
        List<Annotation> labels = file.document().extras().labelsAt(frame);
        if (scan.filter(found -> found.damaged().get(frame)).isPresent()) {
            return place + " · damaged";
        }
        if (!labels.isEmpty()) {
            return place + " · " + Widgets.ellipsize(labels.get(0).text(), 20);
        }
        return scan.filter(found -> found.paletteChanges().get(frame)).isPresent() ? place + " · palette" : place;
    }

    private void show(Icon picture, String caption) {
        JLayeredPane layers = slider.getRootPane().getLayeredPane();
        if (card == null) {
            card = Widgets.named("Preview", new JLabel("", SwingConstants.CENTER));
            card.setOpaque(true);
            card.setVerticalTextPosition(SwingConstants.BOTTOM);
            card.setHorizontalTextPosition(SwingConstants.CENTER);
            card.putClientProperty(FlatClientProperties.STYLE, "border: 5,5,5,5,$Component.borderColor");
            layers.add(card, JLayeredPane.POPUP_LAYER);
        }
        card.setIcon(picture);
        card.setText(caption);
        Dimension size = card.getPreferredSize();
        Point foot = SwingUtilities.convertPoint(slider, x, -UIScale.scale(10), layers);
        int left = Math.max(0, Math.min(foot.x - size.width / 2, layers.getWidth() - size.width));
        card.setBounds(left, Math.max(0, foot.y - size.height), size.width, size.height);
        card.setVisible(true);
    }

    private void hide() {
        hovering = false;
        busy = false;
        decoding.cancel();
        if (card != null) {
            card.setVisible(false);
        }
    }
}
