package jiffy.ui.export;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import jiffy.document.Extent;
import jiffy.engine.Animation;
import jiffy.export.Export;
import jiffy.export.InputFiles;
import jiffy.io.PlainText;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.Background;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Origin;
import jiffy.ui.state.Session;

/** One export in the background, with progress and cancel. It opens the file anew, so the player is free to move on. */
final class ExportRun {
    /** A quicker export is over before a dialog could be read. */
    private static final int POLL_MILLIS = 200;

    private final Session session;
    private final Prompts prompts;
    private final Origin origin;
    private final Function<Animation, Export> plan;
    private final JProgressBar bar = Widgets.named("Export progress", new JProgressBar(0, 1000));
    private final JDialog dialog;
    private final Timer poll;
    private volatile double part;
    private volatile boolean cancelled;

    ExportRun(Session session, Prompts prompts, Component owner, Origin origin, Function<Animation, Export> plan) {
        this.session = session;
        this.prompts = prompts;
        this.origin = origin;
        this.plan = plan;
        Object[] content = {new JLabel("Exporting " + Widgets.abridged(origin.name(), 50)), bar};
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

    void start(boolean replace) {
        poll.start();
        Background.run(() -> write(replace), this::finish, this::fail);
    }

    private Notice write(boolean replace) throws IOException {
        try (Animation animation = origin.open(Extent.WHOLE_FILE)) {
            Export export = plan.apply(animation);
            InputFiles inputs = new InputFiles(
                    Stream.ofNullable(origin.path()).toList(), export.options().colouring());
            List<String> remarks = new ArrayList<>(export.run(inputs, replace, this::report));
            if (animation.document().problems().isDamaged()) {
                remarks.add("The source is damaged, and was exported as it plays.");
            }
            String text =
                    "Saved as " + export.destination() + (remarks.isEmpty() ? "" : ". " + String.join(" ", remarks));
            return new Notice(remarks.isEmpty() ? Notice.Tone.NEWS : Notice.Tone.WARNING, text, Notice.Remedy.NONE);
        }
    }

    private void report(double done) {
        part = done;
        if (cancelled) {
            throw new CancellationException();
        }
    }

    private void fail(Throwable failure) {
        poll.stop();
        if (failure instanceof FileAlreadyExistsException exists) {
            if (prompts.confirm(Widgets.abridged(PlainText.causeOf(exists), 80) + " Replace it?", "Replace")) {
                start(true);
            } else {
                dialog.dispose();
            }
        } else if (failure instanceof CancellationException) {
            finish(Notice.news("The export was cancelled, and nothing was written."));
        } else {
            finish(Notice.error(origin.name() + " was not exported", failure));
        }
    }

    private void finish(Notice outcome) {
        poll.stop();
        dialog.dispose();
        session.tell(outcome);
    }
}
