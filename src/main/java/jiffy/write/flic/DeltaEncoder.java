package jiffy.write.flic;

import jiffy.io.bytes.LittleEndianBuffer;
import org.jspecify.annotations.Nullable;

/** Codes a picture as its differences from the one before. */
interface DeltaEncoder {
    int chunkType();

    /** The chunk's data, or null if this kind of chunk cannot code the change. */
    @Nullable
    LittleEndianBuffer encode(byte[] pixels, byte[] before);
}
