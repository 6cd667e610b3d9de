package jiffy.read.picture;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import jiffy.vga.Framebuffer;

/** One decoded picture: indices with a palette, or colours. Colours are {@code 0xAARRGGBB}. */
@SuppressWarnings("ArrayRecordComponent") // Pictures are never compared.
public sealed interface SourcePicture {
    /** Each pixel's colour, top row first, in an array that the caller may change. */
    int[] colours();

    /** A picture of the pixels at some places, in that order. */
    SourcePicture sampledAt(int[] places);

    /** A picture with as many colours as its file stores. */
    record Indexed(byte[] indices, int[] palette) implements SourcePicture {
        /** An entry's colour, or black past the palette's end. */
        public int colourOf(int index) {
            return index < palette.length ? palette[index] : Framebuffer.OPAQUE;
        }

        @Override
        public SourcePicture sampledAt(int[] places) {
            byte[] sampled = new byte[places.length];
            for (int i = 0; i < sampled.length; i++) {
                sampled[i] = indices[places[i]];
            }
            return new Indexed(sampled, palette);
        }

        /** The first entry that is wholly transparent. */
        public OptionalInt clearIndex() {
            return IntStream.range(0, palette.length)
                    .filter(entry -> palette[entry] >>> 24 == 0)
                    .findFirst();
        }

        @Override
        public int[] colours() {
            int[] argb = new int[indices.length];
            for (int i = 0; i < argb.length; i++) {
                argb[i] = colourOf(indices[i] & 0xFF);
            }
            return argb;
        }
    }

    /** A picture without a palette. */
    record Direct(int[] argb) implements SourcePicture {
        @Override
        public int[] colours() {
            return argb.clone();
        }

        @Override
        public SourcePicture sampledAt(int[] places) {
            return new Direct(Arrays.stream(places).map(place -> argb[place]).toArray());
        }
    }
}
