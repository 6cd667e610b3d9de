package jiffy.read.document;

/** How little-endian sound samples are stored. */
public record PcmFormat(int rate, int bits, int channels, boolean signed) {
    /** The bytes of one sample on every channel. */
    public int sampleBytes() {
        return bits / 8 * channels;
    }

    /** The whole samples that fill a time, in bytes. */
    public long bytesIn(double seconds) {
        return Math.round(seconds * rate) * sampleBytes();
    }

    @Override
    public String toString() {
        return rate + " Hz, " + bits + "-bit " + (channels == 1 ? "mono" : "stereo");
    }
}
