package jiffy.write.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import jiffy.batch.Outcome;
import jiffy.io.Assets;
import jiffy.io.text.SafeText;
import jiffy.io.text.Wording;
import jiffy.read.document.Geometry;
import org.jspecify.annotations.Nullable;

/** The HTML of a catalogue. Every text passes through {@link #escape}. */
final class CataloguePage {
    private static final String FILTERS = """
            <form hidden>
            <input id="name" type="search" placeholder="Filter by name" aria-label="Filter by name" autocomplete="off">
            <label><input id="damaged" type="checkbox"> Damaged or refused</label>
            <label><input id="twins" type="checkbox"> Twins</label>
            <span id="count" role="status"></span>
            </form>
            <main class="tiles">
            """;

    /** The width of a tile's picture against its height. */
    private static final double BOX_SHAPE = 4 / 3.0;

    private CataloguePage() {}

    static String start(String title, String totals, List<String> warnings) throws IOException {
        return resource("head.html") + "<title>" + escape(title) + " – Catalogue</title>\n<h1>" + escape(title)
                + "</h1>\n"
                + "<p class=\"quiet\">" + escape(totals) + " <a href=\"" + Catalogue.TABLE
                + "\">Open the table</a></p>\n"
                + warnings.stream()
                        .map(warning -> paragraph("problem", warning) + "\n")
                        .collect(Collectors.joining())
                + FILTERS;
    }

    static String end() throws IOException {
        return "</main>\n<div id=\"more\"></div>\n<script>\n" + resource("page.js") + "</script>\n</html>\n";
    }

    /** @param pictures the path of its pictures without their extension, which needs no escaping */
    static String tile(Entry entry, CatalogueTable.Row row, String pictures, Path folder) {
        String address = entry.input().displayLabel();
        int slash = Math.max(address.lastIndexOf('/'), address.lastIndexOf(File.separatorChar));
        String name = escape(address.substring(slash + 1));
        String heading = entry.input()
                .location()
                .file()
                .map(file -> "<a href=\"" + escape(link(folder, file)) + "\">" + name + "</a>")
                .orElse(name);
        return "<article class=\"tile\" id=\"f" + row.number() + "\" title=\"" + escape(address) + "\" data-outcome=\""
                + entry.outcome().label() + "\""
                + (row.sameAs().isPresent() ? " data-twin>" : ">")
                + picture(entry.content(), pictures)
                + "<h2>" + heading + "</h2>"
                + (slash <= 0
                        ? ""
                        : "<p class=\"quiet\">"
                                + escape(address.substring(0, slash)).replace("/", "/<wbr>") + "</p>")
                + paragraph("facts", facts(entry))
                + paragraph(
                        "problem",
                        entry.problem().isEmpty()
                                ? ""
                                : (entry.outcome() == Outcome.REFUSED ? "Refused: " : "Damaged: ") + entry.problem())
                + row.sameAs()
                        .map(first -> "<p class=\"twin\">Same pictures as <a href=\"#f" + first.number() + "\">"
                                + escape(first.address()) + "</a></p>")
                        .orElse("")
                + "</article>\n";
    }

    private static String picture(Entry.@Nullable Content content, String path) {
        Preview preview = content == null ? null : content.preview();
        if (content == null || preview == null) {
            return "<div class=\"picture\">No picture</div>";
        }
        Geometry size = content.geometry();
        double shape = size.width()
                * size.shape().horizontalStretch()
                / (size.height() * size.shape().verticalStretch())
                / BOX_SHAPE;
        return "<div class=\"picture" + (preview.isSprite() ? " sprite" : "")
                + "\"><img loading=\"lazy\" alt=\"\" src=\"" + path + ".png\""
                + (preview.moving().length == 0 ? "" : " data-moving=\"" + path + ".gif\"")
                + " style=\"width:" + Wording.decimal(100 * Math.min(1, shape), 1) + "%;height:"
                + Wording.decimal(100 * Math.min(1, 1 / shape), 1) + "%"
                + (Math.max(size.width(), size.height()) < 128 ? ";image-rendering:pixelated" : "") + "\"></div>";
    }

    private static String facts(Entry entry) {
        List<String> facts = new ArrayList<>();
        Entry.Content content = entry.content();
        if (content != null) {
            facts.add(content.dialect());
        }
        if (content != null && content.frames() > 0) {
            facts.add(content.geometry().width() + "×" + content.geometry().height());
        }
        if (content != null && content.frames() > 1) {
            facts.addAll(List.of(Wording.count(content.frames(), "frame"), Wording.duration(content.seconds())));
        }
        entry.bytes().ifPresent(bytes -> facts.add(Wording.bytes(bytes)));
        return facts.stream()
                .map(fact -> fact.length() < 16 ? fact.replace(' ', '\u00A0') : fact)
                .collect(Collectors.joining(" · "));
    }

    /** Relative where it can be, so that a catalogue can be moved with its files. Its first dot keeps a name from being a scheme. */
    private static String link(Path folder, Path file) {
        Path from = folder.toAbsolutePath().normalize();
        if (!Objects.equals(from.getRoot(), file.getRoot())) {
            return file.toUri().toASCIIString();
        }
        String base = from.toUri().getRawPath().replaceFirst("/?$", "/");
        String target = file.normalize().toUri().getRawPath();
        StringBuilder link = new StringBuilder("./");
        while (!target.startsWith(base)) {
            base = base.substring(0, base.lastIndexOf('/', base.length() - 2) + 1);
            link.append("../");
        }
        return link + target.substring(base.length());
    }

    private static String paragraph(String style, String text) {
        return text.isEmpty() ? "" : "<p class=\"" + style + "\">" + escape(text) + "</p>";
    }

    private static String escape(String text) {
        return SafeText.of(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String resource(String name) throws IOException {
        return new String(Assets.read("/jiffy/catalogue/" + name), UTF_8);
    }
}
