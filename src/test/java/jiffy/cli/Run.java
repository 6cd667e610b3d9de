package jiffy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** A command line, run inside the test's process. */
record Run(int status, String out, String err) {
    static Run of(Object... arguments) {
        return piping(new byte[0], new ByteArrayOutputStream(), arguments);
    }

    static Run piping(byte[] in, OutputStream out, Object... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(in), out, err, UTF_8, false);
        int status =
                JiffyCommand.run(Arrays.stream(arguments).map(Object::toString).toList(), terminal);
        return new Run(
                status, out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "", err.toString(UTF_8));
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
