package dev.frond.encoder.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds EXIF and animation in the chunks of a WebP file, and notices when it is cut off. */
final class WebpDetails implements FormatDetails {
  private static final int FIRST_CHUNK = 12;
  private static final int CHUNK_HEADER_BYTES = 8;

  private Orientation orientation = Orientation.UPRIGHT;
  private int frames;

  WebpDetails(ByteBuffer bytes) throws IOException {
    ByteBuffer file = bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    long end = Math.min(file.limit(), Integer.toUnsignedLong(file.getInt(4)) + CHUNK_HEADER_BYTES);
    int at = FIRST_CHUNK;
    while (end - at >= CHUNK_HEADER_BYTES) {
      String type = Signature.text(file, at, 4);
      int length = file.getInt(at + 4);
      at += CHUNK_HEADER_BYTES;
      if (length < 0 || length > file.limit() - at) {
        throw new EOFException();
      }
      if (type.equals("EXIF")) {
        orientation = Orientation.ofExif(file.slice(at, length));
      } else if (type.equals("ANMF")) {
        frames++;
      }
      at += length + length % 2;
    }
  }

  @Override
  public Orientation orientation() {
    return orientation;
  }

  @Override
  public boolean hasMoreFrames() {
    return frames > 1;
  }
}
