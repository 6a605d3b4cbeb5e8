package dev.frond.decoder.palette;

import dev.frond.decoder.PixelFormat;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/**
 * Turns rows into indices of a palette, by Floyd-Steinberg error diffusion. A pixel that has one of
 * the palette's colours keeps it, so text, margins and a picture made for the panel get no
 * speckles. It carries error from row to row: use a new one for each picture, and give it the rows
 * in order.
 */
public final class PaletteDither {
  private static final int CHANNELS = 3;

  /**
   * How far past black or white a channel may be pushed. A colour that the palette cannot mix would
   * otherwise pile up error without end, and smear it over what follows.
   */
  private static final int OVERSHOOT = 128;

  private final Palette palette;
  private final int width;
  private final int bits;
  private final byte[] rgb;

  /**
   * For each channel, in sixteenths of a level: this row's error ahead of the scan and the next
   * row's behind it. Pixel x is at x + 1, which leaves a spare at each end.
   */
  private final short[][] errors;

  private final int[] wanted = new int[CHANNELS];
  private final int[] lastError = new int[CHANNELS];
  private int direction = 1;

  /**
   * Creates a dither for rows of {@code width} pixels. It takes 9 bytes a column.
   *
   * @param bits of an index
   * @throws IllegalArgumentException if {@code bits} is not 1, 2, 4 or 8, or too few for the
   *     palette
   */
  public PaletteDither(int width, Palette palette, int bits) {
    if (bits != 1 && bits != 2 && bits != 4 && bits != 8) {
      throw new IllegalArgumentException("bits must be 1, 2, 4 or 8");
    } else if (palette.size() > 1 << bits) {
      throw new IllegalArgumentException(palette.size() + " colours need over " + bits + " bits");
    }
    this.palette = palette;
    this.width = width;
    this.bits = bits;
    rgb = new byte[CHANNELS * width];
    errors = new short[CHANNELS][width + 2];
  }

  /**
   * Converts the next row, such as a {@link dev.frond.decoder.RowSink} gets, to {@code (width *
   * bits + 7) / 8} bytes. The leftmost pixel has the highest bits, and those after the last are
   * ones.
   *
   * @param background the colour, as 0xRRGGBB, that shows through transparent pixels
   */
  public void pack(int[] argb, int background, byte[] out, int offset) {
    startRow(argb, background, out, offset);
    Arrays.fill(lastError, 0);
    for (int x = direction > 0 ? 0 : width - 1; x >= 0 && x < width; x += direction) {
      int index = choose(x);
      spreadError(x, palette.colour(index));
      put(index, x, out, offset);
    }
    // Scanning to and fro keeps the dots from forming diagonal streaks.
    direction = -direction;
  }

  /** Converts a row as {@link #pack} does, but gives each pixel its nearest colour. */
  public void packNearest(int[] argb, int background, byte[] out, int offset) {
    startRow(argb, background, out, offset);
    for (int x = 0; x < width; x++) {
      put(palette.nearest(colourAt(x)), x, out, offset);
    }
  }

  private void startRow(int[] argb, int background, byte[] out, int offset) {
    PixelFormat.RGB888.pack(argb, width, background, rgb, 0);
    Arrays.fill(out, offset, offset + (width * bits + 7) / 8, (byte) 0xFF);
  }

  /** Returns a pixel's index, and leaves the colour that it stands for in {@link #wanted}. */
  private int choose(int x) {
    int colour = colourAt(x);
    boolean exact = false;
    for (int i = 0; i < palette.size(); i++) {
      exact |= palette.colour(i) == colour;
    }
    for (int c = 0; c < CHANNELS; c++) {
      int owed = exact ? 0 : (errors[c][x + 1] + 7 * lastError[c] + 8) >> 4;
      wanted[c] = Fixed.clamp(channel(colour, c) + owed, -OVERSHOOT, 255 + OVERSHOOT);
    }
    return palette.nearest(wanted[0], wanted[1], wanted[2]);
  }

  /** An error is within 383 of zero, and a pixel is owed nine sixteenths of such errors. */
  private void spreadError(int x, int shown) {
    for (int c = 0; c < CHANNELS; c++) {
      int error = wanted[c] - channel(shown, c);
      short[] below = errors[c];
      below[x + 1 - direction] = (short) (below[x + 1 - direction] + 3 * error);
      below[x + 1] = (short) (5 * error + lastError[c]);
      lastError[c] = error;
    }
  }

  private void put(int index, int x, byte[] out, int offset) {
    int bit = x * bits;
    int zeros = ~index & ((1 << bits) - 1);
    out[offset + (bit >> 3)] ^= (byte) (zeros << (8 - bits - (bit & 7)));
  }

  private int colourAt(int x) {
    int at = CHANNELS * x;
    return (rgb[at] & 0xFF) << 16 | (rgb[at + 1] & 0xFF) << 8 | (rgb[at + 2] & 0xFF);
  }

  private static int channel(int colour, int channel) {
    return colour >> (16 - 8 * channel) & 0xFF;
  }
}
