package jiffy.ui.palette;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import jiffy.engine.PaletteHistory;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.render.EntryRange;
import jiffy.ui.look.FocusRing;
import jiffy.ui.look.Theme;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Session;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/**
 * The palette through time: the 256 entries run across, and the frames down. Cycling shows as slants, and a fade as a
 * gradient.
 */
final class PaletteTimeline extends JPanel {
    private static final int POLL_MILLIS = 100;

    private final transient Session session;
    private final Timer pollTimer = new Timer(POLL_MILLIS, event -> copyNewRows());
    private transient @Nullable BufferedImage image;
    private int copiedRows;
    private int playheadY;

    PaletteTimeline(Session session) {
        super(null);
        this.session = session;
        Widgets.named("Palette through time", this);
        setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        setToolTipText("");
        FocusRing.show(this);
        registerKeyboardAction(
                event -> session.command(player -> player.step(-1)), KeyStroke.getKeyStroke("UP"), WHEN_FOCUSED);
        registerKeyboardAction(
                event -> session.command(player -> player.step(1)), KeyStroke.getKeyStroke("DOWN"), WHEN_FOCUSED);
        session.paletteHistory.watch(history -> {
            image = history.map(all -> new BufferedImage(Palettes.SIZE, all.rows(), BufferedImage.TYPE_INT_RGB))
                    .orElse(null);
            copiedRows = 0;
            pollTimer.start();
            copyNewRows();
        });
        session.displayed.onChange(this::movePlayhead);
        session.view.selection.onChange(this::repaint);
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                session.command(player -> player.seek(frameAt(event.getY())));
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    private void copyNewRows() {
        PaletteHistory history = session.paletteHistory.get().orElse(null);
        if (history != null && image != null && history.filledRows() > copiedRows) {
            copiedRows = history.filledRows();
            image.getRaster().setDataElements(0, 0, Palettes.SIZE, copiedRows, history.colours());
        }
        if (history == null || copiedRows == history.rows()) {
            pollTimer.stop();
        }
        repaint();
    }

    private int frameCount() {
        return session.file.get().map(file -> file.document().frameCount()).orElse(1);
    }

    private int frameAt(int y) {
        return (int) Math.max(0, Math.min((long) y * frameCount() / getHeight(), frameCount() - 1));
    }

    private int currentY() {
        return (int) ((session.displayed.get().map(DecodedFrame::frame).orElse(0) + 0.5) * getHeight() / frameCount());
    }

    /** Repaints only the two strips that change, since this happens for every frame. */
    private void movePlayhead() {
        int reach = UIScale.scale(5);
        if (isShowing() && currentY() != playheadY) {
            repaint(0, playheadY - reach, getWidth(), 2 * reach + 1);
            repaint(0, currentY() - reach, getWidth(), 2 * reach + 1);
        }
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return session.file
                .get()
                .map(file -> "The palette through time. " + file.describePosition(frameAt(event.getY())) + ", index "
                        + event.getX() * Palettes.SIZE / getWidth())
                .orElse(null);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        graphics.setColor(Theme.backdrop());
        graphics.fillRect(0, 0, getWidth(), getHeight());
        if (image != null && copiedRows > 0) {
            int height = getHeight() * copiedRows / image.getHeight();
            graphics.drawImage(image, 0, 0, getWidth(), height, 0, 0, Palettes.SIZE, copiedRows, null);
        }
        session.view.selection.get().ifPresent(range -> mark(graphics, range));
        graphics.setColor(Theme.swatchOutline());
        graphics.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
        playheadY = currentY();
        int unit = UIScale.scale(1);
        graphics.setColor(Color.BLACK);
        graphics.fillRect(0, playheadY - unit, getWidth(), 3 * unit);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, playheadY, getWidth(), unit);
        graphics.setColor(Theme.ACCENT);
        graphics.fillRect(0, playheadY - 3 * unit, 4 * unit, 7 * unit);
        graphics.fillRect(getWidth() - 4 * unit, playheadY - 3 * unit, 4 * unit, 7 * unit);
    }

    /** Dims the columns of the entries that are not selected, and outlines the rest. */
    private void mark(Graphics graphics, EntryRange range) {
        int left = range.first() * getWidth() / Palettes.SIZE;
        int right = Math.max(left + 1, (range.last() + 1) * getWidth() / Palettes.SIZE);
        graphics.setColor(ColorFunctions.fade(Theme.backdrop(), 0.7f));
        graphics.fillRect(0, 0, left, getHeight());
        graphics.fillRect(right, 0, getWidth() - right, getHeight());
        graphics.setColor(PaletteGrid.SELECTION);
        graphics.drawRect(left - 1, 1, right - left + 1, getHeight() - 3);
    }
}
