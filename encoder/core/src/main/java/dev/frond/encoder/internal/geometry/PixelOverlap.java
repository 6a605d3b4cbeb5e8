package dev.frond.encoder.internal.geometry;

import java.util.Arrays;

/**
 * How a square's image is shared among the pixels that it overlaps (Neuhauser 1992, equation 4.50).
 *
 * <p>The square is cut up rather than its image. That gives the same ratios of areas, and still
 * gives some where a map flattens the square to a line.
 */
public final class PixelOverlap {
  /** An image that reaches this little into a pixel, or has this little there, only touches it. */
  public static final double TOUCH = 1e-8;

  /** The corners u, v of the unit square. */
  private static final double[] SQUARE = {0, 0, 1, 0, 1, 1, 0, 1};

  /** Takes the part of a square that lands on one pixel. */
  public interface Shares {
    void take(int column, int row, double share);
  }

  private PixelOverlap() {}

  /** Visits each pixel under the unit square's image, with shares that add up to 1. */
  public static void forEach(Transform map, Shares shares) {
    int left = first(map.a(), map.b(), map.e());
    int right = Math.max(left, last(map.a(), map.b(), map.e()));
    int top = first(map.c(), map.d(), map.f());
    int bottom = Math.max(top, last(map.c(), map.d(), map.f()));
    for (int x = left; x <= right; x++) {
      double[] column = strip(SQUARE, map.a(), map.b(), map.e() - x, x > left, x < right);
      for (int y = top; y <= bottom; y++) {
        double share = area(strip(column, map.c(), map.d(), map.f() - y, y > top, y < bottom));
        if (share > TOUCH) {
          shares.take(x, y, share);
        }
      }
    }
  }

  private static int first(double perU, double perV, double offset) {
    return (int) Math.floor(offset + Math.min(0, perU) + Math.min(0, perV) + TOUCH);
  }

  private static int last(double perU, double perV, double offset) {
    return (int) Math.floor(offset + Math.max(0, perU) + Math.max(0, perV) - TOUCH);
  }

  /** Cuts off the parts of a polygon where a linear function is below 0, above 1, or both. */
  private static double[] strip(
      double[] polygon, double perU, double perV, double offset, boolean below, boolean above) {
    double[] rest = below ? cut(polygon, perU, perV, offset) : polygon;
    return above ? cut(rest, -perU, -perV, 1 - offset) : rest;
  }

  /** Returns the part of a convex polygon where a linear function is not negative. */
  private static double[] cut(double[] polygon, double perU, double perV, double offset) {
    double[] kept = new double[2 * polygon.length];
    int length = 0;
    for (int i = 0; i < polygon.length; i += 2) {
      int next = (i + 2) % polygon.length;
      double here = perU * polygon[i] + perV * polygon[i + 1] + offset;
      double there = perU * polygon[next] + perV * polygon[next + 1] + offset;
      if (here >= 0) {
        kept[length++] = polygon[i];
        kept[length++] = polygon[i + 1];
      }
      if ((here >= 0) != (there >= 0)) {
        double along = here / (here - there);
        kept[length++] = polygon[i] + along * (polygon[next] - polygon[i]);
        kept[length++] = polygon[i + 1] + along * (polygon[next + 1] - polygon[i + 1]);
      }
    }
    return Arrays.copyOf(kept, length);
  }

  private static double area(double[] polygon) {
    double twice = 0;
    for (int i = 0; i < polygon.length; i += 2) {
      int next = (i + 2) % polygon.length;
      twice += polygon[i] * polygon[next + 1] - polygon[next] * polygon[i + 1];
    }
    return twice / 2;
  }
}
