package jiffy.ui.command;

import static javax.swing.JOptionPane.DEFAULT_OPTION;
import static javax.swing.JOptionPane.WARNING_MESSAGE;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.ui.FlatNativeLinuxLibrary;
import com.formdev.flatlaf.ui.FlatNativeWindowsLibrary;
import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Desktop;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import jiffy.desktop.FileAssociations;
import jiffy.desktop.InstalledPaintPrograms;
import jiffy.desktop.PaintProgram;
import jiffy.io.text.FileNames;
import jiffy.ui.look.ColourForm;
import jiffy.ui.look.FormDialog;
import jiffy.ui.look.Widgets;
import org.jspecify.annotations.Nullable;

/** Asks in dialogs: the system's own for files, where there is one. */
public record DialogPrompts(Component owner) implements Prompts {
    @Override
    public Optional<Path> fileToOpen(String title, @Nullable Path folder, List<String> extensions) {
        SystemFileChooser chooser = chooser(title, folder);
        if (!extensions.isEmpty()) {
            String[] eitherCase = extensions.stream()
                    .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                    .toArray(String[]::new);
            String description = String.join(", ", extensions).toUpperCase(Locale.ROOT) + " files";
            chooser.setFileFilter(new SystemFileChooser.FileNameExtensionFilter(description, eitherCase));
        }
        return answer(chooser, () -> chooser.showOpenDialog(owner));
    }

    @Override
    public List<Path> filesToOpen(String title, @Nullable Path folder) {
        SystemFileChooser chooser = chooser(title, folder);
        chooser.setMultiSelectionEnabled(true);
        return answer(chooser, () -> chooser.showOpenDialog(owner)).isEmpty()
                ? List.of()
                : Arrays.stream(chooser.getSelectedFiles())
                        .map(DialogPrompts::pathOf)
                        .flatMap(Optional::stream)
                        .toList();
    }

    @Override
    public boolean showInFolder(Path file) {
        try {
            Desktop desktop = Desktop.isDesktopSupported() ? Desktop.getDesktop() : null;
            if (desktop != null && desktop.isSupported(Desktop.Action.BROWSE_FILE_DIR)) {
                desktop.browseFileDirectory(file.toFile());
            } else if (desktop != null && desktop.isSupported(Desktop.Action.OPEN)) {
                desktop.open(FileNames.folderOf(file).toFile());
            } else {
                return FileAssociations.runTool(
                        List.of("xdg-open", FileNames.folderOf(file).toString()));
            }
            return true;
        } catch (IOException | IllegalArgumentException noFileManager) {
            return false;
        }
    }

    @Override
    public boolean edit(Path picture) {
        try {
            if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.EDIT)) {
                Desktop.getDesktop().edit(picture.toFile());
                return true;
            }
        } catch (IOException | IllegalArgumentException noEditor) {
            return false;
        }
        return PaintProgram.start(List.of("xdg-open", picture.toAbsolutePath().toString()));
    }

    @Override
    public Map<String, Path> paintPrograms() {
        return InstalledPaintPrograms.find();
    }

    @Override
    public Optional<String> choose(String question, List<String> answers) {
        Object[] options = Stream.concat(answers.stream(), Stream.of("Cancel")).toArray();
        JTextArea text = Widgets.wrapping(question);
        text.setSize(UIScale.scale(440), Short.MAX_VALUE); // Its height follows from this width.
        text.setPreferredSize(text.getPreferredSize());
        int chosen = JOptionPane.showOptionDialog(
                owner, text, "Jiffy", DEFAULT_OPTION, JOptionPane.PLAIN_MESSAGE, null, options, options[0]);
        return chosen >= 0 && chosen < answers.size() ? Optional.of(answers.get(chosen)) : Optional.empty();
    }

    private static Optional<Path> pathOf(File file) {
        try {
            return Optional.of(FileNames.path(file.getPath()));
        } catch (IOException invalid) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Path> folderToOpen(String title, @Nullable Path folder) {
        SystemFileChooser chooser = chooser(title, folder);
        chooser.setFileSelectionMode(SystemFileChooser.DIRECTORIES_ONLY);
        return answer(chooser, () -> chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> fileToSave(String title, Path suggestion) {
        SystemFileChooser chooser = chooser(title, suggestion.getParent());
        chooser.setSelectedFile(suggestion.toFile());
        chooser.putPlatformProperty(
                SystemFileChooser.LINUX_OPTIONS_CLEAR, FlatNativeLinuxLibrary.FC_do_overwrite_confirmation);
        chooser.putPlatformProperty(
                SystemFileChooser.WINDOWS_OPTIONS_CLEAR, FlatNativeWindowsLibrary.FOS_OVERWRITEPROMPT);
        return answer(chooser, () -> chooser.showSaveDialog(owner));
    }

    private static SystemFileChooser chooser(String title, @Nullable Path folder) {
        SystemFileChooser chooser = new SystemFileChooser(folder == null ? null : folder.toFile());
        chooser.setDialogTitle(title);
        return chooser;
    }

    private static Optional<Path> answer(SystemFileChooser chooser, IntSupplier show) {
        // Without GTK, FlatLaf logs a stack trace before it falls back to Swing's chooser.
        Logger flatLaf = Logger.getLogger(FlatLaf.class.getName());
        flatLaf.setLevel(Level.OFF);
        try {
            return show.getAsInt() == SystemFileChooser.APPROVE_OPTION
                    ? pathOf(chooser.getSelectedFile())
                    : Optional.empty();
        } finally {
            flatLaf.setLevel(null);
        }
    }

    @Override
    public boolean confirm(String question, String yes) {
        Object[] options = {yes, "Cancel"};
        JLabel text = new JLabel(question);
        return JOptionPane.showOptionDialog(
                        owner, text, "Jiffy", DEFAULT_OPTION, WARNING_MESSAGE, null, options, "Cancel")
                == 0;
    }

    @Override
    public Optional<String> text(String title, String question, String initial) {
        Object answer =
                JOptionPane.showInputDialog(owner, question, title, JOptionPane.PLAIN_MESSAGE, null, null, initial);
        return Optional.ofNullable(answer).map(Object::toString);
    }

    @Override
    public Optional<Color> colour(String title, Color initial, Consumer<Color> tried) {
        ColourForm form = new ColourForm(initial, tried);
        return FormDialog.ask(owner, title, form, "OK") ? form.colour() : Optional.empty();
    }
}
