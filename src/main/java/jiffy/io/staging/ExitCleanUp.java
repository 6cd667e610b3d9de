package jiffy.io.staging;

/** A clean-up that runs when this is closed, or when the JVM is stopped first, as by Ctrl+C. It may run twice. */
public final class ExitCleanUp implements AutoCloseable {
    private final Runnable action;
    private final Thread hook;

    public ExitCleanUp(Runnable action) {
        this.action = action;
        hook = new Thread(action, "jiffy-clean-up");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        action.run();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and finds nothing left to do.
        }
    }
}
