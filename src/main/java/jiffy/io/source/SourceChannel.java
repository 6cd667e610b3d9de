package jiffy.io.source;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** A source as a channel, for libraries that read from one. Closing it leaves the source open. */
public final class SourceChannel implements SeekableByteChannel {
    private final ByteSource source;
    private long position;

    public SourceChannel(ByteSource source) {
        this.source = source;
    }

    /** The source's bytes from their start. */
    public static InputStream stream(ByteSource source) {
        return new BufferedInputStream(Channels.newInputStream(new SourceChannel(source)), 32 * 1024);
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        if (position >= source.length()) {
            return -1;
        }
        byte[] bytes = source.read(position, target.remaining());
        target.put(bytes);
        position += bytes.length;
        return bytes.length;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) throws IOException {
        if (newPosition < 0) {
            throw new EOFException();
        }
        position = newPosition;
        return this;
    }

    @Override
    public long size() {
        return source.length();
    }

    @Override
    public int write(ByteBuffer bytes) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
