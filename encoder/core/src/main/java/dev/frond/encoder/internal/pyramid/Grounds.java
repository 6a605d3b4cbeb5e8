package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Rows;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.metric.FloatPlanes;

/**
 * Keeps a white or black ground exact. The decoder clamps its pixels, so a ground that is coded as
 * whiter than white shows none of the ripples that spread from the subject. The excess grows
 * smoothly from the ground's edge, where it would otherwise be one more edge to code.
 */
final class Grounds {
  /** By how many grey levels the inside of a ground is out of range. */
  private static final int EXCESS = 8;

  /** The side of the squares in which a ground's pixels are counted. */
  private static final int SIDE = 4;

  private Grounds() {}

  /** Moves the grounds of a picture's luma out of range. */
  static void overstate(float[][] luma, Picture picture, boolean premultiplied) {
    float[][] shares = FloatPlanes.smooth(FloatPlanes.smooth(shares(picture, premultiplied)));
    int[] argb = picture.argb();
    int i = 0;
    for (int y = 0; y < luma.length; y++) {
      for (int x = 0; x < luma[y].length; x++) {
        int side = side(argb[i++], premultiplied);
        if (side != 0) {
          float depth = side * at(shares, (x + 0.5f) / SIDE - 0.5f, (y + 0.5f) / SIDE - 0.5f);
          luma[y][x] += side * Math.max(0, depth) * (EXCESS << Rows.SAMPLE_BITS);
        }
      }
    }
  }

  /** Returns the share of each square that is white, less the share that is black. */
  private static float[][] shares(Picture picture, boolean premultiplied) {
    int width = picture.width();
    int height = picture.height();
    float[][] shares = new float[(height + SIDE - 1) / SIDE][(width + SIDE - 1) / SIDE];
    for (int y = 0; y < SIDE * shares.length; y++) {
      for (int x = 0; x < SIDE * shares[0].length; x++) {
        int pixel = picture.argb()[Math.min(y, height - 1) * width + Math.min(x, width - 1)];
        shares[y / SIDE][x / SIDE] += (float) side(pixel, premultiplied) / (SIDE * SIDE);
      }
    }
    return shares;
  }

  /** Returns 1 for a pixel that is coded as white, -1 for black, and otherwise 0. */
  private static int side(int argb, boolean premultiplied) {
    if (argb >>> 24 == 0) {
      return premultiplied ? -1 : 0;
    }
    return argb == -1 ? 1 : (argb & 0xFFFFFF) == 0 ? -1 : 0;
  }

  /** Interpolates bilinearly. */
  private static float at(float[][] plane, float x, float y) {
    int left = (int) x;
    int top = (int) y;
    int right = Math.min(left + 1, plane[0].length - 1);
    float[] upper = plane[top];
    float[] lower = plane[Math.min(top + 1, plane.length - 1)];
    float across = Math.max(0, x - left);
    float above = upper[left] + across * (upper[right] - upper[left]);
    float below = lower[left] + across * (lower[right] - lower[left]);
    return above + Math.max(0, y - top) * (below - above);
  }
}
