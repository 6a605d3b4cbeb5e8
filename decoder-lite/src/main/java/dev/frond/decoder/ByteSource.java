package dev.frond.decoder;

import java.io.IOException;

/**
 * A file that can be read at any position, such as one on a disk or behind HTTP ranges. A view of a
 * tiled picture reads only {@link Plan#byteRanges its own tiles} from it.
 */
public interface ByteSource {
  /**
   * Reads from 1 to {@code length} bytes. Threads that decode at once also call this at once. The
   * header is read a few bytes at a time, so a slow source should keep the start of its file.
   *
   * @param position where to start, counted from the file's first byte
   * @return how many bytes were read, or -1 at the end of the file
   * @throws IOException also if the bytes have not arrived yet. A {@link View#partial} view then
   *     does without that tile, and a later decoding asks for it again.
   */
  int read(long position, byte[] into, int offset, int length) throws IOException;
}
