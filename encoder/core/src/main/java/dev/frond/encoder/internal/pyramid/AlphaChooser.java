package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Alpha;

/**
 * Picks and writes the samples of one level of alpha. Clear and opaque ones stay exact; the others
 * weigh bits against error.
 */
final class AlphaChooser {
  private static final float BITS_PER_SQUARED_STEP = 4;

  /** How much more an error counts in each coarser level. */
  private static final float PER_LEVEL = 1.5f;

  /** Added to a step at full size, or a step of 1 would chase the rounding noise of a shadow. */
  private static final float USUAL_SLACK = 0.5f;

  private final SegmentWriter writer;
  private final int level;
  private final boolean onlyRounds;
  private final float bitsPerError;
  private final float slack;

  AlphaChooser(SegmentWriter writer, int level, OperatingPoint point, boolean forTheEye) {
    this.writer = writer;
    this.level = level;
    onlyRounds = !forTheEye && point.tools().version() < 3;
    double care = StrictMath.pow(PER_LEVEL, level) * point.alphaCare(level);
    bitsPerError = BITS_PER_SQUARED_STEP * (float) care;
    slack =
        level == 0
            ? USUAL_SLACK * (float) Math.sqrt(OperatingPoint.coarseness(point.fineness()))
            : 0;
  }

  /** Writes a sample that should be {@code exact}, and returns what the decoder will make of it. */
  int write(int exact, int prediction, int step, int context) {
    int classes = Alpha.classContext(context);
    int first = Alpha.residualContext(context);
    float steps = (float) (exact - prediction) / step;
    int residual = (int) (steps + Math.copySign(0.35f, steps));
    int extreme = exact < 128 ? Alpha.CLEAR : Alpha.OPAQUE;
    boolean whole = exact == extreme;
    if (!whole && !onlyRounds) {
      float least = Float.MAX_VALUE;
      for (int candidate : new int[] {0, (int) steps, (int) steps + (int) Math.signum(steps)}) {
        float bits = writer.cost(classes, 0) + writer.signedNumberCost(first, candidate);
        float cost = bits + errorCost(Alpha.partial(prediction, candidate, step) - exact, step);
        if (cost < least) {
          least = cost;
          residual = candidate;
        }
      }
      // In a coarser level, a clear or opaque sample would settle all that it covers.
      float bits = writer.cost(classes, 1) + writer.cost(classes + 1, extreme & 1);
      whole = level == 0 && bits + errorCost(extreme - exact, step) < least;
    }
    if (writer.flag(classes, whole)) {
      writer.flag(classes + 1, extreme == Alpha.OPAQUE);
      return extreme;
    }
    writer.signedNumber(first, residual);
    return Alpha.partial(prediction, residual, step);
  }

  private float errorCost(int error, int step) {
    float steps = error / (step + slack);
    return bitsPerError * steps * steps;
  }
}
