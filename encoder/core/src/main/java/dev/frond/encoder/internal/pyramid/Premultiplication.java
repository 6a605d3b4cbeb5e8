package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Alpha;
import dev.frond.decoder.internal.pyramid.Rows;
import dev.frond.encoder.Picture;

/**
 * Decides whether format 3 holds colour times alpha. A coarse level of plain colour is a mean that
 * ignores alpha, so a faint black shadow darkens the white beside it in a reduced view.
 * Premultiplied colour cures that, but has to draw every outline a second time.
 */
final class Premultiplication {
  /** The side of the squares that stand for the pixels of a reduced view. */
  private static final int SIDE = 8;

  /** In grey levels, as the RMS over the squares in which alpha varies. */
  private static final double MOST_ERROR = 4;

  private Premultiplication() {}

  /** Returns whether plain colour would look wrong in a reduced view. */
  static boolean isNeeded(Picture picture) {
    byte[][] alpha = Planes.alpha(picture);
    double squares = 0;
    int count = 0;
    for (int plane = 0; plane < (picture.hasColour() ? 3 : 1); plane++) {
      float[][] samples = Planes.visible(picture, plane);
      for (int top = 0; top < alpha.length; top += SIDE) {
        for (int left = 0; left < alpha[0].length; left += SIDE) {
          if (varies(alpha, left, top)) {
            double error = covariance(alpha, samples, left, top);
            squares += error * error;
            count += plane == 0 ? 1 : 0;
          }
        }
      }
    }
    return squares > MOST_ERROR * MOST_ERROR * count;
  }

  private static boolean varies(byte[][] alpha, int left, int top) {
    boolean varies = false;
    for (int y = top; y < Math.min(top + SIDE, alpha.length); y++) {
      for (int x = left; x < Math.min(left + SIDE, alpha[y].length); x++) {
        varies |= alpha[y][x] != alpha[top][left];
      }
    }
    return varies;
  }

  /**
   * Returns how far a square's colour times alpha is from the product of their means. Clear pixels
   * take no part, since their colour is the encoder's to choose.
   */
  private static double covariance(byte[][] alpha, float[][] samples, int left, int top) {
    double alphas = 0;
    double colours = 0;
    double products = 0;
    int count = 0;
    for (int y = top; y < Math.min(top + SIDE, alpha.length); y++) {
      for (int x = left; x < Math.min(left + SIDE, alpha[y].length); x++) {
        int cover = alpha[y][x] & 0xFF;
        if (cover != Alpha.CLEAR) {
          alphas += cover;
          colours += samples[y][x];
          products += cover * samples[y][x];
          count++;
        }
      }
    }
    return (products - alphas * colours / count)
        / (SIDE * SIDE)
        / (Alpha.OPAQUE << Rows.SAMPLE_BITS);
  }
}
