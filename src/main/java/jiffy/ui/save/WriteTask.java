package jiffy.ui.save;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import jiffy.io.Progress;
import jiffy.io.staging.ExistingFilesException;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.Wording;
import jiffy.ui.command.Prompts;
import jiffy.ui.look.Widgets;
import jiffy.ui.state.BackgroundTasks;
import jiffy.ui.state.Notice;
import jiffy.ui.state.Session;
import jiffy.ui.state.ToastMessage;

/** Writes files in the background, with progress, cancelling, and the question before anything is replaced. */
public final class WriteTask {
    /** How often the progress bar is updated. The dialog first appears after this long, so a quick task shows none. */
    private static final int POLL_MILLIS = 200;

    /** The writing. It is run again after the user has agreed to replace files. */
    @FunctionalInterface
    public interface Work {
        ToastMessage write(WritePolicy policy, Progress progress) throws IOException;
    }

    private final Session session;
    private final Prompts prompts;
    private final String subject;
    private final Work work;
    private final JProgressBar bar = Widgets.named("Export progress", new JProgressBar(0, 1000));
    private final JDialog dialog;
    private final Timer poll;
    private Consumer<Boolean> onEnd = saved -> {};
    private volatile double done;
    private volatile boolean cancelled;

    /** @param subject what is being saved, safe to show */
    public WriteTask(Session session, Prompts prompts, Component owner, String subject, Work work) {
        this.session = session;
        this.prompts = prompts;
        this.subject = subject;
        this.work = work;
        Object[] content = {new JLabel("Saving " + Widgets.ellipsize(subject, 50)), bar};
        JOptionPane pane = new JOptionPane(
                content, JOptionPane.PLAIN_MESSAGE, JOptionPane.DEFAULT_OPTION, null, new Object[] {"Cancel"});
        dialog = pane.createDialog(owner, "Saving");
        dialog.setModal(false);
        pane.addPropertyChangeListener(
                JOptionPane.VALUE_PROPERTY,
                event -> cancelled |= !JOptionPane.UNINITIALIZED_VALUE.equals(event.getNewValue()));
        poll = new Timer(POLL_MILLIS, event -> {
            bar.setValue((int) (done * bar.getMaximum()));
            if (!dialog.isVisible() && !cancelled) {
                dialog.setVisible(true);
            }
        });
    }

    /** The toast for files that were written, with what the user should know about them. */
    public static ToastMessage saved(List<Path> files, Collection<String> notes) {

        return new ToastMessage(
                "Saved " + FileNames.summary(files) + (notes.isEmpty() ? "" : ". " + String.join(" ", notes)),
                Optional.of(files.get(0)));
    }

    /** Takes an action for when it has ended, which is told whether the files were saved. */
    public void start(Consumer<Boolean> whenEnded) {
        onEnd = whenEnded;
        attempt(Set.of());
    }

    private void attempt(Set<Path> replaceable) {
        poll.start();
        BackgroundTasks.run(
                () -> {
                    try (WritePolicy policy = new WritePolicy(replaceable::contains)) {
                        return policy.guard(() -> work.write(policy, this::report));
                    }
                },
                message -> {
                    end(true);
                    session.opener.whenOpened(() -> session.showSuccess(message));
                },
                failure -> fail(failure, replaceable));
    }

    private void report(double fraction) {
        done = fraction;
        if (cancelled) {
            throw new CancellationException();
        }
    }

    private void fail(Throwable failure, Set<Path> replaceable) {
        poll.stop();
        if (failure instanceof ExistingFilesException exist
                && prompts.confirm(
                        Widgets.ellipsize(Wording.causeOf(exist), 120) + " Replace " + exist.pronoun() + "?",
                        "Replace")) {
            attempt(Stream.concat(replaceable.stream(), exist.files().stream()).collect(Collectors.toSet()));
            return;
        }
        end(false);
        if (failure instanceof CancellationException || failure instanceof ExistingFilesException) {
            session.showToast("Saving was cancelled, and nothing was written.");
        } else {
            session.showNotice(Notice.error(subject + " was not saved", failure));
        }
    }

    private void end(boolean saved) {
        poll.stop();
        dialog.dispose();
        onEnd.accept(saved);
    }
}
