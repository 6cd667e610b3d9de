package jiffy.ui.state;

import jiffy.desktop.Failures;

/** Something to tell the user, without stopping them. */
public record Notice(Tone tone, String text, Remedy remedy) {
    /** How serious it is. */
    public enum Tone {
        NEWS,
        WARNING,
        ERROR
    }

    /** What the notice offers to do. */
    public enum Remedy {
        NONE,
        SHOW_PROBLEMS,
        RELOAD
    }

    public static Notice news(String text) {
        return new Notice(Tone.NEWS, text, Remedy.NONE);
    }

    public static Notice error(String subject, Throwable failure) {
        return new Notice(Tone.ERROR, subject + ": " + Failures.report(failure), Remedy.NONE);
    }
}
