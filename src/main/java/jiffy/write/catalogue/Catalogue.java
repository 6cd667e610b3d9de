package jiffy.write.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import jiffy.batch.Totals;
import jiffy.io.Platform;
import jiffy.io.source.Checksums;
import jiffy.io.staging.StagedFiles;
import jiffy.io.staging.TemporaryFile;
import jiffy.io.staging.TemporaryNames;
import jiffy.io.staging.WritePolicy;
import jiffy.io.text.FileNames;
import jiffy.io.text.Wording;

/** Writes a catalogue into a folder, whole or not at all. Each entry goes to disk as it is added. Not thread-safe. */
public final class Catalogue implements Closeable {
    public static final String PAGE = "index.html";
    public static final String PICTURES = "catalogue-pictures";
    static final String TABLE = "catalogue.csv";

    /** Pictures are named by so many digits of a digest. */
    private static final int NAME_DIGITS = 24;

    private final Path folder;
    private final StagedFiles files;
    private final StagedFiles pictureFiles = new StagedFiles(any -> true);
    private final Writer table;

    /** The totals come first on the page, so the tiles wait here. */
    private final TemporaryFile spool = new TemporaryFile("tiles");

    private final Writer tiles = Files.newBufferedWriter(spool.path());
    private final CatalogueTable rows = new CatalogueTable();
    private final Totals totals = new Totals();
    private final Set<String> pictureNames = new HashSet<>();
    private long twins;
    private long bytes;
    private double seconds;

    /**
     * Begins a catalogue, and makes its folder.
     *
     * @throws ExistingFilesException if the folder has a page or a table that the policy does not allow to be replaced
     */
    public static Catalogue create(Path folder, WritePolicy policy) throws IOException {
        policy.createFolderFor(folder.resolve(PAGE));
        StagedFiles files = policy.stage(List.of(folder.resolve(PAGE), folder.resolve(TABLE)));
        try {
            policy.createFolderFor(folder.resolve(PICTURES).resolve("any"));
            TemporaryNames.removeStale(folder.resolve(PICTURES));
            return new Catalogue(folder, files);
        } catch (IOException | RuntimeException | Error failure) {
            files.close();
            throw failure;
        }
    }

    private Catalogue(Path folder, StagedFiles files) throws IOException {
        this.folder = folder;
        this.files = files;
        table = new OutputStreamWriter(files.open(folder.resolve(TABLE)), UTF_8);
        // Without this mark, Excel reads the names in the system's old code page.
        table.write((Platform.current() == Platform.WINDOWS ? "\uFEFF" : "") + CatalogueTable.HEADING + "\n");
    }

    public void add(Entry entry) throws IOException {
        CatalogueTable.Row row = rows.add(entry);
        table.write(row.text() + "\n");
        Entry.Content content = entry.content();
        Preview preview = content == null ? null : content.preview();
        tiles.write(CataloguePage.tile(entry, row, preview == null ? "" : PICTURES + "/" + store(preview), folder));
        totals.add(entry.outcome());
        twins += row.sameAs().isPresent() ? 1 : 0;
        bytes += entry.bytes().orElse(0);
        seconds += content == null ? 0 : content.seconds();
    }

    /** Named by their content, so that equal pictures are stored once, and an earlier page's are never changed under it. */
    private String store(Preview preview) throws IOException {
        MessageDigest digest = Checksums.sha256();
        digest.update(preview.still());
        String name = HexFormat.of().formatHex(digest.digest(preview.moving())).substring(0, NAME_DIGITS);
        if (pictureNames.add(name)) {
            pictureFiles.write(folder.resolve(PICTURES).resolve(name + ".png"), preview.still());
            if (preview.moving().length > 0) {
                pictureFiles.write(folder.resolve(PICTURES).resolve(name + ".gif"), preview.moving());
            }
        }
        return name;
    }

    /**
     * Puts the files in place, and returns the totals in words.
     *
     * @param warnings what could not be looked into
     */
    public String commit(String title, List<String> warnings) throws IOException {
        String summary = totals + (twins == 0 ? "" : " " + Wording.count(twins, "twin") + " of an earlier file.");
        table.close();
        tiles.close();
        try (OutputStream page = files.open(folder.resolve(PAGE))) {
            page.write(CataloguePage.start(
                            title,
                            summary + " " + Wording.bytes(bytes) + " and " + Wording.duration(seconds) + " in all.",
                            warnings)
                    .getBytes(UTF_8));
            Files.copy(spool.path(), page);
            page.write(CataloguePage.end().getBytes(UTF_8));
        }
        pictureFiles.commit();
        files.commit();
        removeUnusedPictures();
        return summary;
    }

    private void removeUnusedPictures() throws IOException {
        Pattern own = Pattern.compile("[0-9a-f]{" + NAME_DIGITS + "}\\.(png|gif)");
        try (DirectoryStream<Path> pictures = Files.newDirectoryStream(folder.resolve(PICTURES))) {
            for (Path picture : pictures) {
                String name = FileNames.name(picture);
                if (own.matcher(name).matches() && !pictureNames.contains(FileNames.stem(name))) {
                    Files.deleteIfExists(picture);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (spool;
                pictureFiles;
                files;
                tiles) {
            table.close();
        }
    }
}
