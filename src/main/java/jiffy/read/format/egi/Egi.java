package jiffy.read.format.egi;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import jiffy.io.bytes.LittleEndian;
import jiffy.model.RefusedFileException;
import jiffy.read.codec.ByteRun;
import jiffy.read.codec.ChunkDecoder;
import jiffy.read.codec.ChunkType;
import jiffy.read.codec.CodecTable;
import jiffy.read.codec.FrameShift;
import jiffy.read.codec.HuffmanCode;
import jiffy.read.codec.LineMask;
import jiffy.read.codec.PackedChunk;
import jiffy.read.codec.PaletteChange;
import jiffy.read.codec.RegionMask;
import jiffy.read.format.flic.Authorship;
import jiffy.read.format.flic.ClipLayout;
import jiffy.read.format.flic.Dialect;
import jiffy.read.format.flic.FlicFile;
import jiffy.read.format.flic.FlicHeader;
import jiffy.read.format.flic.RecordIndex;
import jiffy.vga.PixelFormat;

/**
 * A FLIC made by CompuPhase's EGI compiler. Only in these files does the header's {@code ext_flags} field mean
 * anything.
 */
public final class Egi extends Dialect {
    public static final String PASSWORD_REFUSAL = "The file is password-protected by EGI, and Jiffy cannot unlock it.";

    private static final int FLAGS_OFFSET = 42;
    private static final int HUFFMAN = 1 << 3;
    private static final int BLOCK_SORTED = 1 << 4;
    private static final int PASSWORD = 1 << 8;
    private static final int SHIFTED = 1 << 13;

    private final int flags;

    public Egi(FlicHeader header, byte[] head) {
        super(header);
        flags = LittleEndian.u16(head, FLAGS_OFFSET);
    }

    public static boolean matches(FlicHeader header, byte[] head) {
        return header.authorship().creator() == Authorship.EGI
                || header.magic() == FlicHeader.EGI_PACKED
                || header.magic() == FlicHeader.EGI_SHIFTED
                || LittleEndian.u16(head, FlicHeader.BYTES + 4) == ChunkType.SEGMENT_TABLE;
    }

    /** A password scrambles the magic, but leaves the creator and the flags. */
    public static boolean isPasswordProtected(byte[] head) {
        return LittleEndian.u32(head, 26) == Authorship.EGI && (LittleEndian.u16(head, FLAGS_OFFSET) & PASSWORD) != 0;
    }

    @Override
    protected String name() {
        return "EGI";
    }

    @Override
    protected PixelFormat pixelFormat() throws RefusedFileException {
        if (header.authorship().creator() == Authorship.EGI && (flags & PASSWORD) != 0) {
            throw new RefusedFileException(PASSWORD_REFUSAL);
        }
        return super.pixelFormat();
    }

    /** The header counts only the first segment. */
    @Override
    protected int recordsExpected() {
        return Integer.MAX_VALUE;
    }

    @Override
    protected ClipLayout layOut(FlicFile file) throws IOException {
        ClipLayout segmented = SegmentTable.layOut(file);
        return segmented == null ? super.layOut(file) : segmented;
    }

    @Override
    protected void describe(FlicFile file, ClipLayout layout) throws IOException {
        new FrameExtras(file).describe(layout, codecs(file));
        RecordIndex.NonFrameChunk script = file.records().first(ChunkType.SCRIPT);
        if (script != null) {
            file.builder().fact("script", "Script", (script.length() - ChunkType.HEADER_BYTES) + " bytes, never run");
        }
        StringJoiner schemes = new StringJoiner(", ");
        if (isPacked()) {
            schemes.add((flags & BLOCK_SORTED) != 0 ? "BWT and Huffman" : "Huffman");
        }
        if ((flags & SHIFTED) != 0 || header.magic() == FlicHeader.EGI_SHIFTED) {
            schemes.add("frame shift");
        }
        if (schemes.length() > 0) {
            file.builder().fact("compression", "Compression", schemes.toString());
            file.builder()
                    .playbackNote("The decoding of this compression (" + schemes + ") is unconfirmed: it follows a"
                            + " second-hand description and has never been tried on a file that EGI wrote.");
        }
    }

    private boolean isPacked() {
        return (flags & (HUFFMAN | BLOCK_SORTED)) != 0;
    }

    @Override
    protected Supplier<CodecTable> codecs(FlicFile file) throws IOException {
        PixelFormat format = file.geometry().format();
        HuffmanCode code = isPacked() ? huffmanCode(file) : null;
        return () -> {
            CodecTable table = plainCodecs(format);
            return code == null ? table : wrapInBlocks(table, code);
        };
    }

    private CodecTable wrapInBlocks(CodecTable table, HuffmanCode code) {
        for (int type : List.of(ChunkType.DELTA_FLC, ChunkType.BYTE_RUN, ChunkType.KEY_IMAGE)) {
            int clearBytes = type == ChunkType.DELTA_FLC ? 2 : 0;
            ChunkDecoder inner = requireNonNull(table.forType(type));
            table.with(type, new PackedChunk(inner, clearBytes, code, (flags & BLOCK_SORTED) != 0));
        }
        return table;
    }

    private static CodecTable plainCodecs(PixelFormat format) {
        return CodecTable.standard(format)
                .with(ChunkType.KEY_IMAGE, new ByteRun(format.unitBytes()))
                .with(ChunkType.KEY_PAL, format == PixelFormat.INDEXED ? PaletteChange.EIGHT_BIT : CodecTable.SKIP)
                .with(ChunkType.BMP_MASK, LineMask.BITMAP)
                .with(ChunkType.MLEV_MASK, LineMask.MULTILEVEL)
                .with(ChunkType.RGN_MASK, new RegionMask())
                .with(ChunkType.SHIFT, new FrameShift())
                .with(ChunkType.CEL_DATA, CodecTable.SKIP)
                .with(ChunkType.LABEL, CodecTable.SKIP)
                .with(ChunkType.LABELEX, CodecTable.SKIP)
                .with(ChunkType.USERSTRING, CodecTable.SKIP)
                .with(ChunkType.REGION, CodecTable.SKIP)
                .with(ChunkType.WAVE, CodecTable.SKIP);
    }

    private static HuffmanCode huffmanCode(FlicFile file) throws IOException {
        RecordIndex.NonFrameChunk table = file.records().first(ChunkType.HUFFMAN_TABLE);
        if (table == null) {
            throw new RefusedFileException("The file is Huffman-compressed but holds no Huffman table.");
        }
        long stored = (table.length() - ChunkType.FRAME_HEADER_BYTES) / HuffmanCode.ENTRY_BYTES;
        int entries = (int) Math.min(Math.min(file.window().u16(table.offset() + 8), 256), Math.max(0, stored));
        return new HuffmanCode(
                file.source().read(table.offset() + ChunkType.FRAME_HEADER_BYTES, entries * HuffmanCode.ENTRY_BYTES));
    }
}
