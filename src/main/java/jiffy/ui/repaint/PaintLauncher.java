package jiffy.ui.repaint;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jiffy.desktop.PaintProgram;
import jiffy.desktop.settings.Settings;
import jiffy.io.Platform;
import jiffy.io.text.FileNames;
import jiffy.play.playback.DecodedFrame;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;
import jiffy.write.repaint.RepaintFolder;
import org.jspecify.annotations.Nullable;

/** Opens a repaint's picture in the user's paint program: the one that they chose, or else the system's default. */
record PaintLauncher(Session session, Prompts prompts) {
    static final String ANOTHER = "Another…";
    private static final int MAX_OFFERED = 4;

    /** The system's default for a PNG is often a viewer, so the first time the installed paint programs are offered. */
    void open(RepaintFolder folder) {
        Settings.Painting chosen = session.preferences.painting.get();
        if (chosen.program() != null || chosen.systemDefault()) {
            start(folder);
        } else {
            BackgroundTasks.run(prompts::paintPrograms, installed -> offer(installed, folder), session::reportBug);
        }
    }

    private void offer(Map<String, Path> installed, RepaintFolder folder) {
        if (installed.isEmpty()) {
            start(folder);
            return;
        }
        List<String> answers = Stream.concat(installed.keySet().stream().limit(MAX_OFFERED), Stream.of(ANOTHER))
                .toList();
        prompts.choose(
                        "Which program do you want to paint in? Jiffy remembers it, and the bar's menu changes it.",
                        answers)
                .ifPresent(answer -> Optional.ofNullable(installed.get(answer))
                        .ifPresentOrElse(program -> use(program, folder), () -> choose(folder)));
    }

    private void start(RepaintFolder folder) {
        Path program = session.preferences.painting.get().program();
        int frame = session.displayed.get().map(DecodedFrame::frame).orElse(0);
        BackgroundTasks.run(
                () -> {
                    if (program != null) {
                        PaintProgram.open(program, folder.pictureOf(frame));
                    }
                    return program != null || prompts.edit(folder.pictureOf(frame));
                },
                opened -> {
                    if (!opened) {
                        choose(folder);
                    }
                },
                failure -> session.showNotice(
                        Notice.error(program == null ? "Repaint" : FileNames.displayName(program), failure)));
    }

    void choose(RepaintFolder folder) {
        Path known = session.preferences.painting.get().program();
        prompts.fileToOpen(
                        "Choose a Paint Program", known == null ? usualFolder() : FileNames.folderOf(known), List.of())
                .ifPresent(program -> use(program.toAbsolutePath(), folder));
    }

    /** Remembers a program, or with null the system's default, and opens the picture in it. */
    void use(@Nullable Path program, RepaintFolder folder) {
        session.preferences.painting.set(new Settings.Painting(
                program, program == null, session.preferences.painting.get().folder()));
        open(folder);
    }

    private static Path usualFolder() {
        return Path.of(
                switch (Platform.current()) {
                    case LINUX -> "/usr/bin";
                    case MAC -> "/Applications";
                    case WINDOWS -> "C:\\Program Files";
                });
    }
}
