/** One small decoder per chunk type: bytes in, framebuffer changed. None allocates per frame or throws on bad data. */
@NullMarked
package jiffy.read.codec;

import org.jspecify.annotations.NullMarked;
