package jiffy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.FileDescriptor;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("jiffy");

    private static final List<String> LAYERS = List.of(
            "model", "io", "vga", "read", "files", "engine", "game", "batch", "edit", "play", "write", "api", "imageio",
            "desktop", "ui", "cli");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "jiffy." + layer + "..").toArray(String[]::new);
    }

    @Test
    void importsPointOnlyUpTheList() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
                    .check(PRODUCT);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("jiffy.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyWhatHandlesImagesUsesAwtOrSwing() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(
                        List.of("read.picture", "game", "play.render", "write.make", "write.sheet", "imageio", "ui")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheFormatPackageKnowsDialects() {
        noClasses()
                .that()
                .resideOutsideOfPackages("jiffy.read.format..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jiffy.read.format.flic", "jiffy.read.format.dialect", "jiffy.read.format.egi")
                .check(PRODUCT);
    }

    @Test
    void whatWritesFlicsNamesNoGame() throws IOException {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("write", "ui", "cli")))
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.profile\\.(?!StandardProfiles).*")
                .check(PRODUCT);
        for (String folder : List.of("flic", "make", "sheet")) {
            try (Stream<Path> files = Files.walk(Path.of("src/main/java/jiffy/write", folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(Files.readString(file))
                            .as(file.toString())
                            .doesNotContainPattern("(?i)civilization|simgolf|firaxis|bullfrog|rock.?raiders|ultima\\b");
                }
            }
        }
    }

    @Test
    void theLibraryNeedsOnlyTheJdk() {
        noClasses()
                .that()
                .resideOutsideOfPackages("jiffy.ui..", "jiffy.cli", "jiffy.write.sheet", "jiffy.files.archive")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com..", "net..", "picocli..", "org.apache..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("api", "imageio", "engine", "play.render", "write.flic")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jiffy.files.archive", "jiffy.files.disk", "jiffy.write.sheet")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandsPrint() {
        noClasses()
                .that()
                .resideOutsideOfPackage("jiffy.cli")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("jiffy.cli")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(FileDescriptor.class)
                .check(PRODUCT);
    }

    @Test
    void theModuleExportsOnlyTheApiAndItsValues() throws IOException {
        ModuleDescriptor module =
                ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(Path.of("target/classes/module-info.class"))));
        assertThat(module.exports())
                .extracting(ModuleDescriptor.Exports::source)
                .containsExactlyInAnyOrder("jiffy.api", "jiffy.model");
    }
}
