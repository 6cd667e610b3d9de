package jiffy.packaging;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jiffy.files.location.Recognition;

/** The macOS disk image, by jpackage. */
record MacPackage(Jdk jdk, String version) {
    void build() throws IOException {
        Path runtime = jdk.link(Build.WORK.resolve("runtime"));
        Path icon = Build.ICONS.resolve("jiffy.icns");
        List<Object> options =
                new ArrayList<>(AppImage.prepare(runtime, List.of(runtime.resolve("bin/java")), ":", version));
        for (String extension : Recognition.FLIC_EXTENSIONS) {
            options.add("--file-associations");
            options.add(AppImage.properties(
                    extension,
                    Map.of(
                            "extension",
                            extension,
                            "mime-type",
                            "video/x-flic",
                            "description",
                            "FLIC animation",
                            "icon",
                            icon.toString())));
        }
        Build.run(
                jdk.tool("jpackage"),
                options,
                "--icon",
                icon,
                "--dest",
                Build.TARGET,
                "--type",
                "dmg",
                "--mac-package-identifier",
                "jiffy.player");
    }
}
