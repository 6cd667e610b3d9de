package jiffy.read.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import jiffy.engine.Animation;
import jiffy.fixture.Bytes;
import jiffy.fixture.Decoded;
import jiffy.fixture.Samples;
import jiffy.io.source.ByteSource;
import jiffy.model.Delay;
import jiffy.model.RefusedFileException;
import jiffy.read.document.Document;
import jiffy.read.document.Fact;
import jiffy.read.document.IndexScope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompanionsTest {
    private static final int LINE = 0xFF7FD4FF;
    private static final int CORNER = 0xFFFFC857;
    private static final int MARGIN = 12;

    private static Decoded named(String name, byte[] bytes) throws IOException {
        return Decoded.of(Animation.open(ByteSource.of(bytes), name, IndexScope.WHOLE_FILE));
    }

    private static int at(Decoded decoded, int frame, int x, int y) {
        return decoded.pictures()
                .get(frame)[(MARGIN + y) * decoded.document().geometry().width() + MARGIN + x];
    }

    @Test
    void anOldPictureIsAStillWithASixBitPalette() throws IOException {
        Decoded decoded = Decoded.of(Samples.oldPicture()).isWholeAndShows(List.of(new int[] {0xFF000000, 0xFFFF0082}));
        assertThat(decoded.delays()).containsExactly(Delay.NONE);
        assertThat(decoded.document().facts()).containsExactly(new Fact("position", "Position", "5, 6"));
    }

    @Test
    void aProPictureWinsOverTheOldMagicInItsSizeAndFallsBackOnAnimatorsPalette() throws IOException {
        assertThat(Decoded.of(Samples.proPicture(true)).pictures().get(0))
                .containsExactly(0xFF000000, 0xFF0A141E, 0xFF000000);
        assertThat(Decoded.of(Samples.proPicture(false)).pictures().get(0))
                .containsExactly(0xFF000000, 0xFF080808, 0xFFFF0000);
    }

    @Test
    void aCutPictureIsDamaged() throws IOException {
        assertThat(Decoded.of(Arrays.copyOf(Samples.oldPicture(), 801)).warnings())
                .hasSize(1);
    }

    @Test
    void headerlessKindsNeedTheirSizeAndTheirExtension() throws IOException {
        assertThat(named("A.MSK", Samples.all().get("old.msk")).pictures().get(0))
                .hasSize(64_000)
                .startsWith(0xFFFFFFFF, 0xFF000000);
        assertThat(named("a.col", new Bytes().u8(63, 0, 0).padTo(768).toArray())
                        .pictures()
                        .get(0)[0])
                .isEqualTo(0xFFFF0000);
        assertThatThrownBy(() -> named("a.dat", new byte[768])).isInstanceOf(RefusedFileException.class);
        assertThatThrownBy(() -> named("a.msk", new byte[8001])).isInstanceOf(RefusedFileException.class);
    }

    @Test
    void aProPaletteOfAnotherVersionIsRefused() {
        assertThatThrownBy(() -> Decoded.of(Bytes.patched(Samples.proPalette(), 6, new Bytes().u16(1))))
                .hasMessageContaining("version 1");
    }

    @Test
    void aPolygonIsDrawnClosedOnlyIfMarkedSo() throws IOException {
        Decoded closed = Decoded.of(Samples.polygon(1, 0, 0, 40, 0, 40, 40));
        assertThat(new int[] {at(closed, 0, 20, 0), at(closed, 0, 40, 40), at(closed, 0, 20, 20)})
                .containsExactly(LINE, CORNER, LINE);
        assertThat(at(Decoded.of(Samples.polygon(0, 0, 0, 40, 0, 40, 40)), 0, 20, 20))
                .isNotEqualTo(LINE);
    }

    @Test
    void aTweenGoesFromOneShapeToTheOther() throws IOException {
        Decoded straight = Decoded.of(Samples.tween(0, 0));
        assertThat(new int[] {at(straight, 0, 10, 10), at(straight, 35, 105, 20)})
                .containsOnly(LINE);
        assertThat(at(straight, 10, 20, 0)).isEqualTo(CORNER);
        assertThat(at(Decoded.of(Samples.tween(0, 2)), 10, 20, 0))
                .as("Animator Pro ignores a lone link")
                .isEqualTo(CORNER);
    }

    @Test
    void opticsAreATableOfSignedValues() throws IOException {
        Document optics = Decoded.of(Samples.optics()).document();
        assertThat(optics.frameCount()).isZero();
        assertThat(optics.extras().table().rows())
                .containsExactly(List.of(
                        "1", "160, 100, 0", "0, 0, 100", "0, 0, -90", "1, 2, 0", "1/2", "3/4", "5/6", "-7, 8, 9"));
    }

    @ParameterizedTest
    @CsvSource({"971F, Animator scratch", "9721, Pro scratch", "AF1F, overlay scratch", "9701, settings", "B200, macro"
    })
    void animatorsInternalFilesAreRefusedByName(String magic, String words) {
        assertThatThrownBy(() -> Decoded.of(new Bytes()
                        .u32(200)
                        .u16(Integer.parseInt(magic, 16))
                        .padTo(200)
                        .toArray()))
                .hasMessageContaining(words);
    }
}
