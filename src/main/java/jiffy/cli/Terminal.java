package jiffy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import jiffy.files.location.StandardInput;
import jiffy.io.Platform;
import jiffy.io.text.SafeText;

/** Where commands read and print. */
public final class Terminal {
    private final StandardInput in;
    private final StandardOutput bytesOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private boolean errorsRedirected;

    /** @param interactive whether a person is watching, so that progress may be drawn */
    public Terminal(InputStream in, OutputStream out, OutputStream err, Charset charset, boolean interactive) {
        this.in = new StandardInput(in);
        this.bytesOut = new StandardOutput(out);
        this.out = new PrintWriter(bytesOut, false, charset);
        this.err = new PrintWriter(err, false, charset);
        this.interactive = interactive;
    }

    /** The process's own streams, in UTF-8. */
    @SuppressWarnings("SystemConsoleNull") // It is null on Java 17; isTerminal covers the versions where it is not.
    public static Terminal system() {
        Console console = System.console();
        boolean interactive = console != null && isTerminal(console);
        Terminal terminal = new Terminal(
                System.in,
                open(FileDescriptor.out, "stdout", interactive),
                open(FileDescriptor.err, "stderr", interactive),
                UTF_8,
                interactive);
        // Standard error has an encoding of its own only if it is a terminal. Java 19 stopped telling that.
        terminal.errorsRedirected =
                Runtime.version().feature() < 19 && System.getProperty("sun.stderr.encoding") == null;
        return terminal;
    }

    private static OutputStream open(FileDescriptor descriptor, String name, boolean interactive) {
        // Java sets this property for a stream that is a console, even if the other streams are redirected.
        boolean isConsole = interactive || System.getProperty("sun." + name + ".encoding") != null;
        return isConsole && Platform.current() == Platform.WINDOWS
                ? new WindowsConsole(descriptor)
                : new FileOutputStream(descriptor);
    }

    /** Java 22 to 24 offer a console even for a pipe, and a method that tells. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    StandardInput in() {
        return in;
    }

    PrintWriter out() {
        return out;
    }

    StandardOutput bytesOut() {
        return bytesOut;
    }

    PrintWriter err() {
        return err;
    }

    boolean interactive() {
        return interactive;
    }

    /** Whether a person sees standard error too.  */
    boolean showsErrors() {
        return interactive && !errorsRedirected;
    }

    /** Prints a sentence to standard error, after all that is waiting on standard output. */
    public void printError(String sentence) {
        out.flush();
        err.println("jiffy: " + SafeText.of(sentence));
        err.flush();
    }
}
