package jiffy.files.location;

import java.io.IOException;
import jiffy.io.Assets;
import jiffy.io.source.ByteSource;

/** One of the animations inside Jiffy's jar. */
public record DemoLocation(String name) implements LoneFile {
    @Override
    public ByteSource open() throws IOException {
        return ByteSource.of(Assets.read("/jiffy/assets/demos/" + name));
    }
}
