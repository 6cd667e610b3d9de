package jiffy.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import jiffy.io.StagedFiles;

/** One PNG a frame, each with its frame's own palette. */
final class PngSequence {
    private PngSequence() {}

    static void write(Footage footage, StagedFiles files, List<Path> targets) throws IOException {
        int width = footage.width();
        footage.forEach(0, 1, (position, take) -> {
            ColourCensus census = new ColourCensus();
            census.add(take);
            PngPixels pixels = PngPixels.faithful(census);
            byte[] row = new byte[width * pixels.bytesPerPixel()];
            try (OutputStream out = files.open(targets.get(position));
                    PngStream png = new PngStream(
                            out,
                            width,
                            footage.height(),
                            pixels,
                            footage.document().geometry())) {
                PngStream.Rows rows = png.beginRows(width);
                for (int y = 0; y < footage.height(); y++) {
                    pixels.pack(take, y * width, width, row, 0);
                    rows.add(row, 0);
                    rows.spill();
                }
                png.chunk("IDAT", rows.finish());
                png.end();
            }
        });
    }
}
