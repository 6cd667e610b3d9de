package jiffy.ui;

import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jiffy.ui.command.Prompts;

/** Answers each question with the next reply that a test has queued, and declines when there is none. */
final class ScriptedPrompts implements Prompts {
    final Queue<Object> replies = new ConcurrentLinkedQueue<>();

    /** The titles and questions that were put. */
    final List<String> asked = new CopyOnWriteArrayList<>();

    final Map<String, Path> paintPrograms = new ConcurrentHashMap<>();

    @Override
    public Map<String, Path> paintPrograms() {
        return paintPrograms;
    }

    private <T> Optional<T> next(Class<T> type) {
        return Optional.ofNullable(type.cast(replies.poll()));
    }

    @Override
    public Optional<Path> fileToOpen(String title, Path folder, List<String> extensions) {
        return next(Path.class);
    }

    @Override
    public List<Path> filesToOpen(String title, Path folder) {
        Object reply = replies.poll();
        return reply instanceof Path[] several
                ? List.of(several)
                : Stream.ofNullable((Path) reply).toList();
    }

    @Override
    public boolean showInFolder(Path file) {
        return asked.add("Show " + file);
    }

    @Override
    public Optional<Path> folderToOpen(String title, Path folder) {
        return next(Path.class);
    }

    @Override
    public Optional<Path> fileToSave(String title, Path suggestion) {
        asked.add(title + ": " + suggestion);
        return next(Path.class);
    }

    @Override
    public boolean confirm(String question, String yes) {
        asked.add(question);
        return next(Boolean.class).orElse(false);
    }

    @Override
    public Optional<String> text(String title, String question, String initial) {
        return next(String.class);
    }

    @Override
    public Optional<Color> colour(String title, Color initial, Consumer<Color> tried) {
        return next(Color.class);
    }

    @Override
    public boolean edit(Path picture) {
        return asked.add("Edit " + picture);
    }

    @Override
    public Optional<String> choose(String question, List<String> answers) {
        asked.add(question);
        return next(String.class).filter(answers::contains);
    }
}
