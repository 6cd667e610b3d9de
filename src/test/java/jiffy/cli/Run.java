package jiffy.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** A command line, run inside the test's process. */
record Run(int status, String out, String err) {
    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
        int status =
                JiffyCommand.run(Arrays.stream(arguments).map(Object::toString).toList(), terminal);
        return new Run(status, out.toString(), err.toString());
    }

    List<String> lines() {
        return out.lines().toList();
    }

    /** The lines of a {@code framemd5} listing that are frames. */
    List<String> frames() {
        return out.lines().filter(line -> !line.startsWith("# ")).toList();
    }

    List<String> hashes() {
        return frames().stream().map(line -> line.split(" ")[3]).toList();
    }

    JsonObject json(int file) {
        return JsonParser.parseString(out).getAsJsonArray().get(file).getAsJsonObject();
    }
}
