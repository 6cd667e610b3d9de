package jiffy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import jiffy.desktop.Platform;
import jiffy.io.PlainText;

/**
 * Where commands print.
 *
 * @param interactive whether a person is watching, so that progress may be drawn
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    /** The process's own streams. They are UTF-8 but on a Windows console, whose code page is used. */
    @SuppressWarnings("SystemConsoleNull") // It is null on Java 17; isTerminal covers the versions where it is not.
    public static Terminal system() {
        Console console = System.console();
        boolean interactive = console != null && isTerminal(console);
        Charset charset =
                console != null && interactive && Platform.current() == Platform.WINDOWS ? console.charset() : UTF_8;
        return new Terminal(writer(FileDescriptor.out, charset), writer(FileDescriptor.err, charset), interactive);
    }

    private static PrintWriter writer(FileDescriptor descriptor, Charset charset) {
        return new PrintWriter(new FileOutputStream(descriptor), false, charset);
    }

    /** Java 22 to 24 offer a console even for a pipe, and a method that tells. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    /** Prints a sentence to standard error, after all that is waiting on standard output. */
    public void complain(String sentence) {
        out.flush();
        err.println("jiffy: " + PlainText.of(sentence));
        err.flush();
    }
}
