package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Alpha;

/** Picks and writes the samples of one level of alpha. */
final class AlphaChooser {
  private static final float BITS_PER_SQUARED_STEP = 4;

  /** How much more an error counts in each coarser level. */
  private static final float PER_LEVEL = 1.5f;

  /** Added to a step at full size, or a step of 1 would chase the rounding noise of a shadow. */
  private static final float USUAL_SLACK = 0.5f;

  private final SegmentWriter writer;
  private final int level;
  private final boolean weighs;
  private final float bitsPerError;
  private final float slack;

  AlphaChooser(SegmentWriter writer, int level, OperatingPoint point) {
    this.writer = writer;
    this.level = level;
    weighs = point.tools().version() > 2;
    bitsPerError = BITS_PER_SQUARED_STEP * (float) StrictMath.pow(PER_LEVEL, level);
    slack = level == 0 ? USUAL_SLACK * (float) Math.sqrt(point.coarseness()) : 0;
  }

  /** Writes a sample that should be {@code exact}, and returns what the decoder will make of it. */
  int write(int exact, int prediction, int step, int context) {
    int classes = Alpha.classContext(context);
    int first = Alpha.residualContext(context);
    float steps = (float) (exact - prediction) / step;
    int residual = (int) (steps + Math.copySign(0.35f, steps));
    int extreme = exact < 128 ? Alpha.CLEAR : Alpha.OPAQUE;
    boolean whole = exact == extreme;
    if (weighs && !whole) {
      float perError = bitsPerError / ((step + slack) * (step + slack));
      float least = Float.MAX_VALUE;
      for (int candidate : new int[] {0, (int) steps, (int) steps + (int) Math.signum(steps)}) {
        int error = Alpha.partial(prediction, candidate, step) - exact;
        float cost = writer.signedNumberCost(first, candidate) + perError * error * error;
        if (cost < least) {
          least = cost;
          residual = candidate;
        }
      }
      float bits = writer.cost(classes, 1) + writer.cost(classes + 1, extreme & 1);
      whole =
          level == 0
              && bits + perError * (extreme - exact) * (extreme - exact)
                  < least + writer.cost(classes, 0);
    }
    if (writer.flag(classes, whole)) {
      writer.flag(classes + 1, extreme == Alpha.OPAQUE);
      return extreme;
    }
    writer.signedNumber(first, residual);
    return Alpha.partial(prediction, residual, step);
  }
}
