package jiffy.read.document;

import java.io.IOException;
import java.util.List;

/** A file's chunk tree. The top level comes from the index; what lies inside a chunk is read when asked for. */
public interface ChunkTree {
    /**
     * One chunk.
     *
     * @param size as the chunk states it
     * @param frame the frame that it is or belongs to, or {@link Timeline#NONE}
     * @param detail what it holds, in words; may be empty
     */
    record Chunk(String name, long offset, long size, int frame, boolean hasChildren, String detail) {
        public static Chunk leaf(String name, long offset, long size) {
            return new Chunk(name, offset, size, Timeline.NONE, false, "");
        }
    }

    int size();

    /** A top-level chunk, in file order. Reads nothing. */
    Chunk chunk(int index);

    /** The chunks inside a top-level one. Reads the file. */
    default List<Chunk> children(int index) throws IOException {
        return List.of();
    }

    /** Which top-level chunk is a frame, or {@link Timeline#NONE}. */
    default int indexOfFrame(int frame) {
        return Timeline.NONE;
    }

    /** A flat outline. */
    static ChunkTree of(List<Chunk> chunks) {
        return new ChunkTree() {
            @Override
            public int size() {
                return chunks.size();
            }

            @Override
            public Chunk chunk(int index) {
                return chunks.get(index);
            }
        };
    }
}
