package dev.frond.encoder.internal.pyramid;

import static dev.frond.decoder.internal.pyramid.ShiftMaps.LEFT;
import static dev.frond.decoder.internal.pyramid.ShiftMaps.TOP;
import static dev.frond.decoder.internal.pyramid.ShiftMaps.UPPER_LEFT;
import static dev.frond.decoder.internal.pyramid.ShiftMaps.UPPER_RIGHT;

import dev.frond.decoder.internal.pyramid.Cells;
import dev.frond.decoder.internal.pyramid.ShiftMaps;
import dev.frond.decoder.internal.pyramid.Steps;
import dev.frond.decoder.internal.pyramid.Subband;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a row of a band still lacks after its predictions, in steps, and what leaving an error in it
 * would cost. A shift map draws on the column to the left, so a share of that error carries on.
 */
final class ResidualRow {
  /** Smaller samples, in steps, will probably get no residual. */
  private static final float LEAST_CODED = 1.2f;

  /** How fast a sample below stops caring about an error above as its own miss grows. */
  private static final float INDIFFERENCE = 1.1f;

  /** What each column lacks if the one to its left comes out exact. */
  final float[] wanted;

  /** How much of the error to its left each column lacks as well. */
  final float[] carry;

  // The bits that an error costs for its square, and for itself.
  final float[] weight;
  final float[] pull;

  ResidualRow(int width) {
    wanted = new float[width];
    carry = new float[width];
    weight = new float[width];
    pull = new float[width];
  }

  /** Returns the factor that turns a sample into steps. */
  static float perStep(int step) {
    return (float) (1 << Steps.BITS) / step;
  }

  /** Returns the scale of one of a cell's domains, which is zero without maps. */
  static float scale(@Nullable ShiftMaps maps, int cell, int domain) {
    return maps == null ? 0 : (float) maps.scale(cell, domain) / (1 << ShiftMaps.SCALE_BITS);
  }

  /** Returns a sample if it will probably be corrected, and otherwise zero. */
  static float ifCoded(float sample, float perStep) {
    return Math.abs(sample * perStep) > LEAST_CODED ? sample : 0;
  }

  /**
   * Estimates the bits and error that coding so many steps will cost: their square if they are few,
   * and their logarithm if they are many.
   */
  static float burden(float steps) {
    return 0.7f * QuickMath.log2(1 + 3 * steps * steps);
  }

  /** Returns the bits that an error in a column is worth. */
  float cost(int x, float error) {
    return error * (weight[x] * error + pull[x]);
  }

  /** Multiplies what any error in a column costs. */
  void scale(int x, float factor) {
    weight[x] *= factor;
    pull[x] *= factor;
  }

  /** Returns the cost of leaving the row as it is, or zero if no residual could pay. */
  float costUncorrected() {
    float error = 0;
    float sum = 0;
    boolean large = false;
    for (int x = 0; x < wanted.length; x++) {
      error = wanted[x] + carry[x] * error;
      sum += cost(x, error);
      large |= Math.abs(error) > 1;
    }
    return large ? sum : 0;
  }

  /** Takes a band's row in hand, and what that row should be. */
  void load(Subband band, float[] aim, float bitsPerError) {
    Arrays.fill(weight, bitsPerError);
    Arrays.fill(pull, 0);
    ShiftMaps maps = band.shifts();
    float left = 0;
    float perStep = 1;
    for (int start = 0; start < band.width; start += Cells.SIZE) {
      int cell = start / Cells.SIZE;
      float perStepBefore = perStep;
      perStep = perStep(band.step(start));
      float fromLeft = scale(maps, cell, LEFT);
      for (int x = start; x < Math.min(start + Cells.SIZE, band.width); x++) {
        float lack = aim[x] - band.detail[x];
        wanted[x] = (lack - fromLeft * left) * perStep;
        carry[x] = fromLeft;
        left = lack;
      }
      carry[start] *= perStep / perStepBefore;
      if (maps != null) {
        takeFromAbove(maps, cell, perStep);
      }
    }
  }

  /** Adds what the maps will make of each error in the row below, to the second order. */
  void lookAhead(Subband band, ShiftMaps maps, float[] aim, float[] below, float bitsPerError) {
    for (int start = 0; start < band.width; start += Cells.SIZE) {
      int cell = start / Cells.SIZE;
      float perStep = perStep(band.step(start));
      float left = scale(maps, cell, LEFT);
      float upperLeft = scale(maps, cell, UPPER_LEFT);
      float top = scale(maps, cell, TOP);
      float upperRight = scale(maps, cell, UPPER_RIGHT);
      for (int x = Math.max(1, start); x < Math.min(start + Cells.SIZE, band.width - 1); x++) {
        float fromAbove = upperLeft * aim[x - 1] + top * aim[x] + upperRight * aim[x + 1];
        float miss = (below[x] - left * ifCoded(below[x - 1], perStep) - fromAbove) * perStep;
        // Under a map across levels, what the row below will lack is not known here.
        float care = band.detail[x] == 0 ? bitsPerError / (1 + INDIFFERENCE * miss * miss) : 0;
        passOn(x - 1, upperLeft, miss, care);
        passOn(x, top, miss, care);
        passOn(x + 1, upperRight, miss, care);
      }
    }
  }

  private void passOn(int x, float scale, float miss, float care) {
    weight[x] += care * scale * scale;
    pull[x] += 2 * care * scale * miss;
  }

  private void takeFromAbove(ShiftMaps maps, int cell, float perStep) {
    float upperLeft = scale(maps, cell, UPPER_LEFT) * perStep;
    float top = scale(maps, cell, TOP) * perStep;
    float upperRight = scale(maps, cell, UPPER_RIGHT) * perStep;

    for (int x = Cells.SIZE * cell; x < Math.min(Cells.SIZE * (cell + 1), wanted.length); x++) {
      wanted[x] -=
          upperLeft * maps.above(x - 1) + top * maps.above(x) + upperRight * maps.above(x + 1);
    }
  }
}
