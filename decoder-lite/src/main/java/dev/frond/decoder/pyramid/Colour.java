package dev.frond.decoder.pyramid;

import dev.frond.fixed.Fixed;

/** Turns a level's rows from full-range BT.601 YCbCr into ARGB. */
public final class Colour {
  /** The factors are Q12. */
  public static final int FACTOR_BITS = 12;

  public static final int RED_PER_CR = 5743;
  public static final int GREEN_PER_CB = -1410;
  public static final int GREEN_PER_CR = -2925;
  public static final int BLUE_PER_CB = 7258;

  /** The grey level that a luma of zero stands for. */
  public static final int MID_GREY = 128;

  private static final int SHIFT = FACTOR_BITS + Rows.SAMPLE_BITS;
  private static final int OFFSET = (2 * MID_GREY + 1) << (SHIFT - 1);

  private Colour() {}

  /** Produces row y of a level, and writes its pixels. Clear pixels are 0. */
  public static void toArgb(Rows level, int y, int[] argb) {
    level.require(y + 1);
    short[][] planes = level.planes;
    if (planes.length == 1) {
      fromGrey(planes[0], level.at(y), argb, level.width);
    } else {
      fromColour(planes[0], planes[1], planes[2], level.at(y), argb, level.width);
    }
    if (level.hasAlpha) {
      for (int x = 0, at = level.alphaAt(y); x < level.width; x++) {
        int alpha = level.alpha[at + x];
        argb[x] = alpha == Alpha.CLEAR ? 0 : (argb[x] & 0xFFFFFF) | (alpha << 24);
      }
    }
  }

  private static void fromGrey(short[] luma, int start, int[] argb, int width) {
    for (int x = 0; x < width; x++) {
      argb[x] = 0xFF000000 | (toByte((luma[start + x] << FACTOR_BITS) + OFFSET) * 0x010101);
    }
  }

  private static void fromColour(
      short[] luma, short[] blue, short[] red, int start, int[] argb, int width) {
    for (int x = 0; x < width; x++) {
      int grey = (luma[start + x] << FACTOR_BITS) + OFFSET;
      int cb = blue[start + x];
      int cr = red[start + x];
      argb[x] =
          0xFF000000
              | (toByte(grey + RED_PER_CR * cr) << 16)
              | (toByte(grey + GREEN_PER_CB * cb + GREEN_PER_CR * cr) << 8)
              | toByte(grey + BLUE_PER_CB * cb);
    }
  }

  private static int toByte(int q18) {
    return Fixed.clamp(q18 >> SHIFT, 0, 255);
  }
}
