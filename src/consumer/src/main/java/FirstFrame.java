import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import jiffy.api.Flic;

/** Reads a frame through the library's API and through ImageIO. */
public final class FirstFrame {
    private FirstFrame() {}

    public static void main(String[] arguments) throws IOException {
        try (Flic flic = Flic.open(Path.of(arguments[0]))) {
            int width = ImageIO.read(new File(arguments[0])).getWidth();
            System.out.println(flic.frame(0).argb().length + " pixels, " + width + " wide through ImageIO");
        }
    }
}
