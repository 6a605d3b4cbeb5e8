package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Rows;
import dev.frond.decoder.internal.pyramid.Subband;
import dev.frond.encoder.internal.metric.FloatPlanes;

/**
 * Weighs luma's errors in the finest levels. A part counts alike everywhere, as in PSNR; the rest
 * falls with the picture's local variance, as in SSIM. The mean is one.
 */
final class PsnrWeights implements ErrorWeights {
  private static final int LEVELS = 3;
  private static final float LOCAL_SHARE = 0.4f;

  /** SSIM's constant for contrast, in squared grey levels. */
  private static final float FLOOR = 58.5f;

  /** By level, row and column of its subbands. */
  private final float[][][] weights = new float[LEVELS][][];

  PsnrWeights(float[][] luma) {
    this(luma, 0);
  }

  /** Takes the luma of the finest level that is to be weighed. */
  PsnrWeights(float[][] luma, int first) {
    float[][] finest = FloatPlanes.variances(luma, FloatPlanes.halve(luma, false));
    double total = 0;
    for (float[] row : finest) {
      for (int x = 0; x < row.length; x++) {
        row[x] = 1 / (2 * row[x] / (1 << (2 * Rows.SAMPLE_BITS)) + FLOOR);
        total += row[x];
      }
    }
    float scale = (float) (LOCAL_SHARE * finest.length * finest[0].length / total);
    for (float[] row : finest) {
      for (int x = 0; x < row.length; x++) {
        row[x] = 1 - LOCAL_SHARE + scale * row[x];
      }
    }
    for (int level = first; level < LEVELS; level++) {
      weights[level] = level == first ? finest : FloatPlanes.halve(weights[level - 1], false);
    }
  }

  @Override
  public void scale(int level, Subband band, int left, int y, ResidualRow row) {
    for (int x = 0; level < LEVELS && band.plane == 0 && x < band.width; x++) {
      row.scale(x, weights[level][y][left + x]);
    }
  }

  @Override
  public float boost(int level) {
    return 1;
  }

  @Override
  public boolean isInRgb() {
    return true;
  }
}
