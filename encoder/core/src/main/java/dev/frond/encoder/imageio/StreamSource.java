package dev.frond.encoder.imageio;

import dev.frond.decoder.ByteSource;
import java.io.IOException;
import javax.imageio.stream.ImageInputStream;

/**
 * Feeds the decoder from ImageIO's stream, so that a source region reads only its own tiles.
 *
 * @param start where the file starts in the stream
 */
record StreamSource(ImageInputStream stream, long start) implements ByteSource {
  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    long wanted = start + position;
    if (wanted < stream.getFlushedPosition()) {
      throw new IOException("the stream has been flushed past byte " + wanted);
    }
    if (wanted != stream.getStreamPosition()) {
      stream.seek(wanted);
    }
    return stream.read(into, offset, length);
  }
}
