package jiffy.ui.look;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import jiffy.io.Platform;

/** Gives the items of every menu a letter of their own as the menu opens, so that no menu can be built without. */
final class Mnemonics {
    /** Where an item's letter is looked for, best first: at its start, at a word's start, anywhere. */
    private static final List<String> PLACES = List.of("^[A-Z0-9]", "\\b[A-Z0-9]", "[A-Z0-9]");

    private static boolean installed;

    private Mnemonics() {}

    static void install() {
        if (!installed && Platform.current() != Platform.MAC) {
            installed = true;
            MenuSelectionManager menus = MenuSelectionManager.defaultManager();
            menus.addChangeListener(event -> {
                for (MenuElement open : menus.getSelectedPath()) {
                    if (open instanceof JPopupMenu menu) {
                        assign(menu);
                    }
                }
            });
        }
    }

    private static void assign(JPopupMenu menu) {
        List<JMenuItem> items = Stream.of(menu.getComponents())
                .filter(JMenuItem.class::isInstance)
                .map(JMenuItem.class::cast)
                .toList();
        Set<Integer> taken = items.stream().map(JMenuItem::getMnemonic).collect(Collectors.toCollection(HashSet::new));
        for (String place : PLACES) {
            items.forEach(item -> choose(item, place, taken::add));
        }
        // An item whose letters are all taken shares one. That key then goes from one such item to the next.
        items.forEach(item -> choose(item, "[A-Z0-9]", letter -> true));
    }

    private static void choose(JMenuItem item, String place, IntPredicate claim) {
        if (item.getMnemonic() != 0) {
            return;
        }
        Matcher letters = Pattern.compile(place, Pattern.CASE_INSENSITIVE).matcher(item.getText());
        while (item.getMnemonic() == 0 && letters.find()) {
            int letter = Character.toUpperCase(item.getText().charAt(letters.start()));
            if (claim.test(letter)) {
                item.setMnemonic(letter);
                item.setDisplayedMnemonicIndex(letters.start());
            }
        }
    }
}
