package jiffy.ui.canvas;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.ArrayList;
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
    private static final int PAD = 6;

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

    /** Where each line's box lies in the canvas. */
    static List<Rectangle> boxes(List<String> lines, JComponent canvas) {
        List<Rectangle> boxes = new ArrayList<>();
        for (String line : lines) {
            FontMetrics metrics = canvas.getFontMetrics(canvas.getFont());
            int pad = UIScale.scale(PAD);
            int height = metrics.getHeight() + pad;
            int y = canvas.getHeight() - pad - (lines.size() - boxes.size()) * (height + pad / 2);
            boxes.add(new Rectangle(2 * pad, y, metrics.stringWidth(clipped(line, canvas)) + 3 * pad, height));
        }
        return boxes;
    }

    static void paint(List<String> lines, JComponent canvas, Graphics graphics) {
        List<Rectangle> boxes = boxes(lines, canvas);
        int pad = UIScale.scale(PAD);
        for (int i = 0; i < lines.size(); i++) {
            Rectangle box = boxes.get(i);
            int baseline =
                    box.y + pad / 2 + canvas.getFontMetrics(canvas.getFont()).getAscent();
            FlatUIUtils.setRenderingHints(graphics);
            graphics.setColor(new Color(0xC8000000, true));
            graphics.fillRoundRect(box.x, box.y, box.width, box.height, pad, pad);
            graphics.setColor(Color.WHITE);
            FlatUIUtils.drawString(canvas, graphics, clipped(lines.get(i), canvas), box.x + pad + pad / 2, baseline);
        }
    }

    private static String clipped(String line, JComponent canvas) {
        return BasicGraphicsUtils.getClippedString(
                canvas, canvas.getFontMetrics(canvas.getFont()), line, canvas.getWidth() - 8 * UIScale.scale(PAD));
    }
}
