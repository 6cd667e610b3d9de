package jiffy.read.format.video;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import jiffy.io.source.ByteSource;
import jiffy.io.source.ReadWindow;
import jiffy.model.Delay;
import jiffy.read.document.Limits;
import jiffy.read.document.PcmFormat;
import jiffy.read.document.SoundStream;
import org.jspecify.annotations.Nullable;

/**
 * An AVI whose video has the FourCC {@code AFLC}. Its index is not trusted; the chunks are walked.
 *
 * <pre>
 * chunk: 4 letters, u32 size, data padded to even. RIFF and LIST have 4 more letters, then chunks
 * strh:  0 vids or auds, 4 codec, 20 u32 scale, 24 u32 rate, 32 u32 length
 * strf:  video: 4 width, 8 height, 16 codec, 40 extra bytes; sound: u16 1 for PCM, u16 channels, u32 rate, 14 u16 bits
 * NNdc, NNdb: a frame of stream NN; NNwb: its sound
 * </pre>
 */
final class AviFile {
    private static final int MAX_HEADER_CHUNKS = 1024;
    private static final int BITMAP_HEADER_BYTES = 40;
    private static final int PCM = 1;

    private final ByteSource source;
    private final ReadWindow window;
    private final FlicTrack track = new FlicTrack("AVI");
    private String videoId = "";
    private String soundId = "";
    private Delay delay = Delay.NONE;
    private @Nullable PcmFormat soundFormat;
    private long at;

    AviFile(ByteSource source) {
        this.source = source;
        this.window = new ReadWindow(source, 4096);
    }

    static boolean isAvi(byte[] head) {
        String start = new String(head, 0, 12, ISO_8859_1);
        return start.startsWith("RIFF") && start.endsWith("AVI ");
    }

    /** Reads the headers, as far as the first frame, and returns whether there is a FLIC stream. */
    boolean findStreams() throws IOException {
        long header = 0;
        int stream = -1;
        for (int left = MAX_HEADER_CHUNKS;
                left > 0 && at + 12 <= source.length() && !window.tag(at + 8).equals("movi");
                left--, at = next()) {
            if (window.tag(at).equals("strh")) {
                header = at + 8;
                stream++;
            } else if (window.tag(at).equals("strf") && stream >= 0) {
                describeStream((stream < 10 ? "0" : "") + stream, header, at + 8, window.u32(at + 4));
            }
        }
        return !videoId.isEmpty();
    }

    FlicTrack read() throws IOException {
        findStreams();
        List<SoundStream.Block> blocks = new ArrayList<>();
        for (; at + 8 <= source.length(); at = next()) {
            String tag = window.tag(at);
            long size = window.u32(at + 4);
            if (tag.equals(videoId + "dc") || tag.equals(videoId + "db")) {
                track.addSample(at + 8, size, delay, source.length());
            } else if (tag.equals(soundId + "wb") && blocks.size() < Limits.MAX_FRAMES) {
                blocks.add(new SoundStream.Block(at + 8, (int) Math.min(size, source.length() - at - 8)));
            }
        }
        if (soundFormat != null && !blocks.isEmpty()) {
            track.sound.add(new SoundStream(source, 0, soundFormat, blocks));
        }
        return track;
    }

    /** Enters a list, and passes over any other chunk. */
    private long next() throws IOException {
        long size = window.u32(at + 4);
        return window.tag(at).equals("RIFF") || window.tag(at).equals("LIST") ? at + 12 : at + 8 + size + size % 2;
    }

    private void describeStream(String id, long header, long format, long formatBytes) throws IOException {
        boolean flic = window.tag(header + 4).equalsIgnoreCase("AFLC")
                || window.tag(format + 16).equalsIgnoreCase("AFLC");
        if (window.tag(header).equals("vids") && flic && videoId.isEmpty()) {
            videoId = id;
            track.width = (int) Math.min(window.u32(format + 4), 0xFFFF);
            track.height = (int) Math.min(Math.abs((long) (int) window.u32(format + 8)), 0xFFFF);
            track.declaredFrames = window.u32(header + 32);
            delay = window.u32(header + 24) == 0
                    ? Delay.NONE
                    : new Delay(window.u32(header + 20), window.u32(header + 24));
            track.readExtraBytes(window, format + BITMAP_HEADER_BYTES, formatBytes - BITMAP_HEADER_BYTES);
        } else if (window.tag(header).equals("auds") && soundId.isEmpty()) {
            int channels = window.u16(format + 2);
            long rate = window.u32(format + 4);
            int bits = window.u16(format + 14);
            if (window.u16(format) == PCM
                    && (channels == 1 || channels == 2)
                    && (bits == 8 || bits == 16)
                    && rate > 0
                    && rate <= 384_000) {
                soundId = id;
                soundFormat = new PcmFormat((int) rate, bits, channels, bits == 16);
            } else {
                track.notes.add("The file's sound is not 8 or 16-bit PCM, so it is left out.");
            }
        }
    }
}
