package dev.frond.encoder.pyramid;

/**
 * Replaces the colour under clear pixels with a smooth continuation of the visible colour. That is
 * cheap to code, and leaves nothing that could bleed in.
 */
final class HiddenColour {
  private HiddenColour() {}

  /** Fills the samples of a plane whose alpha is zero. */
  static void fill(float[][] plane, byte[][] alpha) {
    int width = plane[0].length;
    int height = plane.length;
    if (width == 1 && height == 1) {
      plane[0][0] = alpha[0][0] == 0 ? 0 : plane[0][0];
      return;
    }
    float[][] means = new float[(height + 1) / 2][(width + 1) / 2];
    byte[][] counts = new byte[means.length][means[0].length];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (alpha[y][x] != 0) {
          means[y / 2][x / 2] += (plane[y][x] - means[y / 2][x / 2]) / ++counts[y / 2][x / 2];
        }
      }
    }
    fill(means, counts);
    for (int y = 0; y < height; y++) {
      float[] near = means[y / 2];
      float[] far = means[beside(y, means.length)];
      for (int x = 0; x < width; x++) {
        if (alpha[y][x] == 0) {
          int side = beside(x, near.length);
          plane[y][x] = (9 * near[x / 2] + 3 * (near[side] + far[x / 2]) + far[side]) / 16;
        }
      }
    }
  }

  /** Returns the second nearest of the halved samples. */
  private static int beside(int index, int halvedLength) {
    return Math.max(0, Math.min(halvedLength - 1, index / 2 + (index % 2 == 0 ? -1 : 1)));
  }
}
