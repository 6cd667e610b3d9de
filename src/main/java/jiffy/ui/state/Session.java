package jiffy.ui.state;

import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import jiffy.desktop.Failures;
import jiffy.engine.Survey;
import jiffy.io.FileNames;
import jiffy.playback.AudioOutput;
import jiffy.playback.Player;
import jiffy.playback.Shot;
import jiffy.playback.Ticker;
import jiffy.vga.Framebuffer;
import org.jspecify.annotations.Nullable;

/** The open file: opens it in the background, runs its player, and publishes what is on screen. */
public final class Session {

    public final Value<Optional<Media>> media = Value.empty();
    public final Value<Optional<Showing>> showing = Value.empty();

    /** The frame that is about to be shown, for whatever has slow work to do on it beforehand. */
    public final Value<Optional<Showing>> coming = Value.empty();

    public final Value<Optional<Survey>> survey = Value.empty();
    public final Value<Boolean> playing = new Value<>(false);

    /** Stays until dismissed or replaced. */
    public final Value<Optional<Notice>> notice = Value.empty();

    /** Goes away by itself. */
    public final Value<Optional<String>> hint = Value.empty();

    /** Whether something is on its way to being opened. It turns false once that has ended, well or badly. */
    public final Value<Boolean> opening = new Value<>(false);

    private final List<Runnable> navigationWatchers = new ArrayList<>();
    private final Choices choices;
    private final AudioOutput audio;
    private final Latest loading = new Latest();
    private final Latest indexing = new Latest();
    private final Latest surveying = new Latest();
    private final FileWatch fileWatch = new FileWatch();
    private @Nullable Player player;
    private boolean windowUp;

    public Session(Choices choices, AudioOutput audio) {
        this.choices = choices;
        this.audio = audio;
        choices.onPlayModeChange(() -> command(running -> running.setMode(choices.playMode())));
        // Behind whatever else the event thread has to do on that occasion.
        choices.windowPainted.onChange(() -> EventQueue.invokeLater(() -> {
            windowUp = true;
            begin();
        }));
        choices.minimised.onChange(this::suspendIfHidden);
        choices.browsing.onChange(this::suspendIfHidden);
    }

    /** Opens a file or browses a folder. If it is refused, what was open stays open. */
    public void open(Origin origin) {
        navigationWatchers.forEach(Runnable::run);
        opening.set(true);
        loading.run(
                superseded -> Opened.load(origin),
                opened -> {
                    if (opened.media() != null) {
                        install(opened.media(), opened.firstFrame());
                    }
                    choices.browsing.set(Optional.ofNullable(opened.media() == null ? origin.path() : null));
                    opening.set(false);
                },
                failure -> {
                    tell(Notice.error(origin.name(), failure));
                    opening.set(false);
                },
                Opened::discard);
    }

    public void reload() {
        media.get().ifPresent(open -> open(open.origin()));
    }

    /** Runs an action whenever something is asked to be opened or closed, which overrides any earlier wish. */
    public void onNavigation(Runnable action) {
        navigationWatchers.add(action);
    }

    public void close() {
        navigationWatchers.forEach(Runnable::run);
        loading.cancel();
        release();
        choices.forgetFile();
        notice.set(Optional.empty());
        media.set(Optional.empty());
        playing.set(false);
        opening.set(false);
    }

    /** Sends a command to the player, if there is one. */
    public void command(Consumer<Player> command) {
        if (player != null) {
            command.accept(player);
        }
    }

    /** Whether a file is open and passes a test. */
    public boolean has(Predicate<Media> test) {
        return media.get().filter(test).isPresent();
    }

    /** The folder of the open file, or else of the last one. */
    public @Nullable Path folder() {
        return media.get()
                .map(open -> open.origin().path())
                .or(() -> choices.recentFiles.get().stream().findFirst())
                .map(FileNames::folderOf)
                .orElse(null);
    }

    /** The palette entry at a pixel of the frame on screen, if it has one. */
    public OptionalInt entryAt(Optional<Point> pixel) {
        Framebuffer picture = showing.get()
                .map(Showing::picture)
                .filter(Framebuffer::isIndexed)
                .orElse(null);
        if (picture == null
                || pixel.filter(new Rectangle(picture.width(), picture.height())::contains)
                        .isEmpty()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(picture.indexAt(pixel.get().x, pixel.get().y));
    }

    /** Pauses on a frame. */
    public void stopAt(int frame) {
        command(running -> {
            running.setPlaying(false);
            running.seek(frame);
        });
    }

    public void tell(Notice news) {
        notice.set(Optional.of(news));
    }

    /** Pauses, so that a bug which every frame meets is met once, and tells of it. */
    public void reportBug(Throwable bug) {
        if (playing.get()) {
            command(running -> running.setPlaying(false));
        }
        tell(new Notice(Notice.Tone.ERROR, Failures.report(bug), Notice.Remedy.NONE));
    }

    public void hint(String text) {
        hint.set(Optional.of(text));
    }

    private void install(Media opened, @Nullable Framebuffer firstFrame) {
        boolean sameFile =
                media.get().filter(old -> old.origin().equals(opened.origin())).isPresent();
        release();
        if (!sameFile) {
            choices.forgetFile();
        }
        choices.range.set(Optional.empty());
        notice.set(Optional.empty());
        hint.set(Optional.empty());
        media.set(Optional.of(opened));
        if (opened.origin().path() != null) {
            choices.remember(opened.origin().path());
        }
        if (firstFrame != null) {
            showing.set(Optional.of(new Showing(opened, Shot.ofFirstFrame(firstFrame))));
        }
        begin();
    }

    /** Nothing plays before the window is up, or its first frames would go unseen. */
    private void begin() {
        media.get().filter(open -> windowUp).ifPresent(open -> {
            if (open.indexed()) {
                start(open);
            } else {
                index(open);
            }
        });
    }

    private void index(Media partial) {
        Origin origin = partial.origin();
        playing.set(false);
        indexing.run(
                superseded -> Opened.indexed(partial),
                whole -> Optional.ofNullable(whole.media()).ifPresent(found -> install(found, whole.firstFrame())),
                failure -> {
                    close();
                    tell(Notice.error(origin.name(), failure));
                },
                Opened::discard);
    }

    private void start(Media opened) {
        playing.set(opened.moves());
        if (opened.hasPicture()) {
            player = Player.start(opened.animation(), choices.playMode(), Ticker.system(), audio, new Relay(opened));
            suspendIfHidden();
            command(running -> running.setPlaying(true));
        }
        opened.document().extras().caveats().forEach(this::hint);
        publish(opened, Survey.sofar(opened.document()));
        surveying.run(
                superseded -> Optional.ofNullable(Survey.of(opened.animation(), superseded)),
                found -> found.ifPresent(complete -> publish(opened, complete)),
                failure -> reportUnreadable(opened, failure));
        fileWatch.watch(
                opened.animation().source(),
                sentence -> offerReload(Notice.Tone.NEWS, opened, sentence),
                failure -> reportUnreadable(opened, failure));
    }

    private void publish(Media opened, Survey found) {
        boolean told = survey.get().filter(Survey::isDamaged).isPresent();
        survey.set(Optional.of(found));
        if (found.isDamaged() && !told) {
            String text =
                    "This file is damaged. " + opened.describe(found.problems().get(0));
            tell(new Notice(Notice.Tone.WARNING, text, Notice.Remedy.SHOW_PROBLEMS));
        }
    }

    private void reportUnreadable(Media opened, Throwable failure) {
        offerReload(Notice.Tone.ERROR, opened, Failures.report(failure));
    }

    private void offerReload(Notice.Tone tone, Media opened, String sentence) {
        tell(new Notice(tone, opened.origin().name() + ": " + sentence, Notice.Remedy.RELOAD));
    }

    private void release() {
        indexing.cancel();
        surveying.cancel();
        fileWatch.stop();
        command(Player::close);
        player = null;
        media.get().ifPresent(old -> Background.close(old.animation()));
        coming.set(Optional.empty());
        showing.set(Optional.empty());
        survey.set(Optional.empty());
    }

    private void suspendIfHidden() {
        command(running -> running.setSuspended(
                choices.minimised.get() || choices.browsing.get().isPresent()));
    }

    /** Brings a player's news to the event thread, and drops it if another file was opened meanwhile. */
    private final class Relay implements Player.Listener {
        private final Media own;

        Relay(Media own) {
            this.own = own;
        }

        @Override
        public void shotReady() {
            relay(() -> command(running ->
                    running.collect(this::show, shot -> coming.set(Optional.of(new Showing(own, shot))))));
        }

        private void show(Shot shot) {
            Optional<Showing> prepared = coming.get().filter(early -> early.shot() == shot);
            coming.set(Optional.empty());
            showing.set(prepared.or(() -> Optional.of(new Showing(own, shot))));
            playing.set(shot.isPlaying());
            // Behind the controls' repaints, which would otherwise lie in Xlib's buffer until the next frame.
            EventQueue.invokeLater(Toolkit.getDefaultToolkit()::sync);
        }

        @Override
        public void failed(Throwable cause) {
            relay(() -> {
                if (playing.get()) {
                    command(running -> running.setPlaying(false));
                }
                playing.set(false);
                reportUnreadable(own, cause);
            });
        }

        @Override
        public void soundUnavailable() {
            String sentence = "No audio device can play this file's sound, so it plays without.";
            own.document().problems().note(sentence);
            relay(() -> {
                hint(sentence);
                survey.set(survey.get().map(found -> found.withProblemsOf(own.document())));
            });
        }

        private void relay(Runnable news) {
            EventQueue.invokeLater(() -> {
                if (media.get().filter(own::equals).isPresent()) {
                    news.run();
                }
            });
        }
    }
}
