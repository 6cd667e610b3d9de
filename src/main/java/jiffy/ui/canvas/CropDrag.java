package jiffy.ui.canvas;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Area;
import java.util.Optional;
import jiffy.play.playback.DecodedFrame;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.state.Session;

/** The rectangle that is dragged on the picture to crop it. */
final class CropDrag {
    private static final Color SHADE = new Color(0xA0000000, true);

    private final PictureCanvas canvas;
    private final Session session;
    private final Commands commands;

    CropDrag(PictureCanvas canvas, Session session, Commands commands) {
        this.canvas = canvas;
        this.session = session;
        this.commands = commands;
        session.window.crop.onChange(canvas::repaint);
    }

    boolean isActive() {
        return session.window.crop.get().isPresent() && session.displayed.get().isPresent();
    }

    /** Either point may lie outside the picture, so that its edge is easy to hit. */
    void drag(Point from, Point to) {
        DecodedFrame shown = session.displayed.get().orElseThrow();
        Rectangle area = new Rectangle(canvas.placeOf(from, shown), new Dimension(1, 1))
                .union(new Rectangle(canvas.placeOf(to, shown), new Dimension(1, 1)))
                .intersection(
                        new Rectangle(shown.picture().width(), shown.picture().height()));
        session.window.crop.set(Optional.of(area));
        if (!area.isEmpty()) {
            session.showToast(area.width + "×" + area.height + " from " + area.x + ", " + area.y);
        }
    }

    void release() {
        if (!session.window.crop.get().orElseThrow().isEmpty()) {
            commands.run(Command.CROP);
        }
    }

    void paint(Graphics graphics, Scene scene) {
        session.window.crop.get().filter(area -> !area.isEmpty()).ifPresent(area -> {
            Rectangle kept = scene.toCanvas(
                    scene.viewOf(session.displayed.get().orElseThrow().frame()).toScreen(area));
            Area outside = new Area(new Rectangle(scene.size()));
            outside.subtract(new Area(kept));
            graphics.setColor(SHADE);
            ((Graphics2D) graphics).fill(outside);
            graphics.setColor(Color.WHITE);
            graphics.drawRect(kept.x, kept.y, kept.width - 1, kept.height - 1);
        });
    }
}
