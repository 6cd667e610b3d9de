package jiffy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import jiffy.files.disk.DiskFolder;
import jiffy.fixture.Bytes;
import jiffy.fixture.FlicBuilder;
import jiffy.fixture.TestAnimation;
import jiffy.io.staging.StagedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrueVerdictsTest {
    @TempDir
    Path folder;

    private Run check(byte[] file) throws IOException {
        return Run.of("check", Files.write(folder.resolve("a.flc"), file));
    }

    @Test
    void aFileWithNoKnownPictureChunkIsNotWhole() throws IOException {
        TestAnimation film = TestAnimation.counting(8, 8, 1);
        byte[] unknown = new Bytes().u32(10).u16(99).u32(0).toArray();
        assertThat(check(new FlicBuilder(8, 8)
                                .frame(0, film.colours(0), unknown)
                                .build())
                        .out())
                .contains("damaged", "type 99");
        assertThat(check(new FlicBuilder(8, 8)
                                .frame(0, unknown)
                                .frame(0, film.whole(0))
                                .build())
                        .status())
                .isZero();
    }

    @Test
    void everyFrameThatWasOverwrittenIsCounted() throws IOException {
        byte[] file = TestAnimation.counting(40, 25, 20).uncompressed().build();
        int frameBytes = 16 + 6 + 1000;
        int ringFrame = file.length - frameBytes;
        Arrays.fill(file, ringFrame - 8 * frameBytes, ringFrame - 3 * frameBytes, (byte) 0);
        assertThat(check(file).out()).contains("5 of the 20 declared frames are missing");
    }

    @Test
    void twoMoreRelativesAreNamed() throws IOException {
        assertThat(check(new Bytes().u32(200).u8('.', 'P', 'T', 'F').padTo(200).toArray())
                        .out())
                .contains("Tex Murphy");
        assertThat(check(new Bytes().u32(200).u16(0x2420).padTo(200).toArray()).out())
                .contains("tot engine");
    }

    @Test
    void whatAKilledRunLeftIsNoFlicAndALaterWriteRemovesItOnceItIsStale() throws IOException {
        byte[] film = TestAnimation.counting(8, 8, 2).flc().build();
        Path source = Files.write(folder.resolve("a.flc"), film);
        try (StagedFiles running = new StagedFiles(any -> true)) {
            Path live = Files.write(running.stage(folder.resolve("b.flc")), film);
            String killedName = live.getFileName()
                    .toString()
                    .replace("-" + ProcessHandle.current().pid() + "-", "-99999999-");
            Path killed = Files.write(folder.resolve(killedName), film);
            Path elsewhere = Files.write(folder.resolve(".jiffy-1-2-3.tmp"), film);
            Path old = Files.setLastModifiedTime(
                    Files.write(folder.resolve(".jiffy-4f.tmp"), film), FileTime.fromMillis(0));
            assertThat(Run.of("check", "--archives", folder).lines()).hasSize(1);
            Run.of("export", source, "-o", folder.resolve("a.gif"));
            assertThat(Stream.of(live, killed, elsewhere, old).filter(Files::exists))
                    .containsExactly(live, elsewhere);
        }
    }

    @Test
    void theBrowserLeavesOutFoldersThatStartWithADot() throws IOException {
        for (String name : List.of(".git", "__MACOSX", "art")) {
            Files.createDirectory(folder.resolve(name));
        }
        List<String> shown = new ArrayList<>();
        new DiskFolder(folder).browse(inner -> shown.add(inner.location().name()), file -> {}, done -> {});
        assertThat(shown).containsExactly("art");
    }
}
