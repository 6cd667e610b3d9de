package jiffy.read.format;

import static jiffy.fixture.Chunks.chunk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jiffy.engine.Animation;
import jiffy.fixture.Bytes;
import jiffy.fixture.Chunks;
import jiffy.fixture.Decoded;
import jiffy.fixture.FlicBuilder;
import jiffy.io.source.ByteSource;
import jiffy.model.Problem;
import jiffy.read.codec.Fault;
import jiffy.read.document.IndexScope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small files that ask for much. Work is measured in bytes read, so that nothing here depends on a clock. */
class HostileFilesTest {
    private static final int MEGABYTE = 1 << 20;

    private long bytesRead;

    private ByteSource counted(byte[] bytes) {
        return new ByteSource() {
            @Override
            public long length() {
                return bytes.length;
            }

            @Override
            public void read(long offset, byte[] target, int targetOffset, int count) {
                bytesRead += count;
                System.arraycopy(bytes, (int) offset, target, targetOffset, count);
            }
        };
    }

    private static byte[] repeated(Bytes unit, int length) {
        FlicBuilder file = new FlicBuilder(4, 4).frame(Chunks.copy(new byte[16]));
        while (file.size() < length) {
            file.raw(unit.toArray());
        }
        return Bytes.patched(file.build(), 6, new Bytes().u16(0));
    }

    static Stream<Bytes> falseHeaders() {
        return Stream.of(
                new Bytes().u32(0).u16(0xF1FA),
                new Bytes().u32(0xFFFFFFF0L).u16(0xF1FA, 0xFFFF).padTo(16),
                new Bytes().u32(17).u16(0xF1FA, 0xFFFF).padTo(16).u32(22).u16(7),
                new Bytes()
                        .u32(23)
                        .u16(0xF1FA, 200)
                        .padTo(16)
                        .u32(MEGABYTE / 300)
                        .u16(7),
                new Bytes().u32(0).u16(0xF100),
                new Bytes().u32(MEGABYTE / 2).u16(0xF100).u8(0),
                new Bytes().u32(6).u16(0x1234),
                new Bytes().u16(0xF1FA));
    }

    @ParameterizedTest
    @MethodSource("falseHeaders")
    void theWalkStaysLinear(Bytes unit) throws IOException {
        Animation.open(counted(repeated(unit, MEGABYTE / 4)), "", IndexScope.WHOLE_FILE)
                .verify();
        long forAQuarter = bytesRead;
        bytesRead = 0;
        Animation.open(counted(repeated(unit, MEGABYTE)), "", IndexScope.WHOLE_FILE)
                .verify();
        assertThat(bytesRead).isLessThan(Math.max(6 * forAQuarter, 40L * MEGABYTE));
    }

    @Test
    void theFirstFrameOfALongFileCostsLittleReading() throws IOException {
        byte[] file = repeated(new Bytes().add(Chunks.frame(0, Chunks.copy(new byte[16]))), 8 * MEGABYTE);
        Animation.open(counted(file), "", IndexScope.FIRST_FRAME).firstFrame();
        assertThat(bytesRead).isLessThan(MEGABYTE);
    }

    @Test
    void aFrameCannotRepaintThePictureThousandsOfTimes() throws IOException {
        byte[][] blacks =
                Stream.generate(() -> chunk(13, new Bytes())).limit(60_000).toArray(byte[][]::new);
        Animation file = Decoded.open(new FlicBuilder(64, 64).frame(blacks).build());
        file.verify();
        assertThat(file.document().problems().warnings())
                .extracting(Problem::sentence)
                .containsExactly(Fault.TOO_MUCH_WORK.sentence(13));
    }

    @Test
    void aRegionMaskCannotAskForUnboundedWork() throws IOException {
        Bytes rectangles = new Bytes();
        IntStream.range(0, 1000).forEach(i -> rectangles.u16(0, 0, 64, 64));
        assertThat(Decoded.of(new FlicBuilder(64, 64)
                                .egi(1 << 11)
                                .frame(chunk(40, rectangles))
                                .build())
                        .warnings())
                .hasSize(1);
    }

    @Test
    void moreThanAMillionFramesAreRefused() {
        assertThatThrownBy(() -> Decoded.open(repeated(new Bytes().add(Chunks.frame(0)), 16 * MEGABYTE)))
                .hasMessageContaining("1,000,000");
    }

    @Test
    void aFileOverTwoGibibytesIsRefusedUnread() {
        ByteSource huge = new ByteSource() {
            @Override
            public long length() {
                return (1L << 31) + 1;
            }

            @Override
            public void read(long offset, byte[] target, int targetOffset, int count) {
                throw new AssertionError("nothing may be read");
            }
        };
        assertThatThrownBy(() -> Animation.open(huge, "", IndexScope.WHOLE_FILE))
                .hasMessageContaining("2 GiB");
    }
}
