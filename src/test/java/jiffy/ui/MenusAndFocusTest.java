package jiffy.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import jiffy.fixture.Samples;
import jiffy.fixture.TestAnimation;
import org.junit.jupiter.api.Test;

class MenusAndFocusTest extends WindowHarness {
    private final byte[] film = TestAnimation.counting(64, 48, 3).flc().build();

    /** Opens a menu and those below it, checks each one's letters, and returns all their items' texts. */
    private static List<String> visit(List<MenuElement> path, JPopupMenu menu) {
        List<MenuElement> here = Stream.concat(path.stream(), Stream.of(menu)).toList();
        MenuSelectionManager.defaultManager().setSelectedPath(here.toArray(MenuElement[]::new));
        List<JMenuItem> items = Stream.of(menu.getComponents())
                .filter(JMenuItem.class::isInstance)
                .map(JMenuItem.class::cast)
                .toList();
        assertThat(items)
                .extracting(JMenuItem::getMnemonic)
                .as("%s", items.stream().map(JMenuItem::getText).toList())
                .doesNotContain(0)
                .doesNotHaveDuplicates();
        List<String> texts = new ArrayList<>();
        for (JMenuItem item : items) {
            texts.add(item.getText());
            if (item instanceof JMenu submenu && submenu.isEnabled()) {
                texts.addAll(
                        visit(Stream.concat(here.stream(), Stream.of(submenu)).toList(), submenu.getPopupMenu()));
            }
        }
        return texts;
    }

    private List<String> everyItem() {
        return callOnEdt(() -> {
            JMenuBar bar = window.getJMenuBar();
            List<String> texts = new ArrayList<>();
            for (int i = 0; i < bar.getMenuCount(); i++) {
                texts.addAll(visit(List.of(bar, bar.getMenu(i)), bar.getMenu(i).getPopupMenu()));
            }
            MenuSelectionManager.defaultManager().clearSelectedPath();
            return texts;
        });
    }

    @Test
    void everyItemHasALetterOfItsOwnAndRareOnesShowOnlyWhereTheyApply() throws IOException {
        launchPaused(film);
        assertThat(everyItem()).contains("Zoom In").doesNotContain("Next Overlay", "Game Sprite", "Next Clip", "Mute");
        open(write("unit.flc", Samples.civilization(80, 0)));
        assertThat(everyItem()).contains("Next Civilisation", "Next Clip").doesNotContain("Next Overlay");
        open(write("overlays.flc", Samples.all().get("overlays.flc")));
        assertThat(everyItem()).contains("Next Overlay").doesNotContain("Game Sprite");
    }

    @Test
    void thePicturesMenuLeadsWithWhatAViewerWantsAndItsLettersWork() throws IOException {
        launchPaused(film);
        point("Picture", 0.6, 0.6);
        robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
        find("Full Screen");
        assertThat(callOnEdt(() -> visit(List.of(), (JPopupMenu)
                        MenuSelectionManager.defaultManager().getSelectedPath()[0])))
                .startsWith("Play or Pause", "Full Screen", "Copy Frame");
        press("P");
        expect(() -> assertThat(session.playing.get()).isTrue());
        assertThat(callOnEdt(session.preferences.paletteVisible::get)).isFalse();
    }

    @Test
    void whateverTabReachesShowsThatItHasTheKeyboard() {
        launchWith("--paused", Path.of("assets/demos/moonrise.fli"));
        runOnEdt(() -> window.setLocation(0, 0));
        press("P", "I");
        find("Palette through time");
        expect(() -> assertThat(
                        session.scan.get().orElseThrow().paletteChanges().isEmpty())
                .isFalse());
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        Set<String> reached = new HashSet<>();
        press("TAB");
        for (Component owner = callOnEdt(focus::getFocusOwner);
                reached.add(owner.getAccessibleContext().getAccessibleName());
                owner = callOnEdt(focus::getFocusOwner)) {
            Component part = owner;
            int[] focused = paintingOf(part);
            press("TAB");
            expect(() -> assertThat(part.isFocusOwner()).isFalse());
            assertThat(Arrays.mismatch(focused, paintingOf(part)))
                    .as(part.getAccessibleContext().getAccessibleName())
                    .isNotNegative();
        }
        assertThat(reached).contains("Picture", "Position", "Palette entries", "Palette through time");
    }

    private static int[] paintingOf(Component part) {
        return callOnEdt(() -> {
            BufferedImage image = new BufferedImage(part.getWidth(), part.getHeight(), BufferedImage.TYPE_INT_RGB);
            part.paint(image.getGraphics());
            return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        });
    }
}
