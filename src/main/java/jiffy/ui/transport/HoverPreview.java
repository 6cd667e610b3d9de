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
import jiffy.document.Annotation;
import jiffy.engine.Playhead;
import jiffy.engine.Survey;
import jiffy.model.PixelShape;
import jiffy.render.Colouring;
import jiffy.ui.look.Thumbnail;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Choices;
import jiffy.ui.state.Latest;
import jiffy.ui.state.Media;
import jiffy.ui.state.Session;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/** The frame under the mouse, in a card above the slider. It has a playhead of its own, so playback is not disturbed. */
final class HoverPreview extends MouseAdapter {
    private final FrameSlider slider;
    private final Session session;
    private final Choices choices;
    private final Latest decoding = new Latest();
    private @Nullable JLabel card;
    private @Nullable Source source;
    private boolean hovering;
    private boolean busy;
    private int x;

    /** Makes its playhead on first use, off the event thread. */
    private static final class Source {
        private final Media media;
        private @Nullable Playhead playhead;

        Source(Media media) {
            this.media = media;
        }

        Optional<Framebuffer> decode(int frame, BooleanSupplier abandoned) throws IOException {
            playhead = playhead == null ? media.animation().newPlayhead() : playhead;
            return playhead.seek(frame, abandoned) ? Optional.of(playhead.picture()) : Optional.empty();
        }
    }

    private HoverPreview(FrameSlider slider, Session session, Choices choices) {
        this.slider = slider;
        this.session = session;
        this.choices = choices;
    }

    static void install(FrameSlider slider, Session session, Choices choices) {
        HoverPreview preview = new HoverPreview(slider, session, choices);
        slider.addMouseListener(preview);
        slider.addMouseMotionListener(preview);
        session.media.watch(media -> {
            preview.hide();
            preview.source = media.filter(Media::moves).map(Source::new).orElse(null);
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

    /** Lets each request finish before the next, so that a mouse that never rests still sees frames. */
    private void request() {
        Source from = source;
        if (from == null || busy || !hovering) {
            return;
        }
        busy = true;
        int frame = slider.frameAt(x);
        Thumbnail room = Thumbnail.blank(160, 120, slider);
        Colouring colouring = choices.colouring(from.media);
        PixelShape shape = choices.shape(from.media);
        decoding.run(
                superseded -> from.decode(frame, superseded).map(picture -> room.showing(picture, colouring, shape)),
                thumbnail -> {
                    busy = false;
                    thumbnail.ifPresent(icon -> show(icon, caption(from.media, frame)));
                    if (slider.frameAt(x) != frame) {
                        request();
                    }
                },
                failure -> hide());
    }

    /** Names what a mark on the slider stands for. */
    private String caption(Media media, int frame) {
        String place = Widgets.abridged(media.placeOf(frame), 22);
        Optional<Survey> survey = session.survey.get();
        List<Annotation> labels = media.document().extras().labelsAt(frame);
        if (survey.filter(found -> found.damaged().get(frame)).isPresent()) {
            return place + " · damaged";
        }
        if (!labels.isEmpty()) {
            return place + " · " + Widgets.abridged(labels.get(0).text(), 20);
        }
        return survey.filter(found -> found.paletteChanges().get(frame)).isPresent() ? place + " · palette" : place;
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
