package jiffy.ui.state;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jiffy.archive.Locations;
import jiffy.desktop.Failures;
import jiffy.engine.FrameScan;
import jiffy.engine.PaletteHistory;
import jiffy.game.SpriteView;
import jiffy.io.FileNames;
import jiffy.location.Folders;
import jiffy.location.Location;
import jiffy.model.PixelShape;
import jiffy.playback.AudioOutput;
import jiffy.playback.DecodedFrame;
import jiffy.playback.PlayMode;
import jiffy.playback.Player;
import jiffy.settings.Settings;
import org.jspecify.annotations.Nullable;

/** All that the window's parts share. It opens files in the background, runs their player, and publishes each frame. */
public final class Session {
    public final Preferences preferences;
    public final PlaybackOptions playback = new PlaybackOptions();
    public final ViewState view = new ViewState();
    public final WindowState window = new WindowState();

    public final ObservableValue<Optional<OpenFile>> file = ObservableValue.empty();
    public final ObservableValue<Optional<DecodedFrame>> displayed = ObservableValue.empty();

    /** The frame that is about to be displayed, so that the canvas can paint it beforehand. */
    public final ObservableValue<Optional<DecodedFrame>> upcoming = ObservableValue.empty();

    public final ObservableValue<Optional<FrameScan>> scan = ObservableValue.empty();
    public final ObservableValue<Boolean> playing = new ObservableValue<>(false);

    /** The banner, which stays until it is dismissed or replaced. */
    public final ObservableValue<Optional<Notice>> notice = ObservableValue.empty();

    public final ObservableValue<Optional<ToastMessage>> toast = ObservableValue.empty();
    public final ObservableValue<Optional<PaletteHistory>> paletteHistory = ObservableValue.empty();

    /** The files that were opened together, among which is the open one; empty if it was opened by itself. */
    public final ObservableValue<List<Location>> playlist = new ObservableValue<>(List.of());

    /** Counts the times that playback has stopped at its end. */
    public final ObservableValue<Integer> endsReached = new ObservableValue<>(0);

    /** True from a request to open something until that has succeeded or failed. */
    public final ObservableValue<Boolean> opening = new ObservableValue<>(false);

    private final List<Runnable> navigationWatchers = new ArrayList<>();
    private final AudioOutput audio;
    private final LatestTaskRunner loading = new LatestTaskRunner();
    private final LatestTaskRunner indexing = new LatestTaskRunner();
    private @Nullable FileTasks tasks;
    private boolean windowReady;
    private boolean startsPaused;

    public Session(Settings settings, AudioOutput audio) {
        this.preferences = new Preferences(settings);
        this.audio = audio;
        Runnable sendMode = () -> command(running -> running.setMode(playMode()));
        playback.onChange(sendMode);
        ObservableValue.watchAll(sendMode, preferences.paletteVisible, view.diffVisible);
        // Queued, so that building the controls, which also follows the first painting, cannot delay the first frames.
        window.painted.onChange(() -> EventQueue.invokeLater(() -> {
            windowReady = true;
            begin();
        }));
        ObservableValue.watchAll(this::suspendIfHidden, window.minimised, window.browsing);
    }

    public void open(Path path) {
        open(Locations.of(path));
    }

    public void openPaths(List<Path> paths) {
        if (!paths.isEmpty()) {
            openAll(paths.stream().map(Locations::of).toList(), false);
        }
    }

    /**
     * Makes several files the playlist, and opens the first that is not refused. A folder among them gives its files.
     */
    public void openAll(List<Location> locations, boolean paused) {
        if (locations.size() == 1) {
            load(locations, List.of(), 0, paused);
            return;
        }
        beginNavigation();
        loading.run(superseded -> Folders.flatten(locations), files -> load(files, files, 0, paused), failure -> {
            showNotice(Notice.error("Not opened", failure));
            opening.set(false);
        });
    }

    /** Opens a file or browses a folder. If it is refused, what was open stays open. */
    public void open(Location location) {
        load(List.of(location), List.of(), 0, false);
    }

    /** Moves on within the playlist or folder, to the first of some files that is not refused. */
    public void openFirstOf(List<Location> candidates) {
        load(candidates, playlist.get(), 0, false);
    }

    /** Opens the file again, at the same frame and with the same range, playing or paused as it is. */
    public void reload() {
        reloadAt(displayed.get().map(DecodedFrame::frame).orElse(0));
    }

    public void reloadAt(int frame) {
        file.get()
                .ifPresent(open ->
                        load(List.of(open.location()), playlist.get(), frame, open.isAnimated() && !playing.get()));
    }

    private void load(List<Location> candidates, List<Location> list, int frame, boolean paused) {
        SpriteView layout = view.spriteView();
        beginNavigation();
        loading.run(
                superseded -> OpenAttempt.of(candidates, frame, layout, superseded),
                attempt -> {
                    attempt.file().ifPresent(opened -> {
                        startsPaused = paused;
                        playlist.set(list);
                        install(opened);
                    });
                    if (attempt.file().isPresent() || attempt.folder().isPresent()) {
                        window.browsing.set(attempt.folder());
                    }
                    attempt.notice().ifPresent(this::showNotice);
                    opening.set(false);
                },
                this::reportBug,
                late -> late.file().ifPresent(OpenFile::close));
    }

    private void beginNavigation() {
        navigationWatchers.forEach(Runnable::run);
        opening.set(true);
    }

    /** Runs an action whenever something is asked to be opened or closed. */
    public void onNavigation(Runnable action) {
        navigationWatchers.add(action);
    }

    public void close() {
        navigationWatchers.forEach(Runnable::run);
        loading.cancel();
        release(false);
        file.set(Optional.empty());
        playlist.set(List.of());
        playing.set(false);
        opening.set(false);
    }

    /** Sends a command to the player, if there is one. */
    public void command(Consumer<Player> command) {
        if (tasks != null) {
            tasks.command(command);
        }
    }

    /** The open file, for callers that know that there is one. */
    public OpenFile openFile() {
        return file.get().orElseThrow();
    }

    /** Whether a file is open and passes a test. */
    public boolean has(Predicate<OpenFile> test) {
        return file.get().filter(test).isPresent();
    }

    /** Where file dialogs start: the folder of the open file, or else of the last one. */
    public @Nullable Path folder() {
        return file.get()
                .flatMap(open -> open.location().file())
                .or(() -> preferences.recentFiles.get().stream().findFirst())
                .map(FileNames::folderOf)
                .orElse(null);
    }

    public PlayMode playMode() {
        return playback.toMode(preferences.paletteVisible.get() || view.diffVisible.get());
    }

    /** The shape in which a file's pixels are drawn. */
    public PixelShape shape(OpenFile shown) {
        return preferences.squarePixels.get()
                ? PixelShape.SQUARE
                : shown.document().geometry().shape();
    }

    public void pauseAt(int frame) {
        command(running -> {
            running.setPlaying(false);
            running.seek(frame);
        });
    }

    public void showNotice(Notice shown) {
        notice.set(Optional.of(shown));
    }

    public void showToast(String text) {
        toast.set(Optional.empty()); // So that the same text again is shown anew.
        toast.set(Optional.of(new ToastMessage(text, Optional.empty())));
    }

    /** Pauses, so that a bug which every frame meets is met once, and tells the user. */
    public void reportBug(Throwable bug) {
        pause();
        showNotice(new Notice(Notice.Severity.ERROR, Failures.report(bug), Notice.Action.NONE));
    }

    void pause() {
        if (playing.get()) {
            command(running -> running.setPlaying(false));
        }
        playing.set(false);
    }

    private void install(OpenFile opened) {
        release(has(old -> old.location().equals(opened.location()) && old.hasPalette() == opened.hasPalette()));
        playback.range.set(playback.range
                .get()
                .filter(range -> range.lastFrame() < opened.document().frameCount()
                        && opened.timeline().clipOf(range.firstFrame()).contains(range.lastFrame())));
        toast.set(Optional.empty());
        file.set(Optional.of(opened));
        opened.location().address().ifPresent(preferences::addRecent);
        displayed.set(opened.firstFrame());
        begin();
    }

    /** Nothing plays before the window is up, or its first frames would go unseen. */
    private void begin() {
        if (windowReady && has(OpenFile::indexed)) {
            start(openFile());
        } else if (windowReady) {
            file.get().ifPresent(this::index);
        }
    }

    private void index(OpenFile partial) {
        playing.set(false);
        indexing.run(
                superseded -> partial.indexWhole(),
                whole -> {
                    Optional<Notice> earlier = notice.get();
                    install(whole);
                    earlier.filter(any -> notice.get().isEmpty()).ifPresent(this::showNotice);
                },
                failure -> {
                    close();
                    showNotice(Notice.error(partial.name(), failure));
                },
                OpenFile::close);
    }

    private void start(OpenFile opened) {
        playing.set(opened.isAnimated() && !startsPaused);
        tasks = new FileTasks(this, opened, audio);
        suspendIfHidden();
        command(running -> running.setPlaying(!startsPaused));
        opened.document().extras().playbackNotes().forEach(this::showToast);
    }

    /** Lets go of the open file, and unless it is being opened again, of the choices that were made for it. */
    private void release(boolean reopening) {
        indexing.cancel();
        Optional.ofNullable(tasks).ifPresent(FileTasks::stop);
        tasks = null;
        file.get().ifPresent(OpenFile::close);
        Stream.of(upcoming, displayed).forEach(frame -> frame.set(Optional.empty()));
        scan.set(Optional.empty());
        notice.set(Optional.empty());
        paletteHistory.set(Optional.empty());
        if (!reopening) {
            playback.range.set(Optional.empty());
            playback.fixedDelay.set(Optional.empty());
            window.pointedPixel.set(Optional.empty());
            view.reset();
        }
    }

    private void suspendIfHidden() {
        command(running -> running.setSuspended(
                window.minimised.get() || window.browsing.get().isPresent()));
    }
}
