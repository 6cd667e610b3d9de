package jiffy.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jiffy.cli.JiffyCommand;
import jiffy.cli.Terminal;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.codegen.docgen.manpage.ManPageGenerator;

/** The manual pages and bash's completion, from picocli's model of the commands. */
final class Manual {
    private Manual() {}

    private static CommandLine model() {
        return JiffyCommand.model("", Terminal.system());
    }

    static String completion() {
        return AutoComplete.bash("jiffy", model()).replaceFirst("#!.*\n", "");
    }

    static void writePages(Path folder, String version) throws IOException {
        File sources = Build.WORK.resolve("man").toFile();
        ManPageGenerator.generateManPage(sources, null, new boolean[0], true, model().getCommandSpec());
        try (Asciidoctor asciidoctor = Asciidoctor.Factory.create()) {
            for (File source : sources.listFiles()) {
                Attributes attributes = Attributes.builder()
                        .attribute("mansource", "Jiffy " + version)
                        .attribute("revnumber", version)
                        .build();
                String page = asciidoctor.convert(
                        // AsciiDoc would run the two lines of the main page's synopsis together.
                        Files.readString(source.toPath()).replaceFirst("\n +jiffy COMMAND", "\n\njiffy COMMAND"),
                        Options.builder()
                                .backend("manpage")
                                .standalone(true)
                                .safe(SafeMode.SAFE)
                                .attributes(attributes)
                                .build());
                Build.run(
                        "gzip",
                        "-9n",
                        Files.writeString(folder.resolve(source.getName().replace(".adoc", ".1")), page + "\n"));
            }
        }
    }
}
