package jiffy.read.format.flic;

import java.io.IOException;
import jiffy.io.source.ReadWindow;
import jiffy.io.text.Wording;
import jiffy.read.codec.ChunkType;
import jiffy.read.document.DocumentBuilder;
import jiffy.vga.Palettes;
import org.jspecify.annotations.Nullable;

/** Reads a Pro CEL's placement from the prefix chunk. */
final class Prefix {
    private Prefix() {}

    /** Null for a file that is no cel. */
    static @Nullable CelData celOf(ReadWindow window, RecordIndex records) throws IOException {
        RecordIndex.NonFrameChunk prefix = records.first(ChunkType.PREFIX);
        if (prefix == null) {
            return null;
        }
        for (NestedChunk chunk : NestedChunk.childrenOf(window, prefix)) {
            CelData cel =
                    chunk.type() == ChunkType.CEL_DATA ? CelData.parse(window, chunk.offset(), chunk.size()) : null;
            if (cel != null) {
                return cel;
            }
        }
        return null;
    }

    static void describe(CelData cel, FlicFile file) {
        DocumentBuilder builder = file.builder();
        builder.fact("celCentre", "Cel centre", cel.x() + ", " + cel.y());
        if (cel.stretchX() != 0 || cel.stretchY() != 0) {
            builder.fact("celStretch", "Cel stretch", cel.stretchX() + ", " + cel.stretchY() + " pixels");
        }
        if (cel.rotation() != 0) {
            builder.fact("celRotation", "Cel rotation", Wording.decimal(cel.rotation() / 16.0, 2) + " degrees");
        }
        if (cel.transparent() < Palettes.SIZE && file.geometry().isIndexed()) {
            builder.transparentIndex(cel.transparent());
        }
    }
}
