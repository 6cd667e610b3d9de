package jiffy.ui.state;

import jiffy.io.Failures;

/** A message for the banner, with an optional action. */
public record Notice(Severity severity, String text, Action action) {
    /** How serious it is. */
    public enum Severity {
        INFO,
        WARNING,
        ERROR
    }

    /** What the notice offers to do. */
    public enum Action {
        NONE,
        SHOW_PROBLEMS,
        RELOAD,
        /** Plays the sound file that lies beside the film. */
        PLAY_TRACK
    }

    public static Notice error(String subject, Throwable failure) {
        return new Notice(Severity.ERROR, subject + ": " + Failures.report(failure), Action.NONE);
    }

    public static Notice warning(String subject, String sentence) {
        return new Notice(Severity.WARNING, subject + ": " + sentence, Action.NONE);
    }
}
