package jiffy.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import jiffy.fixture.Decoded;
import jiffy.fixture.Requires;
import jiffy.fixture.TestAnimation;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.render.PaletteOverrides;
import jiffy.play.render.Scanlines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PresenterTest {
    private static final Dimension SIZE = new Dimension(80, 60);

    private static Scene sceneOf(DecodedFrame frame, double density) {
        Dimension screen = new Dimension((int) (SIZE.width * density), (int) (SIZE.height * density));
        return new Scene(
                SIZE,
                screen,
                density,
                new Viewport(3, 2, 1, 1),
                FrameBounds.of(frame.document()),
                PaletteOverrides.AS_STORED,
                null,
                Scene.Differences.NONE,
                Color.BLACK,
                null,
                0);
    }

    private static DecodedFrame noise() throws IOException {
        return DecodedFrame.of(
                Decoded.open(TestAnimation.random(7, 61, 47, 1).flc().build()), 0);
    }

    private static void aim(Presenter presenter, BufferedImage screen, Scene scene) {
        Graphics2D graphics = screen.createGraphics();
        graphics.scale(scene.density(), scene.density());
        presenter.setTarget(new DirectTarget(graphics, scene, new JRootPane(), new Rectangle(SIZE)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.25, 1.5, 1.75})
    void aDirectDrawingIsNotResampledAtAFractionalScale(double density) throws IOException {
        Requires.display();
        DecodedFrame frame = noise();
        BufferedImage screen = new BufferedImage(140, 105, BufferedImage.TYPE_INT_RGB);
        Presenter presenter = new Presenter(new JPanel());
        aim(presenter, screen, sceneOf(frame, density));
        presenter.drawOverdue(() -> Optional.of(frame));
        assertThat(screen.getRGB(3, 2, 61, 47, null, 0, 61)).isEqualTo(Scanlines.argb(frame.picture()));
    }

    @Test
    void theCopyToTheScreenHoldsNoLockThatTheEventThreadNeeds() throws IOException {
        Requires.display();
        DecodedFrame frame = noise();
        Presenter presenter = new Presenter(new JPanel());
        List<Boolean> locked = new ArrayList<>();
        Graphics2D graphics = new BufferedImage(80, 60, BufferedImage.TYPE_INT_RGB).createGraphics();
        graphics.setComposite((source, target, hints) -> {
            locked.add(Thread.holdsLock(presenter));
            return AlphaComposite.Src.createContext(source, target, hints);
        });
        presenter.setTarget(new DirectTarget(graphics, sceneOf(frame, 1), new JRootPane(), new Rectangle(SIZE)));
        presenter.drawOverdue(() -> Optional.of(frame));
        assertThat(locked).containsOnly(false);
    }
}
