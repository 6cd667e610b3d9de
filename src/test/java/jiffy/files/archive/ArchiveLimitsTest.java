package jiffy.files.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import jiffy.files.disk.DiskLocation;
import jiffy.files.location.Folder;
import jiffy.files.location.Location;
import jiffy.fixture.Archives;
import jiffy.fixture.Bytes;
import jiffy.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveLimitsTest {
    @TempDir
    Path folder;

    private final byte[] film = Samples.FILM.flc().build();

    @Test
    void anArchiveThatHasChangedIsReadAfresh() throws IOException {
        Path zip = Files.write(folder.resolve("a.zip"), Archives.zip(Archives.STORED, "ONE.FLC", film));
        Folder archive = new ArchiveFolder(new DiskLocation(zip));
        assertThat(archive.files()).extracting(Location::name).containsExactly("ONE.FLC");
        Files.write(zip, Archives.zip(Archives.STORED, "ANOTHER.FLC", film));
        assertThat(archive.files()).extracting(Location::name).containsExactly("ANOTHER.FLC");
    }

    @ParameterizedTest
    @CsvSource({"4, false", "5, true"})
    void anArchiveThatUnpacksToOver8GibIsRefusedAtOnce(int entries, boolean refused) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < entries; i++) {
                out.putNextEntry(new ZipEntry(i + ".flc"));
                out.write(film);
            }
        }
        byte[] zip = bytes.toByteArray();
        Matcher directory = Pattern.compile("PK\1\2").matcher(new String(zip, ISO_8859_1));
        while (directory.find()) {
            zip = Bytes.patched(zip, directory.start() + 24, new Bytes().u32(2_000_000_000));
        }
        Folder archive = new ArchiveFolder(new DiskLocation(Files.write(folder.resolve("a.zip"), zip)));
        if (refused) {
            assertThatThrownBy(archive::files).hasMessageContaining("8 GiB");
        } else {
            assertThat(archive.files()).hasSize(entries);
        }
    }
}
