package dev.frond.decoder.internal.pyramid;

import dev.frond.fixed.Fixed;

/**
 * Alpha has a pyramid of its own, without wavelets, because they ring. A sample is clear or opaque
 * only if all nine that it covers in the finer level are, so only samples near an edge are coded.
 */
public final class Alpha {
  public static final int CLEAR = 0;
  public static final int OPAQUE = 255;

  /** By whether three neighbours are clear, partial or opaque, and by the prediction's quarter. */
  static final int CONTEXTS = 3 * 3 * 3 * 4;

  /** The classes of how far the neighbours lay from their interpolation; in format 3, terrains. */
  static final int ROUGHNESSES = 4;

  private Alpha() {}

  /** Returns the sample, neither clear nor opaque, that lies so many steps from a prediction. */
  public static int partial(int prediction, int residual, int step) {
    return Fixed.clamp(prediction + residual * step, CLEAR + 1, OPAQUE - 1);
  }

  /** Returns the first of the two models of whether a sample is clear, partial or opaque. */
  public static int classContext(int context) {
    return Contexts.ALPHA_CLASS + 2 * (context / ROUGHNESSES);
  }

  /** Returns the first model of a partial sample's residual. */
  public static int residualContext(int context) {
    return Contexts.ALPHA_RESIDUAL + Contexts.NUMBER * (context % ROUGHNESSES);
  }

  /** Returns the step in whole units of alpha, where an {@link AlphaPredictor} does not set it. */
  private static int step(PyramidHeader header) {
    return header.version > 2 ? 1 : Fixed.clamp(Steps.size(header.stepCode) >> 10, 1, 32);
  }

  static void decodeBase(Rows base, int y, SymbolChannel channel) {
    base.meter.add(base.width);
    int start = base.alphaAt(y);
    int left = y == 0 ? OPAQUE : base.alpha[base.alphaAt(y - 1)] & 0xFF;
    for (int x = 0; x < base.width; x++) {
      left = channel.alpha(x, y, left, step(base.header), ROUGHNESSES - 1);
      base.alpha[start + x] = (byte) left;
    }
  }

  static void decodeRow(Rows parent, Rows level, int number, int y, SymbolChannel channel) {
    level.meter.add((long) Level.ALPHA_STEPS * level.width);
    byte[] alpha = level.alpha;
    int start = level.alphaAt(y);
    for (int x = 0; x < level.width; x++) {
      alpha[start + x] = (byte) interpolate(parent, x, y);
    }
    if (!channel.refinesAlpha(level, y)) {
      return;
    }
    if (level.header.version > 2) {
      refineByPredictor(parent, level, number, y, channel);
    } else {
      refineByErrors(parent, level, y, channel);
    }
  }

  /** Format 3. */
  private static void refineByPredictor(
      Rows parent, Rows level, int number, int y, SymbolChannel channel) {
    AlphaPredictor predictor = level.scratch.alphaPredictor;
    int start = level.alphaAt(y);
    for (int x = 0; x < level.width; x++) {
      int value = settled(parent, x, y);
      if (value < 0) {
        value = predictor.decode(parent, level, number, x, y, channel);
      }
      level.alpha[start + x] = (byte) value;
    }
  }

  /** Formats 1 and 2: a sample lies about as far from its interpolation as its neighbours did. */
  private static void refineByErrors(Rows parent, Rows level, int y, SymbolChannel channel) {
    byte[] alpha = level.alpha;
    int start = level.alphaAt(y);
    int step = step(level.header);
    int aboveStart = level.alphaAt(y - 1);
    int leftError = 0;
    for (int x = 0; x < level.width; x++) {
      int smooth = alpha[start + x] & 0xFF;
      int value = settled(parent, x, y);
      if (value < 0) {
        int left = alpha[start + Math.max(0, x - 1)] & 0xFF;
        int above = alpha[aboveStart + x] & 0xFF;
        int ahead = alpha[aboveStart + Math.min(x + 1, level.width - 1)] & 0xFF;
        int aboveError = y == 0 ? 0 : above - interpolate(parent, x, y - 1);
        int prediction = Fixed.clamp(smooth + ((leftError + aboveError + 1) >> 1), CLEAR, OPAQUE);
        int classes = 9 * classOf(left) + 3 * classOf(above) + classOf(ahead);
        int roughness = Fixed.bitLength((Math.abs(leftError) + Math.abs(aboveError)) / step);
        int context = (4 * classes + (smooth >> 6)) * ROUGHNESSES;
        value =
            channel.alpha(x, y, prediction, step, context + Math.min(roughness, ROUGHNESSES - 1));
      }
      leftError = value - smooth;
      alpha[start + x] = (byte) value;
    }
  }

  private static int classOf(int alpha) {
    return alpha == CLEAR ? 0 : alpha == OPAQUE ? 2 : 1;
  }

  private static int interpolate(Rows parent, int x, int y) {
    int sum = 2;
    for (int corner = 0; corner < 4; corner++) {
      sum += covering(parent, x, y, corner);
    }
    return sum >> 2;
  }

  /** Returns a sample if the coarser level says that it is clear or opaque, and otherwise -1. */
  private static int settled(Rows parent, int x, int y) {
    for (int corner = 0; corner < 4; corner++) {
      int alpha = covering(parent, x, y, corner);
      if (alpha == CLEAR || alpha == OPAQUE) {
        return alpha;
      }
    }
    return -1;
  }

  /** Returns one of the up to four samples of the coarser level that cover a sample. */
  private static int covering(Rows parent, int x, int y, int corner) {
    int column = Math.min((x + (corner & 1)) >> 1, parent.width - 1);
    return parent.alpha[parent.alphaAt((y + (corner >> 1)) >> 1) + column] & 0xFF;
  }
}
