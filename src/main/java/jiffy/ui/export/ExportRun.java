package jiffy.ui.export;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import jiffy.export.Export;
import jiffy.io.ExistingFilesException;
import jiffy.io.PlainText;
import jiffy.io.WritePolicy;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;

/**
 * One export in the background, with progress and cancel. It holds the open file until it ends, so the player is free
 * to move on.
 */
final class ExportRun {
    /** A quicker export is over before a dialog could be read. */
    private static final int POLL_MILLIS = 200;

    private final Session session;
    private final Prompts prompts;
    private final String name;
    private final Export export;
    private final JProgressBar bar = Widgets.named("Export progress", new JProgressBar(0, 1000));
    private final JDialog dialog;
    private final Timer poll;
    private volatile double part;
    private volatile boolean cancelled;

    ExportRun(Session session, Prompts prompts, Component owner, String name, Export export) {
        this.session = session;
        this.prompts = prompts;
        this.name = name;
        this.export = export;
        Object[] content = {new JLabel("Exporting " + Widgets.ellipsize(name, 50)), bar};
        JOptionPane pane = new JOptionPane(
                content, JOptionPane.PLAIN_MESSAGE, JOptionPane.DEFAULT_OPTION, null, new Object[] {"Cancel"});
        dialog = pane.createDialog(owner, "Exporting");
        dialog.setModal(false);
        pane.addPropertyChangeListener(
                JOptionPane.VALUE_PROPERTY,
                event -> cancelled |= !JOptionPane.UNINITIALIZED_VALUE.equals(event.getNewValue()));
        poll = new Timer(POLL_MILLIS, event -> {
            bar.setValue((int) (part * bar.getMaximum()));
            if (!dialog.isVisible() && !cancelled) {
                dialog.setVisible(true);
            }
        });
    }

    /** Takes the existing files that the user has agreed to replace. */
    void start(Set<Path> replaceable) {
        poll.start();
        BackgroundTasks.run(() -> write(replaceable), this::finish, failure -> fail(failure, replaceable));
    }

    private Notice write(Set<Path> replaceable) throws IOException {
        List<String> notes = new ArrayList<>(export.run(new WritePolicy(replaceable::contains), this::report));
        if (export.animation().document().problems().isDamaged()) {
            notes.add("The source is damaged, and was exported as it plays.");
        }
        String text = "Saved as " + export.destination() + (notes.isEmpty() ? "" : ". " + String.join(" ", notes));
        return new Notice(notes.isEmpty() ? Notice.Severity.INFO : Notice.Severity.WARNING, text, Notice.Action.NONE);
    }

    private void report(double done) {
        part = done;
        if (cancelled) {
            throw new CancellationException();
        }
    }

    private void fail(Throwable failure, Set<Path> replaceable) {
        poll.stop();
        if (failure instanceof ExistingFilesException exist) {
            if (prompts.confirm(
                    Widgets.ellipsize(PlainText.causeOf(exist), 120) + " Replace " + exist.pronoun() + "?",
                    "Replace")) {
                start(Stream.concat(replaceable.stream(), exist.files().stream())
                        .collect(Collectors.toSet()));
            } else {
                finish(Notice.info("Nothing was written."));
            }
        } else if (failure instanceof CancellationException) {
            finish(Notice.info("The export was cancelled, and nothing was written."));
        } else {
            finish(Notice.error(name + " was not exported", failure));
        }
    }

    private void finish(Notice outcome) {
        poll.stop();
        dialog.dispose();
        BackgroundTasks.close(export.animation());
        session.showNotice(outcome);
    }
}
