package jiffy.ui.sprite;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Location;
import jiffy.game.CivColours;
import jiffy.io.text.FileNames;
import jiffy.play.playback.DecodedFrame;
import jiffy.read.document.Extras;
import jiffy.read.form.GameColours;
import jiffy.ui.command.Command;
import jiffy.ui.command.Commands;
import jiffy.ui.command.Prompts;
import jiffy.ui.palette.PaletteCommands;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.LatestTaskRunner;
import jiffy.ui.state.Notice;
import jiffy.ui.state.ObservableValue;
import jiffy.ui.state.Session;
import jiffy.ui.state.ViewState;

/**
 * Binds the commands for a game's units and sprites: the game's colours, a civilisation's, and the layout of the
 * frames.
 */
public final class SpriteCommands {
    private final Session session;
    private final Prompts prompts;
    private final LatestTaskRunner finding = new LatestTaskRunner();

    private final ObservableValue<List<CivColours>> nearby;

    public SpriteCommands(Session session, Prompts prompts) {
        this.session = session;
        this.prompts = prompts;
        nearby = session.view.nearbyCivilisations;
        session.file.onChange(this::findCivilisations);
    }

    public void bind(Commands commands) {
        ViewState view = session.view;
        BooleanSupplier isSprite = () -> session.has(file -> file.gameColours().isPresent());
        commands.toggle(Command.GAME_COLOURS, view.gameColours).enabledWhen(isSprite, session.file);
        commands.toggle(Command.ALL_DIRECTIONS, view.allDirections).enabledWhen(isSprite, session.file);
        commands.toggle(Command.FULL_CANVAS, view.fullCanvas).enabledWhen(isSprite, session.file);
        view.allDirections.onChange(() -> session.opener.reloadAt(
                session.displayed.get().map(DecodedFrame::frameInClip).orElse(0)));
        view.fullCanvas.onChange(session.opener::reload);
        view.gameColours.onChange(() -> {
            if (session.has(
                    file -> file.gameColours().map(GameColours::shadowFile).isPresent())) {
                session.opener.reload(); // The shadow comes or goes.
            }
        });
        BooleanSupplier isUnit = this::takesCivilisationColours;
        commands.bind(Command.NEXT_CIVILISATION, this::chooseNext).enabledWhen(isUnit, session.file);
        commands.bind(Command.CIVILISATION_FILE, this::askForFile).enabledWhen(isUnit, session.file);
        commands.bind(Command.CIVILISATION_COLOUR, this::askForColour).enabledWhen(isUnit, session.file);
    }

    private void findCivilisations() {
        finding.cancel();
        nearby.set(List.of());
        if (takesCivilisationColours()) {
            Location unit = session.openFile().location();
            finding.run(superseded -> CivColours.near(unit), nearby::set, session::reportBug);
        }
    }

    private boolean takesCivilisationColours() {
        return session.extras().filter(Extras::takesCivilisationColours).isPresent();
    }

    private List<Optional<CivColours>> choices() {
        List<Optional<CivColours>> choices = new ArrayList<>(List.of(Optional.empty()));
        nearby.get().forEach(colours -> choices.add(Optional.of(colours)));
        return choices;
    }

    private boolean isChosen(Optional<CivColours> choice) {
        return choice.map(CivColours::name)
                .equals(session.view.civilisation.get().map(CivColours::name));
    }

    private void chooseNext() {
        List<Optional<CivColours>> choices = choices();
        if (choices.size() == 1) {
            session.showToast(
                    "There is no Palettes folder beside this unit's folder; choose a colour with the flag under the picture.");
            return;
        }
        int current = IntStream.range(0, choices.size())
                .filter(i -> isChosen(choices.get(i)))
                .findFirst()
                .orElse(0);
        choose(choices.get((current + 1) % choices.size()));
    }

    private void askForColour() {
        int current = session.view.civilisation.get().map(CivColours::swatch).orElse(0xD02020);
        prompts.colour("Civilisation's Colour", new Color(current))
                .ifPresent(colour -> choose(Optional.of(CivColours.of(colour.getRGB()))));
    }

    private void askForFile() {
        prompts.fileToOpen("Civilisation's Colours", session.folder(), PaletteCommands.EXTENSIONS)
                .ifPresent(file -> BackgroundTasks.run(
                        () -> CivColours.read(new DiskLocation(file)),
                        colours -> choose(Optional.of(colours)),
                        failure -> session.showNotice(Notice.error(FileNames.displayName(file), failure))));
    }

    private void choose(Optional<CivColours> colours) {
        session.view.gameColours.set(true);
        session.view.civilisation.set(colours);
        session.showSuccess(
                "Civilisation's colours: " + colours.map(CivColours::name).orElse("as stored"));
    }
}
