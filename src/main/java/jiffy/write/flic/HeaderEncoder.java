package jiffy.write.flic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jiffy.io.bytes.LittleEndianBuffer;
import jiffy.read.codec.ChunkType;
import jiffy.read.form.FlicForm;
import jiffy.read.form.Habits;
import jiffy.read.form.Profile;
import jiffy.read.form.Sprite;

/** All that comes before a FLIC's first frame: a stored name, the header, and a cel's prefix. */
record HeaderEncoder(FlicForm form, int width, int height, long speed) {
    private static final int SHORT_BYTES = 12;
    private static final int FULL_BYTES = 128;
    private static final int SPRITE_BLOCK_BYTES = 28;
    private static final int CEL_DATA_BYTES = 66;

    /**
     * It has the same length whatever the numbers are, so it can be written again once they are known.
     *
     * @param fileBytes the whole file's, with any stored name
     * @param secondFrame its offset in the whole file
     */
    byte[] encode(int frames, long fileBytes, long secondFrame) {
        Profile.Header rules = form.profile().header();
        byte[] name = form.habits().storedName().getBytes(ISO_8859_1);
        LittleEndianBuffer header = new LittleEndianBuffer();
        header.u32(rules.layout() == Profile.Layout.SHORT ? SHORT_BYTES : fileBytes - name.length);
        header.u16(rules.magic()).u16(frames).u16(width).u16(height);
        if (rules.layout() != Profile.Layout.SHORT) {
            header.u16(rules.statedDepth() == 0 ? form.format().depth() : rules.statedDepth());
            header.u16(rules.flags()).u32(speed);
            byte[] prefix = new byte[0];
            if (rules.layout() != Profile.Layout.FLI) {
                prefix = celPrefix(secondFrame - name.length);
                header.padTo(26).u32(rules.creator());
                header.padTo(38).u16(form.shape().across()).u16(form.shape().down());
                // Each of a sprite's directions has its own second frame, and the games' files leave oframe2 at 0.
                header.padTo(80).u32(FULL_BYTES + prefix.length);
                header.u32(form.sprite() == null ? secondFrame - name.length : 0);
                addSpriteBlock(header, frames / form.directions());
            }
            header.padTo(FULL_BYTES).bytes(prefix);
        }
        return new LittleEndianBuffer().bytes(name).bytes(header).toByteArray();
    }

    private void addSpriteBlock(LittleEndianBuffer header, int framesEach) {
        Sprite sprite = form.sprite();
        if (sprite != null) {
            header.u32(SPRITE_BLOCK_BYTES).u32(0).u16(form.directions()).u16(framesEach);
            header.u16(sprite.x()).u16(sprite.y()).u16(sprite.canvasWidth()).u16(sprite.canvasHeight());
            header.u32(framesEach * speed).u32(form.directionBits());
        }
    }

    /** As Animator Pro saves a cel that shows its first frame: it goes on from the offset of the next. */
    private byte[] celPrefix(long secondFrame) {
        Habits.Cel cel = form.habits().cel();
        if (cel == null) {
            return new byte[0];
        }
        int bytes = ChunkType.HEADER_BYTES + CEL_DATA_BYTES;
        LittleEndianBuffer prefix = new LittleEndianBuffer().u32(bytes).u16(ChunkType.PREFIX);
        prefix.u32(CEL_DATA_BYTES).u16(ChunkType.CEL_DATA).u16(0);
        prefix.u16(cel.x()).u16(cel.y()).u16(cel.stretchX()).u16(cel.stretchY());
        prefix.u16(0).u16(0).u16(cel.rotation());
        prefix.u16(0).u32(secondFrame).u16(cel.transparentIndex());
        return prefix.padTo(bytes).toByteArray();
    }
}
