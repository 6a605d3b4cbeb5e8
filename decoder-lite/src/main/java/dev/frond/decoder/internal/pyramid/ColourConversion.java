package dev.frond.decoder.internal.pyramid;

import dev.frond.fixed.Fixed;

/** Turns a level's rows from full-range BT.601 YCbCr into ARGB. */
public final class ColourConversion {
  /** The factors are Q12. */
  public static final int FACTOR_BITS = 12;

  public static final int RED_PER_CR = 5743;
  public static final int GREEN_PER_CB = -1410;
  public static final int GREEN_PER_CR = -2925;
  public static final int BLUE_PER_CB = 7258;

  /** The grey level that a luma of zero stands for. */
  public static final int MID_GREY = 128;

  private static final int OPAQUE = 0xFF000000;
  private static final int SHIFT = FACTOR_BITS + Rows.SAMPLE_BITS;
  private static final int OFFSET = (2 * MID_GREY + 1) << (SHIFT - 1);

  private ColourConversion() {}

  /** Produces row y of a level, and writes its pixels. Clear pixels are 0. */
  public static void toArgb(Rows level, int y, int[] argb) {
    level.require(y + 1);
    Scratch scratch = level.scratch;
    int[] luma = scratch.finished(0, y);
    if (level.layout.planes == 1) {
      fromGrey(luma, argb, level.width);
    } else {
      fromYcbcr(luma, scratch.finished(1, y), scratch.finished(2, y), argb, level.width);
    }
    if (level.layout.alpha) {
      boolean premultiplied = level.header.premultiplied;
      for (int x = 0, at = level.alphaAt(y); x < level.width; x++) {
        int alpha = level.alpha[at + x] & 0xFF;
        if (alpha == Alpha.CLEAR) {
          argb[x] = 0;
        } else if (alpha != Alpha.OPAQUE) {
          argb[x] = premultiplied ? divide(argb[x], alpha) : (alpha << 24) | (argb[x] & 0xFFFFFF);
        }
      }
    }
  }

  /**
   * Returns the pixel for a premultiplied colour. Colour's coarse levels are sharper than alpha's,
   * so where it is brighter than alpha allows, alpha gives way, or thin strokes would turn dim.
   */
  private static int divide(int rgb, int coded) {
    int alpha = coded;
    for (int shift = 0; shift < 24; shift += 8) {
      alpha = Math.max(alpha, (rgb >> shift) & 0xFF);
    }
    int pixel = alpha << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      pixel |= ((((rgb >> shift) & 0xFF) * Alpha.OPAQUE + (alpha >> 1)) / alpha) << shift;
    }
    return pixel;
  }

  private static void fromGrey(int[] luma, int[] argb, int width) {
    for (int x = 0; x < width; x++) {
      argb[x] = OPAQUE | (toByte(((luma[x] << FACTOR_BITS) + OFFSET) >> SHIFT) * 0x010101);
    }
  }

  /**
   * Turns Q6 samples into pixels. Few need clamping, and a loop that clamps is too long for a JIT
   * to vectorise. So the first loop only marks those, by an alpha that is not opaque.
   */
  private static void fromYcbcr(int[] luma, int[] cb, int[] cr, int[] argb, int width) {
    for (int x = 0; x < width; x++) {
      int grey = (luma[x] << FACTOR_BITS) + OFFSET;
      int red = red(grey, cr[x]);
      int green = green(grey, cb[x], cr[x]);
      int blue = blue(grey, cb[x]);
      argb[x] = OPAQUE ^ (((red | green | blue) >> 8 << 24) | (red << 16) | (green << 8) | blue);
    }
    for (int x = 0; x < width; x++) {
      if ((argb[x] & OPAQUE) != OPAQUE) {
        argb[x] = clamped((luma[x] << FACTOR_BITS) + OFFSET, cb[x], cr[x]);
      }
    }
  }

  private static int clamped(int grey, int cb, int cr) {
    int redAndGreen = (toByte(red(grey, cr)) << 16) | (toByte(green(grey, cb, cr)) << 8);
    return OPAQUE | redAndGreen | toByte(blue(grey, cb));
  }

  private static int red(int grey, int cr) {
    return (grey + cr * RED_PER_CR) >> SHIFT;
  }

  private static int green(int grey, int cb, int cr) {
    return (grey + cb * GREEN_PER_CB + cr * GREEN_PER_CR) >> SHIFT;
  }

  private static int blue(int grey, int cb) {
    return (grey + cb * BLUE_PER_CB) >> SHIFT;
  }

  private static int toByte(int value) {
    return Fixed.clamp(value, 0, 255);
  }
}
