package jiffy.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadProgressListener;
import javax.imageio.event.IIOReadWarningListener;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import jiffy.fixture.Bytes;
import jiffy.fixture.EgiSamples;
import jiffy.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlicImageReaderTest {
    private static ImageReader readerOf(byte[] file) throws IOException {
        ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file));
        ImageReader reader = ImageIO.getImageReaders(stream).next();
        reader.setInput(stream);
        return reader;
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @Test
    void imageIoReadsAFileAsAnIndexedImage(@TempDir Path folder) throws IOException {
        BufferedImage image = ImageIO.read(
                Files.write(folder.resolve("a.bin"), Samples.FILM.flc().build()).toFile());
        assertThat(image.getColorModel()).isInstanceOf(IndexColorModel.class);
        assertThat(pixels(image)).isEqualTo(Samples.FILM.pictures().get(0));
    }

    @Test
    void anyFrameCanBeReadWithItsDelay() throws IOException {
        ImageReader reader =
                readerOf(Samples.FILM.withDelays(0, 0, 0, 0, 120, 0).flc().build());
        assertThat(reader.getNumImages(true)).isEqualTo(6);
        assertThat(pixels(reader.read(4))).isEqualTo(Samples.FILM.pictures().get(4));
        IIOMetadata metadata = reader.getImageMetadata(4);
        IIOMetadataNode frame = (IIOMetadataNode)
                metadata.getAsTree(metadata.getNativeMetadataFormatName()).getFirstChild();
        assertThat(frame.getAttribute("delayMicroseconds")).isEqualTo("120000");
        assertThatThrownBy(() -> reader.read(6)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aRegionCanBeSubsampled() throws IOException {
        ImageReader reader = readerOf(Samples.FILM.flc().build());
        ImageReadParam param = reader.getDefaultReadParam();
        param.setSourceRegion(new Rectangle(3, 2, 4, 1));
        param.setSourceSubsampling(2, 1, 0, 0);
        int[] whole = Samples.FILM.pictures().get(2);
        assertThat(pixels(reader.read(2, param))).containsExactly(whole[51], whole[53]);
    }

    @Test
    void thePostageStampIsTheThumbnail() throws IOException {
        assertThat(pixels(readerOf(Samples.cel(0)).readThumbnail(0, 0))).containsExactly(0xFF0000D5, 0xFFD50000);
        assertThat(readerOf(Samples.bullfrog()).hasThumbnails(0)).isFalse();
    }

    @Test
    void damageIsAWarning() throws IOException {
        List<String> warnings = new ArrayList<>();
        ImageReader reader = readerOf(EgiSamples.shifted(1));
        IIOReadWarningListener listener = (source, warning) -> warnings.add(warning);
        reader.addIIOReadWarningListener(listener);
        reader.read(1);
        assertThat(warnings).singleElement().asString().startsWith("frame 1");
    }

    @Test
    void theReaderClaimsNoOtherFormat() throws IOException {
        List<byte[]> foreign = new ArrayList<>(List.of(new byte[0], new byte[768], new byte[8000]));
        for (String format : List.of("png", "gif", "jpg", "bmp", "tiff")) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ImageIO.write(new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB), format, out);
            foreign.add(out.toByteArray());
        }
        // A BMP of 0xAF12xxxx bytes, or any other file that happens to hold a magic in the right place.
        Random random = new Random(70);
        for (int i = 0; i < 2000; i++) {
            byte[] noise = new byte[200];
            random.nextBytes(noise);
            foreign.add(Bytes.patched(noise, 4, new Bytes().u16(i % 2 == 0 ? 0xAF11 : 0xAF12)));
        }
        for (byte[] file : foreign) {
            ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file));
            assertThat(new FlicReaderSpi().canDecodeInput(stream)).isFalse();
            assertThat(stream.getStreamPosition()).isZero();
        }
    }

    @Test
    void itsOwnMetadataFormatIsDescribed() throws IOException {
        ImageReader reader = readerOf(Samples.bullfrog());
        String name = reader.getOriginatingProvider().getNativeImageMetadataFormatName();
        assertThat(reader.getOriginatingProvider().getImageMetadataFormat(name).getChildNames(name))
                .containsExactly("Frame");
        assertThat(reader.getImageMetadata(0, name, Set.of(name))
                        .getMetadataFormat(name)
                        .getAttributeNames("Frame"))
                .contains("delayMicroseconds", "clip");
    }

    @Test
    void anAbortedReadStopsAndSaysSo() throws IOException {
        ImageReader reader = readerOf(Samples.FILM.flc().build());
        List<String> events = new ArrayList<>();
        reader.addIIOReadProgressListener((IIOReadProgressListener) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {IIOReadProgressListener.class},
                (listener, method, arguments) -> {
                    events.add(method.getName());
                    reader.abort();
                    return null;
                }));
        assertThat(pixels(reader.read(5))).isNotEqualTo(Samples.FILM.pictures().get(5));
        assertThat(events).containsExactly("imageStarted", "readAborted");
    }

    @Test
    void aForwardOnlyInputCanStillBeCountedAndGoBack() throws IOException {
        ImageReader reader = readerOf(Samples.FILM.flc().build());
        reader.setInput(reader.getInput(), true);
        reader.read(3);
        assertThat(reader.getNumImages(true)).isEqualTo(Samples.FILM.frames().size());
        BufferedImage earlier = reader.read(2);
        assertThat(earlier.getRGB(0, 0, earlier.getWidth(), earlier.getHeight(), null, 0, earlier.getWidth()))
                .isEqualTo(Samples.FILM.pictures().get(2));
    }
}
