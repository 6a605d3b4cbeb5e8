package dev.frond.encoder.internal.graphic;

import static dev.frond.encoder.internal.Pixels.shown;

import dev.frond.encoder.Picture;

/**
 * Finds the colours that fill areas, which a lossy encoding keeps exact. The bands of a gradient or
 * a shadow are flat too, but mostly border on colours next to their own, and may move.
 */
final class Grounds {
  private static final int TABLE_BITS = 16;

  /** A ground has so many flat pixels; with this share of the picture, any colour is one. */
  private static final int LEAST_PIXELS = 64;

  private static final double LARGE_SHARE = 0.03;
  private static final int GENTLE_STEP = 6;

  /** By a hash of the colour. Colours that share a place are judged together, at some bytes. */
  private final boolean[] grounds = new boolean[1 << TABLE_BITS];

  Grounds(Picture picture) {
    int[] flat = new int[grounds.length];
    // How many more of a colour's borders are steep than gentle.
    int[] steepness = new int[grounds.length];
    int[] argb = picture.argb();
    for (int i = picture.width(); i < argb.length; i++) {
      int pixel = shown(argb[i]);
      int left = shown(argb[i - 1]);
      int upper = shown(argb[i - picture.width()]);
      if (pixel == left && pixel == upper) {
        flat[place(pixel)]++;
      } else {
        int other = pixel == left ? upper : left;
        int vote = isGentle(pixel, other) ? -1 : 1;
        steepness[place(pixel)] += vote;
        steepness[place(other)] += vote;
      }
    }
    for (int i = 0; i < grounds.length; i++) {
      grounds[i] =
          flat[i] > LARGE_SHARE * argb.length || (flat[i] >= LEAST_PIXELS && steepness[i] >= 0);
    }
  }

  boolean has(int colour) {
    return grounds[place(colour)];
  }

  private static boolean isGentle(int one, int other) {
    for (int at = 0; at < 32; at += 8) {
      if (Math.abs((one >>> at & 0xFF) - (other >>> at & 0xFF)) > GENTLE_STEP) {
        return false;
      }
    }
    return true;
  }

  private static int place(int colour) {
    return ((colour ^ (colour >>> 15)) * 0x9E3779B1) >>> (32 - TABLE_BITS);
  }
}
