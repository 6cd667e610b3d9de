package jiffy.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** What is packed into Jiffy's own jar. */
public final class Assets {
    private Assets() {}

    public static byte[] read(String resource) throws IOException {
        try (InputStream in = Assets.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IOException("This copy of Jiffy lacks " + resource + ".");
            }
            return in.readAllBytes();
        }
    }

    /** The release, from the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(Assets.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
