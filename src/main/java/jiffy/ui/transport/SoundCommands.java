package jiffy.ui.transport;

import java.util.List;
import java.util.Optional;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.game.SoundFile;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.Notice;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.OpenFile;
import jiffy.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** Binds the commands that give a film a track, and offers the one that lies beside it. */
final class SoundCommands {
    private final Session session;
    private final Prompts prompts;
    private final LatestTaskRunner finding = new LatestTaskRunner();
    private final ObservableValue<Optional<Location>> beside = ObservableValue.empty();

    /** The film whose track was last offered, which is not offered again when that is reloaded. */
    private @Nullable Location offered;

    SoundCommands(Session session, Prompts prompts) {
        this.session = session;
        this.prompts = prompts;
    }

    void bind(Commands commands) {
        ObservableValue<Optional<SoundFile>> track = session.playback.soundFile;
        commands.bind(Command.SOUND_FILE, this::toggle)
                .enabledWhen(() -> session.has(OpenFile::isAnimated), session.file)
                .selectedWhen(() -> track.get().isPresent(), track);
        commands.bind(Command.SOUND_BESIDE, () -> beside.get().ifPresent(this::load))
                .enabledWhen(() -> beside.get().isPresent(), beside);
        session.file.watch(file -> {
            finding.cancel();
            beside.set(Optional.empty());
            file.filter(film -> film.isAnimated() && !film.hasSound())
                    .ifPresent(film -> finding.run(
                            superseded -> SoundFile.beside(film.location()),
                            found -> found.ifPresent(wav -> offer(film, wav)),
                            session::reportBug));
        });
    }

    /** A warning matters more, so it is not covered. */
    private void offer(OpenFile film, Location wav) {
        beside.set(Optional.of(wav));
        if (session.notice.get().isEmpty() && (offered == null || !offered.equals(film.location()))) {
            session.showNotice(new Notice(
                    Notice.Severity.INFO, wav.displayName() + " lies beside this film.", Notice.Action.PLAY_TRACK));
        }
        offered = film.location();
    }

    /** Asks for a track, or takes away the one that was given. */
    private void toggle() {
        if (session.playback.soundFile.get().isPresent()) {
            use(session.openFile(), Optional.empty());
        } else {
            prompts.fileToOpen("Sound From File", session.folder(), List.of())
                    .map(DiskLocation::new)
                    .ifPresent(this::load);
        }
    }

    private void load(Location file) {
        OpenFile film = session.openFile();
        BackgroundTasks.run(
                () -> SoundFile.read(file, done -> {}),
                sound -> use(film, Optional.of(sound)),
                failure -> session.showNotice(Notice.error(file.displayName(), failure)));
    }

    private void use(OpenFile film, Optional<SoundFile> sound) {
        if (session.has(open -> open.location().equals(film.location()))) {
            session.playback.soundFile.set(sound);
            session.opener.reloadAt(0);
        }
    }
}
