package jiffy.format.flic;

import java.io.IOException;
import jiffy.codec.ChunkType;
import jiffy.document.DocumentBuilder;
import jiffy.io.PlainText;
import jiffy.vga.Palettes;

/** Reads a Pro CEL's placement from the prefix chunk. */
final class Prefix {
    private Prefix() {}

    static void describe(FlicFile file) throws IOException {
        RecordIndex.NonFrameChunk prefix = file.records().first(ChunkType.PREFIX);
        if (prefix == null) {
            return;
        }
        for (NestedChunk chunk : NestedChunk.inside(file.window(), prefix)) {
            CelData cel = chunk.type() == ChunkType.CEL_DATA
                    ? CelData.parse(file.window(), chunk.offset(), chunk.size())
                    : null;
            if (cel != null) {
                describe(cel, file);
                return;
            }
        }
    }

    private static void describe(CelData cel, FlicFile file) {
        DocumentBuilder builder = file.builder();
        builder.fact("celCentre", "Cel centre", cel.x() + ", " + cel.y());
        if (cel.stretchX() != 0 || cel.stretchY() != 0) {
            builder.fact("celStretch", "Cel stretch", cel.stretchX() + ", " + cel.stretchY() + " pixels");
        }
        if (cel.rotation() != 0) {
            builder.fact("celRotation", "Cel rotation", PlainText.decimal(cel.rotation() / 16.0, 2) + " degrees");
        }
        if (cel.transparent() < Palettes.SIZE && file.geometry().isIndexed()) {
            builder.transparentIndex(cel.transparent());
        }
    }
}
