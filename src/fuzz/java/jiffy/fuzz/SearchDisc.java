package jiffy.fuzz;

import java.io.IOException;
import jiffy.fixture.Archives;
import jiffy.fixture.Bytes;

/**
 * The fuzz target for CD images. Its bytes begin at the volume descriptors, since a fuzzer would spend nearly all its
 * changes on the 32 KiB before them, which no reader of names looks at.
 */
public final class SearchDisc {
    static final int SYSTEM_AREA_BYTES = 16 * 2048;

    private SearchDisc() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        byte[] image = new Bytes().padTo(SYSTEM_AREA_BYTES).add(bytes).toArray();
        SearchEverything.search(bytes.length % 2 == 0 ? image : Archives.rawCd(image));
    }
}
