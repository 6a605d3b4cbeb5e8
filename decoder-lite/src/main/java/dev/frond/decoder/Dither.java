package dev.frond.decoder;

import java.util.Arrays;

/**
 * Turns rows into one bit a pixel for e-paper, by Floyd-Steinberg error diffusion. Pure black and
 * pure white stay as they are, so line art and margins get no speckles. It carries error from row
 * to row: use a new one for each picture, and give it the rows in order.
 */
public final class Dither {
  private static final int WHITE = 255;

  private final byte[] grey;

  /**
   * In sixteenths of a grey level: this row's error ahead of the scan and the next row's behind it.
   * Pixel x is at x + 1, which leaves a spare at each end.
   */
  private final int[] errors;

  private int direction = 1;

  /** Creates a dither for rows of {@code width} pixels. It takes 5 bytes a column. */
  public Dither(int width) {
    grey = new byte[width];
    errors = new int[width + 2];
  }

  /**
   * Converts the next row, such as a {@link RowSink} gets, to {@code (width + 7) / 8} bytes. The
   * leftmost pixel is the highest bit. White is 1, and so are the bits after the last pixel.
   *
   * @param background the colour, as 0xRRGGBB, that shows through transparent pixels
   */
  public void pack(int[] argb, int background, byte[] out, int offset) {
    int width = grey.length;
    PixelFormat.GREY8.pack(argb, width, background, grey, 0);
    Arrays.fill(out, offset, offset + (width + 7) / 8, (byte) 0xFF);
    int lastError = 0;
    for (int x = direction > 0 ? 0 : width - 1; x >= 0 && x < width; x += direction) {
      int level = grey[x] & 0xFF;
      if (level != 0 && level != WHITE) {
        level += (errors[x + 1] + 7 * lastError + 8) >> 4;
      }
      int error = level;
      if (level > WHITE / 2) {
        error -= WHITE;
      } else {
        out[offset + (x >> 3)] &= (byte) ~(0x80 >> (x & 7));
      }
      errors[x + 1 - direction] += 3 * error;
      errors[x + 1] = 5 * error + lastError;
      lastError = error;
    }
    // Scanning to and fro keeps the dots from forming diagonal streaks.
    direction = -direction;
  }
}
