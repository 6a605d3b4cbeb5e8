package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Cells;
import dev.frond.decoder.internal.pyramid.Rows;
import dev.frond.decoder.internal.pyramid.Subband;
import dev.frond.encoder.internal.metric.FloatPlanes;
import dev.frond.encoder.internal.metric.Ssimulacra2;

/**
 * Weighs errors as the eye does: one counts for less the more contrast lies around it, at its own
 * scale and at the next coarser one. Weights are kept as base-2 logarithms.
 */
final class PerceptualWeights implements ErrorWeights {
  /**
   * What one level's errors weigh in luma or in chroma.
   *
   * @param bias the weight where contrast is typical
   * @param own the power of the sensitivity at the level's own scale
   * @param coarser the power of that at the next coarser scale
   * @param mask the power of what the decoder multiplies the step by; at 2 the two would cancel
   * @param boost the share by which luma's detail is overstated
   */
  record Law(float bias, float own, float coarser, float mask, float boost) {}

  /** The laws by level from the finest; the last one serves all coarser levels. */
  record Laws(Law[] luma, Law[] chroma) {
    Law of(int level, int plane) {
      Law[] laws = plane == 0 ? luma : chroma;
      return laws[Math.min(level, laws.length - 1)];
    }
  }

  /** Fitted to SSIMULACRA 2 on the training pictures, together with the version's steps. */
  static final Laws FOR_FORMAT_2 =
      new Laws(
          new Law[] {
            new Law(0.38f, 0.3f, 0.1f, 0.77f, 0.017f),
            new Law(0.14f, 0.26f, 0.18f, 0.78f, 0.022f),
            new Law(0.04f, 0.44f, 0.04f, 0.56f, 0f),
            new Law(-0.22f, 0.33f, 0.1f, 0.56f, 0f)
          },
          new Law[] {
            new Law(-0.4f, 0.08f, 0f, 0.8f, 0f),
            new Law(-0.4f, 0.08f, 0f, 0.8f, 0f),
            new Law(-0.4f, 0.08f, 0f, 0.8f, 0f),
            new Law(-0.6f, 0.08f, 0f, 0.8f, 0f)
          });

  /** Format 1 has one step for all levels, so the biases make up for some of the tilt. */
  static final Laws FOR_FORMAT_1 =
      new Laws(
          new Law[] {
            new Law(-1.4f, 0.3f, 0.1f, 0.5f, 0.017f),
            new Law(-0.65f, 0.26f, 0.18f, 0.5f, 0.022f),
            new Law(0.05f, 0.44f, 0.04f, 0.35f, 0f),
            new Law(0.7f, 0.33f, 0.1f, 0.35f, 0f)
          },
          new Law[] {
            new Law(-2.5f, 0.08f, 0f, 0.5f, 0f),
            new Law(-1.65f, 0.08f, 0f, 0.5f, 0f),
            new Law(-1.05f, 0.08f, 0f, 0.5f, 0f),
            new Law(-0.5f, 0.08f, 0f, 0.5f, 0f)
          });

  /** Twice a variance hides as much as this does on its own, in squared grey levels. */
  private static final float FLOOR = 120;

  /** Twice the variance that is typical at full size; each halving adds half as much again. */
  private static final float TYPICAL = 200;

  /** The power of its share of the blame by which a place's weight rises in one round. */
  private static final float FEEDBACK = 0.25f;

  /** Added to that share, as a place without blame has little to give up. */
  private static final float LEAST_BLAME = 0.3f;

  private final Laws laws;

  /** By level, row and column of its subbands: what {@link #corrected} added to luma's weights. */
  private final float[][][] corrections;

  /** By level, row and column of its subbands: the log of how little the contrast there hides. */
  private final float[][][] sensitivities;

  PerceptualWeights(float[][] luma, int levels, Laws laws) {
    this(luma, 0, levels, laws);
  }

  /** Takes the luma of the finest level that is to be weighed. */
  PerceptualWeights(float[][] luma, int first, int levels, Laws laws) {
    this.laws = laws;
    corrections = new float[0][][];
    sensitivities = new float[levels + 1][][];
    float[][] scaled = luma;
    for (int level = first; level <= levels; level++) {
      float[][] halved = FloatPlanes.halve(scaled, false);
      float typical = FLOOR + TYPICAL * (1 + level / 2f);
      sensitivities[level] = sensitivity(FloatPlanes.variances(scaled, halved), typical);
      scaled = halved;
    }
  }

  private PerceptualWeights(PerceptualWeights other, float[][][] corrections) {
    laws = other.laws;
    sensitivities = other.sensitivities;
    this.corrections = corrections;
  }

  /** Returns weights that are higher where a copy lost most; see {@link Ssimulacra2#blame}. */
  PerceptualWeights corrected(float[][][] blame) {
    float[][][] sums = new float[Math.min(blame.length, sensitivities.length) - 1][][];
    for (int level = 0; level < sums.length; level++) {
      sums[level] = FloatPlanes.halve(blame[level], false);
      double mean = FloatPlanes.mean(sums[level]) + Float.MIN_NORMAL;
      for (int y = 0; y < sums[level].length; y++) {
        float[] row = sums[level][y];
        for (int x = 0; x < row.length; x++) {
          float excess = QuickMath.log2((float) (row[x] / mean + LEAST_BLAME) / (1 + LEAST_BLAME));
          row[x] = correction(level, x, y) + FEEDBACK * Math.min(2, excess);
        }
      }
    }
    return new PerceptualWeights(this, sums);
  }

  @Override
  public void scale(int level, Subband band, int left, int y, ResidualRow row) {
    Law law = laws.of(level, band.plane);
    float[] own = sensitivities[level][y];
    float[] coarser = sensitivities[level + 1][y / 2];
    for (int start = 0; start < band.width; start += Cells.SIZE) {
      float bias = law.bias + law.mask * QuickMath.log2((float) band.step(start) / band.step());
      for (int x = start; x < Math.min(start + Cells.SIZE, band.width); x++) {
        float local = law.own * own[left + x] + law.coarser * coarser[(left + x) / 2];
        float learnt = band.plane == 0 ? correction(level, left + x, y) : 0;
        row.scale(x, QuickMath.exp2(bias + local + learnt));
      }
    }
  }

  @Override
  public float boost(int level) {
    return 1 + laws.of(level, 0).boost;
  }

  @Override
  public boolean isInRgb() {
    return false;
  }

  private float correction(int level, int x, int y) {
    return level < corrections.length ? corrections[level][y][x] : 0;
  }

  private static float[][] sensitivity(float[][] variances, float typical) {
    for (float[] row : variances) {
      for (int x = 0; x < row.length; x++) {
        row[x] = typical / (2 * row[x] / (1 << (2 * Rows.SAMPLE_BITS)) + FLOOR);
      }
    }
    // An error shows in every window that covers it, and most in the calmest.
    float[][] logs = FloatPlanes.smooth(variances);
    for (float[] row : logs) {
      for (int x = 0; x < row.length; x++) {
        row[x] = QuickMath.log2(row[x]);
      }
    }
    return logs;
  }
}
