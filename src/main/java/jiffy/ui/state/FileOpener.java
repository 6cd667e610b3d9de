package jiffy.ui.state;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import jiffy.files.disk.Locations;
import jiffy.files.location.Location;
import jiffy.game.SoundFile;
import jiffy.game.SpriteView;
import jiffy.play.playback.AudioOutput;
import jiffy.play.playback.DecodedFrame;
import jiffy.read.document.FrameRange;
import org.jspecify.annotations.Nullable;

/** Opens files for a session in the background, and starts and stops what runs for the open one. */
public final class FileOpener {
    private final Session session;
    private final AudioOutput audio;
    private final List<Runnable> navigationWatchers = new ArrayList<>();
    private final Queue<Runnable> afterOpening = new ArrayDeque<>();
    private final LatestTaskRunner loading = new LatestTaskRunner();
    private final LatestTaskRunner indexing = new LatestTaskRunner();
    private @Nullable FileTasks tasks;
    private boolean startsPaused;

    FileOpener(Session session, AudioOutput audio) {
        this.session = session;
        this.audio = audio;
        session.window.ready.onChange(this::indexOrPlay);
        ObservableValue.onAnyChange(this::suspendIfHidden, session.window.minimised, session.window.browsing);
    }

    public void open(Path path) {
        openPaths(List.of(path));
    }

    /** Opens a file or browses a folder. If it is refused, what was open stays open. */
    public void open(Location location) {
        openAll(List.of(location), false);
    }

    public void openPaths(List<Path> paths) {
        if (!paths.isEmpty()) {
            OpenFile.Loader loader = loader();
            // Telling an entry's address from a file's name reads the disk, so that too is left to the background.
            load(
                    superseded ->
                            OpenAttempt.ofAll(paths.stream().map(Locations::of).toList(), loader, superseded),
                    attempt -> show(attempt, false, false, false));
        }
    }

    /** Opens one location, or makes several the playlist. */
    public void openAll(List<Location> locations, boolean paused) {
        OpenFile.Loader loader = loader();
        load(
                superseded -> OpenAttempt.ofAll(locations, loader, superseded),
                attempt -> show(attempt, paused, false, false));
    }

    /** Opens a file, with some others as the playlist. */
    public void openAmong(Location location, List<Location> playlist) {
        OpenFile.Loader loader = loader();
        load(
                superseded -> OpenAttempt.ofFirst(List.of(location), playlist, 0, loader, superseded),
                attempt -> show(attempt, false, false, false));
    }

    /** Moves on within the playlist or folder, to the first of some files that is not refused. */
    public void openFirstOf(List<Location> candidates) {
        loadKeepingPlaylist(candidates, 0, false);
    }

    /** Moves on to a neighbour, at the same zoom and as far as it suits at the same {@linkplain PlaceInFile place}. */
    public void pageTo(Location location) {
        Optional<PlaceInFile> place = PlaceInFile.of(session);
        OpenFile.Loader loader = place.map(here -> here.applyTo(loader())).orElseGet(this::loader);
        List<Location> playlist = session.playlist.get();
        load(superseded -> OpenAttempt.ofFirst(List.of(location), playlist, 0, loader, superseded), attempt -> {
            boolean paused = place.filter(here ->
                            here.paused() && attempt.file().filter(here::suits).isPresent())
                    .isPresent();
            show(attempt, paused, true, true);
        });
    }

    /** Gives up what is being opened. What was open stays open. */
    public void cancel() {
        loading.cancel();
        afterOpening.clear();
        session.opening.set(false);
    }

    /** Opens the file again, at the same frame and with the same range, playing or paused as it is. */
    public void reload() {
        reloadAt(session.displayed.get().map(DecodedFrame::frame).orElse(0));
    }

    public void reloadAt(int frame) {
        boolean paused = session.has(OpenFile::isAnimated) && !session.playing.get();
        session.file.get().ifPresent(open -> loadKeepingPlaylist(List.of(open.location()), frame, paused));
    }

    /** Runs an action once what is being opened is on show, since that clears the window's messages; or else now. */
    public void whenOpened(Runnable action) {
        if (session.opening.get()) {
            afterOpening.add(action);
        } else {
            action.run();
        }
    }

    /** Runs an action whenever something is asked to be opened or closed. */
    public void onNavigation(Runnable action) {
        navigationWatchers.add(action);
    }

    public void close() {
        navigationWatchers.forEach(Runnable::run);
        loading.cancel();
        release(false);
        session.file.set(Optional.empty());
        session.playlist.set(List.of());
        session.window.cameFrom.set(Optional.empty());
        session.playing.set(false);
        session.opening.set(false);
    }

    /** What runs for the open file, once it has started. */
    Optional<FileTasks> tasks() {
        return Optional.ofNullable(tasks);
    }

    private void loadKeepingPlaylist(List<Location> candidates, int frame, boolean paused) {
        OpenFile.Loader loader = loader();
        List<Location> playlist = session.playlist.get();
        load(
                superseded -> OpenAttempt.ofFirst(candidates, playlist, frame, loader, superseded),
                attempt -> show(attempt, paused, true, false));
    }

    /** Takes the session's choices now, for use in the background. */
    private OpenFile.Loader loader() {
        SpriteView view = session.view.spriteView();
        Repaint repaint = session.repaint.get().orElse(null);
        Editing editing = session.editing.get().orElse(null);
        Optional<Location> open = session.file.get().map(OpenFile::location);
        Optional<SoundFile> sound = session.playback.soundFile.get();
        return (location, frame) -> {
            OpenFile file = repaint != null && repaint.file().equals(location)
                    ? OpenFile.load(repaint, frame, view)
                    : editing != null && editing.file().equals(location)
                            ? OpenFile.load(editing, frame, view)
                            : OpenFile.load(location, frame, view);
            return sound.isPresent() && open.equals(Optional.of(location)) ? file.withSound(sound.get()) : file;
        };
    }

    private void load(LatestTaskRunner.Work<OpenAttempt> work, Consumer<OpenAttempt> done) {
        navigationWatchers.forEach(Runnable::run);
        session.opening.set(true);
        loading.run(
                work,
                done,
                bug -> {
                    session.reportBug(bug);
                    session.opening.set(false);
                },
                late -> late.file().ifPresent(OpenFile::close));
    }

    /** @param nearby whether it is the same file or a neighbour, so that the way back still holds */
    private void show(OpenAttempt attempt, boolean paused, boolean nearby, boolean keepsZoom) {
        WindowState window = session.window;
        if (attempt.file().isPresent()) {
            startsPaused = paused;
            session.playlist.set(attempt.playlist());
            window.cameFrom.set(
                    window.browsing.get().or(() -> window.cameFrom.get().filter(any -> nearby)));
            install(attempt.file().get(), keepsZoom);
        }
        if (attempt.folder().isPresent()
                || (attempt.file().isPresent() && window.cameFrom.get().isEmpty())) {
            window.filter.set("");
        }
        if (attempt.file().isPresent() || attempt.folder().isPresent()) {
            session.window.browsing.set(attempt.folder());
        }
        attempt.notice().ifPresent(session::showNotice);
        session.opening.set(false);
        while (!afterOpening.isEmpty()) {
            afterOpening.remove().run();
        }
    }

    private void install(OpenFile opened, boolean keepsZoom) {
        boolean reopening =
                session.has(old -> old.location().equals(opened.location()) && old.hasPalette() == opened.hasPalette());
        release(reopening);
        if (!reopening && !keepsZoom) {
            session.view.zoom.set(ViewState.FIT);
        }
        ObservableValue<Optional<FrameRange>> range = session.playback.range;
        range.set(range.get().filter(opened::hasClipContaining));
        session.toast.set(Optional.empty());
        session.file.set(Optional.of(opened));
        opened.location().address().ifPresent(session.preferences::addRecent);
        session.displayed.set(opened.firstFrame());
        indexOrPlay();
    }

    /** Nothing plays before the window is up, or its first frames would go unseen. */
    private void indexOrPlay() {
        OpenFile file = session.file.get().orElse(null);
        if (file == null || !session.window.ready.get()) {
            return;
        }
        if (file.indexed()) {
            play(file);
        } else {
            index(file);
        }
    }

    private void index(OpenFile partial) {
        session.playing.set(false);
        indexing.run(
                superseded -> partial.indexWhole(),
                whole -> {
                    Optional<Notice> earlier = session.notice.get();
                    install(whole, true);
                    earlier.filter(any -> session.notice.get().isEmpty()).ifPresent(session::showNotice);
                },
                failure -> {
                    close();
                    session.showNotice(Notice.error(partial.name(), failure));
                },
                OpenFile::close);
    }

    private void play(OpenFile opened) {
        session.playing.set(opened.isAnimated() && !startsPaused);
        tasks = new FileTasks(
                session,
                opened,
                audio,
                player -> {
                    opened.compared().ifPresent(player::compareWith);
                    // The clock waits for the first frame to be on screen, so that the second is not due before that.
                    player.setSuspended(true);
                    player.setPlaying(!startsPaused);
                },
                this::suspendIfHidden);
        if (!opened.isSubstituted()) {
            opened.document().extras().playbackNotes().forEach(session::showToast);
        }
    }

    /** Closes the open file. Unless it is being opened again, the choices that were made for it are dropped too. */
    private void release(boolean reopening) {
        indexing.cancel();
        tasks().ifPresent(FileTasks::stop);
        tasks = null;
        session.file.get().ifPresent(OpenFile::close);
        session.upcoming.set(Optional.empty());
        session.displayed.set(Optional.empty());
        session.scan.set(Optional.empty());
        session.notice.set(Optional.empty());
        session.paletteHistory.set(Optional.empty());
        session.view.colourPreview.set(Optional.empty());
        session.window.crop.set(Optional.empty());
        if (!reopening) {
            session.playback.range.set(Optional.empty());
            session.playback.fixedDelay.set(Optional.empty());
            session.playback.soundFile.set(Optional.empty());
            session.window.pointedPixel.set(Optional.empty());
            session.view.reset();
        }
    }

    private void suspendIfHidden() {
        session.command(player -> player.setSuspended(isHidden()));
    }

    private boolean isHidden() {
        return session.window.minimised.get() || session.window.browsing.get().isPresent();
    }
}
