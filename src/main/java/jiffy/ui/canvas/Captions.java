package jiffy.ui.canvas;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import jiffy.play.playback.DecodedFrame;
import jiffy.read.document.Annotation;
import jiffy.read.document.Extras;

/** A frame's labels and user strings, written over the foot of the picture. */
final class Captions {
    /** A single frame is too brief to read a caption, so while playing it stays for this long. */
    private static final double LINGER_SECONDS = 1;

    private static final int MAX_LINES = 4;

    private Captions() {}

    static List<String> of(DecodedFrame shown) {
        Extras extras = shown.document().extras();
        int frame = extras.labelledAtOrBefore(shown.frame());
        boolean lingers = shown.isPlaying()
                && shown.clip().contains(frame)
                && shown.timeline().secondsBetween(frame, shown.frame()) < LINGER_SECONDS;
        if (frame != shown.frame() && !lingers) {
            return List.of();
        }
        return extras.labelsAt(frame).stream()
                .limit(MAX_LINES)
                .map(Annotation::text)
                .toList();
    }

    static void paint(List<String> lines, JComponent canvas, Graphics graphics) {
        if (lines.isEmpty()) {
            return;
        }
        FontMetrics metrics = canvas.getFontMetrics(canvas.getFont());
        int pad = UIScale.scale(6);
        int height = metrics.getHeight() + pad;
        int y = canvas.getHeight() - pad - lines.size() * (height + pad / 2);
        FlatUIUtils.setRenderingHints(graphics);
        for (String line : lines) {
            String text = BasicGraphicsUtils.getClippedString(canvas, metrics, line, canvas.getWidth() - 8 * pad);
            graphics.setColor(new Color(0xC8000000, true));
            graphics.fillRoundRect(2 * pad, y, metrics.stringWidth(text) + 3 * pad, height, pad, pad);
            graphics.setColor(Color.WHITE);
            FlatUIUtils.drawString(canvas, graphics, text, 3 * pad + pad / 2, y + pad / 2 + metrics.getAscent());
            y += height + pad / 2;
        }
    }
}
