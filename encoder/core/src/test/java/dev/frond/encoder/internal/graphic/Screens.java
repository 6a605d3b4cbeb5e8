package dev.frond.encoder.internal.graphic;

import dev.frond.encoder.Picture;
import java.util.Arrays;
import java.util.Random;

/** Made-up graphics, which need no fonts. */
public final class Screens {
  public static final int PAPER = 0xFFFAF8F2;
  public static final int BUTTON = 0xFF2060D0;
  private static final int INK = 0xFF802010;
  private static final int GLYPH = 12;

  private Screens() {}

  /** Lines of smoothed glyphs on paper, above a flat button and a gradient. */
  public static Picture page(int width, int height) {
    int[] argb = new int[width * height];
    Random random = new Random(1);
    int[] text = random.ints(width * height / GLYPH, 0, 9).toArray();
    Arrays.setAll(
        argb,
        i -> {
          int x = i % width;
          int y = i / width;
          if (y >= height * 3 / 4) {
            return x < width / 2
                ? BUTTON
                : mix(0xFF109060, 0xFFF0E020, (x + y / 2.0) / (width + height));
          }
          int glyph = text[y / GLYPH * (width / GLYPH + 1) + x / GLYPH];
          return y / GLYPH % 2 == 0 ? PAPER : mix(PAPER, INK, cover(glyph, x % GLYPH, y % GLYPH));
        });
    return Picture.ofArgb(width, height, argb);
  }

  /** The page in black and white. */
  public static Picture bilevel(int width, int height) {
    int[] argb = page(width, height).argb();
    Arrays.setAll(argb, i -> (argb[i] >> 8 & 0xFF) > 0x90 ? -1 : 0xFF000000);
    return Picture.ofArgb(width, height, argb);
  }

  /** A shaded disc with a smoothed rim on a clear ground, whose hidden colour is noise. */
  public static Picture sticker(int side) {
    int[] argb = new int[side * side];
    Random random = new Random(2);
    for (int i = 0; i < argb.length; i++) {
      double depth = side * 0.4 - Math.hypot(i % side - side / 2.0, i / side - side / 2.0);
      int alpha = (int) (255 * Math.max(0, Math.min(1, depth / 2)));
      int colour = alpha == 0 ? random.nextInt() : mix(0xFFFFC020, INK, (double) i / argb.length);
      argb[i] = alpha << 24 | (colour & 0xFFFFFF);
    }
    return Picture.ofArgb(side, side, argb);
  }

  /** Returns the pixels as a lossless file gives them back. */
  public static int[] visible(Picture picture) {
    return Arrays.stream(picture.argb()).map(pixel -> pixel >>> 24 == 0 ? 0 : pixel).toArray();
  }

  /** A glyph is a ring and a slanted stroke. */
  private static double cover(int glyph, int x, int y) {
    double ring = Math.abs(Math.hypot(x - 5.3, y - 5.6) - 1.5 - glyph % 3);
    double stroke = Math.abs(x - 5 - (y - 6) * (glyph / 3 - 1) * 0.37);
    return Math.max(0, Math.min(1, 1.2 - Math.min(ring, stroke)));
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0xFF000000;
    for (int at = 0; at < 24; at += 8) {
      int start = from >> at & 0xFF;
      mixed |= (start + (int) (share * ((to >> at & 0xFF) - start))) << at;
    }
    return mixed;
  }
}
