package jiffy.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import jiffy.desktop.settings.Settings;
import jiffy.engine.FrameScan;
import jiffy.engine.PaletteHistory;
import jiffy.files.location.Location;
import jiffy.io.Failures;
import jiffy.io.text.FileNames;
import jiffy.model.PixelShape;
import jiffy.play.playback.AudioOutput;
import jiffy.play.playback.DecodedFrame;
import jiffy.play.playback.PlayMode;
import jiffy.play.playback.Player;
import jiffy.read.document.Extras;
import jiffy.read.document.Kind;
import org.jspecify.annotations.Nullable;

/** The state that the window's parts share, and by which they talk to each other. */
public final class Session {
    public final Preferences preferences;
    public final PlaybackOptions playback = new PlaybackOptions();
    public final ViewState view = new ViewState();
    public final WindowState window = new WindowState();

    public final ObservableValue<Optional<OpenFile>> file = ObservableValue.empty();
    public final ObservableValue<Optional<DecodedFrame>> displayed = ObservableValue.empty();

    /** The frame that is about to be displayed, so that the canvas can paint it beforehand. */
    public final ObservableValue<Optional<DecodedFrame>> upcoming = ObservableValue.empty();

    /** What shows frames while the event thread is held up. The canvas sets it. */
    public final ObservableValue<OverdueFrames.Painter> overduePainter = new ObservableValue<>(waiting -> {});

    public final ObservableValue<Optional<FrameScan>> scan = ObservableValue.empty();
    public final ObservableValue<Boolean> playing = new ObservableValue<>(false);

    /** The banner, which stays until it is dismissed or replaced. */
    public final ObservableValue<Optional<Notice>> notice = ObservableValue.empty();

    public final ObservableValue<Optional<ToastMessage>> toast = ObservableValue.empty();
    public final ObservableValue<Optional<PaletteHistory>> paletteHistory = ObservableValue.empty();

    /** The files that were opened together with the open one; empty if it was opened by itself. */
    public final ObservableValue<List<Location>> playlist = new ObservableValue<>(List.of());

    /** Empty while the open file has no neighbours, or they are still being counted. */
    public final ObservableValue<Optional<Position>> position = ObservableValue.empty();

    /** Goes up by one each time that playback stops at the end, so that watchers hear of every such event. */
    public final ObservableValue<Integer> endsReached = new ObservableValue<>(0);

    /** True from a request to open something until that has succeeded or failed. */
    public final ObservableValue<Boolean> opening = new ObservableValue<>(false);

    public final ObservableValue<Optional<Repaint>> repaint = ObservableValue.empty();

    public final ObservableValue<Optional<Editing>> editing = ObservableValue.empty();
    public final FileOpener opener;

    public Session(Settings settings, AudioOutput audio) {
        preferences = new Preferences(settings);
        opener = new FileOpener(this, audio);
        Runnable sendMode = () -> command(player -> player.setMode(playMode()));
        playback.onChange(sendMode);
        ObservableValue.onAnyChange(sendMode, preferences.paletteVisible, view.diffVisible);
    }

    /** Sends a command to the player, if there is one. */
    public void command(Consumer<Player> command) {
        opener.tasks().ifPresent(tasks -> tasks.command(command));
    }

    /** The edit or the repaint that is open. */
    public Optional<Draft> draft() {
        return editing.get().map(Draft.class::cast).or(repaint::get);
    }

    /** Whether the frames on show can be edited. A draft's original cannot, since they are not the draft's frames. */
    public boolean canEdit() {
        return window.browsing.get().isEmpty()
                && has(open ->
                        open.indexed() && open.hasPicture() && open.document().kind() == Kind.ANIMATION)
                && draft().filter(open -> open.isOnShow(this) && open.showsOriginal())
                        .isEmpty();
    }

    /** The open file, for callers that know that there is one. */
    public OpenFile openFile() {
        return file.get().orElseThrow();
    }

    public Optional<Extras> extras() {
        return file.get().map(open -> open.document().extras());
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
        command(player -> {
            player.setPlaying(false);
            player.seek(frame);
        });
    }

    public void showNotice(Notice shown) {
        notice.set(Optional.of(shown));
    }

    public void showToast(String text) {
        toast.setAndNotify(Optional.of(new ToastMessage(text, Optional.empty())));
    }

    public void showSuccess(String text) {
        showSuccess(new ToastMessage(text, Optional.empty()));
    }

    /** Says that something worked, and takes down the error of an earlier try. */
    public void showSuccess(ToastMessage message) {
        notice.set(notice.get()
                .filter(shown -> shown.severity() != Notice.Severity.ERROR || shown.action() != Notice.Action.NONE));
        toast.setAndNotify(Optional.of(message));
    }

    /** Tells the user of a bug. It pauses too, or a bug in showing frames would be reported again for each one. */
    public void reportBug(Throwable bug) {
        pause();
        showNotice(new Notice(Notice.Severity.ERROR, Failures.report(bug), Notice.Action.NONE));
    }

    void pause() {
        if (playing.get()) {
            command(player -> player.setPlaying(false));
        }
        playing.set(false);
    }
}
