package dev.frond.encoder.internal.graphic;

import static dev.frond.encoder.internal.Pixels.shown;

import dev.frond.encoder.Picture;

/**
 * How much error each pixel hides: about 1 among strong contrasts, less where it is calm, and none
 * on a {@linkplain Grounds ground}.
 */
final class Masking {
  private static final int BLOCK_BITS = 2;

  // Masking grows as this power of the deviation of luma, from a floor that calm areas keep.
  private static final double POWER = 0.4;
  private static final double CALM_DEVIATION = 3;
  private static final double STRONG_DEVIATION = 40;

  /** What is left of it where a pixel equals two of its four neighbours. */
  private static final float WHEN_FLAT = 0.5f;

  private final Picture picture;
  private final Grounds grounds;
  private final int columns;
  private final int rows;
  private final float[] blocks;

  Masking(Picture picture) {
    this.picture = picture;
    grounds = new Grounds(picture);
    columns = ((picture.width() - 1) >> BLOCK_BITS) + 1;
    rows = ((picture.height() - 1) >> BLOCK_BITS) + 1;
    int[] counts = new int[columns * rows];
    int[] sums = new int[counts.length];
    int[] squares = new int[counts.length];
    int[] argb = picture.argb();
    for (int y = 0, i = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++, i++) {
        int block = (y >> BLOCK_BITS) * columns + (x >> BLOCK_BITS);
        int luma = lumaOverGrey(argb[i]);
        counts[block]++;
        sums[block] += luma;
        squares[block] += luma * luma;
      }
    }
    float[] byDeviation = new float[4 * 128 + 1];
    for (int i = 0; i < byDeviation.length; i++) {
      double contrast = (CALM_DEVIATION + i / 4.0) / (CALM_DEVIATION + STRONG_DEVIATION);
      byDeviation[i] = (float) StrictMath.pow(contrast, POWER);
    }
    blocks = new float[counts.length];
    for (int block = 0; block < blocks.length; block++) {
      double count = around(counts, block);
      double mean = around(sums, block) / count;
      double variance = Math.max(0, around(squares, block) / count - mean * mean);
      blocks[block] = byDeviation[(int) (4 * Math.sqrt(variance))];
    }
  }

  /** Writes a row's masking, with {@code ofGround} for the pixels of a ground. */
  void row(int y, float ofGround, float[] masking) {
    int[] argb = picture.argb();
    int width = picture.width();
    int up = y > 0 ? -width : 0;
    int down = y < picture.height() - 1 ? width : 0;
    int firstBlock = (y >> BLOCK_BITS) * columns;
    for (int x = 0, i = y * width; x < width; x++, i++) {
      int pixel = shown(argb[i]);
      int equal =
          equal(pixel, argb[x > 0 ? i - 1 : i])
              + equal(pixel, argb[x < width - 1 ? i + 1 : i])
              + equal(pixel, argb[i + up])
              + equal(pixel, argb[i + down]);
      float block = blocks[firstBlock + (x >> BLOCK_BITS)];
      masking[x] = equal < 2 ? block : grounds.has(pixel) ? ofGround : WHEN_FLAT * block;
    }
  }

  /** Sums a block's value, twice, and those of the eight around it. */
  private int around(int[] values, int block) {
    int x = block % columns;
    int y = block / columns;
    int sum = values[block];
    for (int v = Math.max(0, y - 1); v <= Math.min(rows - 1, y + 1); v++) {
      for (int u = Math.max(0, x - 1); u <= Math.min(columns - 1, x + 1); u++) {
        sum += values[v * columns + u];
      }
    }
    return sum;
  }

  private static int equal(int pixel, int other) {
    return pixel == shown(other) ? 1 : 0;
  }

  private static int lumaOverGrey(int argb) {
    int luma = (2 * (argb >> 16 & 0xFF) + 5 * (argb >> 8 & 0xFF) + (argb & 0xFF)) >> 3;
    return 128 + (((luma - 128) * (argb >>> 24)) >> 8);
  }
}
