package dev.frond.encoder;

import java.io.IOException;
import java.util.function.Consumer;

/**
 * A picture that can be read row by row, again and again, and so need not fit in memory. {@link
 * dev.frond.encoder.io.PictureFile#rows} gives one for a file.
 */
public interface PictureRows {
  /** Returns the width in pixels. */
  int width();

  /** Returns the height in pixels. */
  int height();

  /**
   * Passes every row from the top, the same each time, as {@link Picture} has its pixels. The array
   * may be longer than the row, and may be used again for the next.
   */
  void read(Consumer<int[]> rows) throws IOException;

  /** Reads all rows into memory. */
  default Picture whole() throws IOException {
    if ((long) width() * height() > Integer.MAX_VALUE - Long.BYTES) {
      throw new EncodeException(width() + "x" + height() + " pixels are too many to hold at once");
    }
    int[] argb = new int[width() * height()];
    int[] y = {0};
    read(row -> System.arraycopy(row, 0, argb, y[0]++ * width(), width()));
    return Picture.ofArgb(width(), height(), argb);
  }
}
