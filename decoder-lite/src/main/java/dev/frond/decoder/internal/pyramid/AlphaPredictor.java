package dev.frond.decoder.internal.pyramid;

import dev.frond.fixed.Fixed;

/**
 * Predicts a sample of alpha in format 3, from 16 samples of the coarser level and four of its own.
 * Those taps also tell its terrain. An outline is sharpened, and hides a large step; a shadow is
 * smoothed, and shows even a small one.
 */
public final class AlphaPredictor {
  public static final int TAPS = 20;
  public static final int WEIGHT_BITS = 7;

  /** For each terrain, a row of weights for each place in a square of 2x2. */
  public static final int FILTERS = 5 * 4;

  // The terrains: calm all around; a shadow beside an outline; a soft outline; a crisp one that
  // lies on a shadow; and a crisp one on a clear ground.
  private static final int CALM = 0;
  private static final int SHADE = 1;
  private static final int SOFT = 2;
  private static final int SHADED = 3;
  private static final int CRISP = 4;

  /** By terrain, the 128ths of the picture's grade that a step takes at full size. */
  private static final int[] COARSENESS = {2, 8, 32, 32, 96};

  /** So near to clear or opaque, a sample is the tail of an outline and no shadow. */
  private static final int FAINT = 4;

  // Where the taps of the level itself start, and two of them.
  private static final int OWN = 16;
  private static final int LEFT = OWN;
  private static final int TOP = OWN + 2;

  /** Written by {@code AlphaTrainer}. Each row sums to one, in Q7. */
  private static final int[][] WEIGHTS = {
    {-2, 10, 2, -4, 7, 40, 20, -1, 3, 20, 10, 0, -3, -1, -4, -3, 29, -11, 16, 0},
    {-4, 7, 3, -3, -2, 22, 30, 1, -1, 12, 21, 0, -2, -3, 3, -6, 31, -12, 39, -8},
    {-4, -2, 0, -3, 3, 19, 15, -1, 2, 24, 18, 4, -2, -1, -2, -4, 50, -9, 20, 1},
    {-3, -2, -3, -3, -1, 11, 16, -1, -2, 13, 22, 4, -2, -3, 6, -6, 52, -15, 41, 4},
    {-1, 0, 1, 0, 0, 33, 0, 0, 0, -3, 0, 1, -1, 1, 0, 0, 88, -38, 9, 38},
    {0, -1, 0, 0, -1, 10, 8, -1, 1, -2, 0, 0, 0, 0, 0, 1, 99, -48, 18, 44},
    {-1, 0, 0, 0, 0, 2, 1, 0, 1, 7, -2, 0, 0, -2, 2, 0, 104, -43, 16, 43},
    {-1, 0, 0, 1, 0, -1, 2, 0, -1, 5, 3, -1, 1, -2, 0, 1, 105, -44, 14, 46},
    {16, -20, 5, -1, -18, 182, -3, 4, -4, -27, 5, -5, 1, 12, 3, 0, 7, -25, 14, -18},
    {6, -7, -4, 5, -13, 24, 112, -12, 1, -9, -12, -6, -1, 1, 17, -5, 49, -22, 47, -43},
    {2, -32, -4, -4, 10, 237, 36, -2, -25, 41, -9, 4, 5, -3, -3, -2, 31, -64, -30, -60},
    {1, -1, -28, 5, -1, 29, 167, -11, -4, -34, 46, -16, 0, 9, -12, 4, 80, -56, 55, -105},
    {2, -17, 8, -4, -11, 194, -9, 3, -14, -11, -14, 2, 8, -3, 5, 0, 11, -21, 18, -19},
    {13, -18, -5, 6, -29, 70, 120, -26, 4, -17, -6, -4, 0, 4, -2, 4, 30, -22, 44, -38},
    {2, -16, 0, -2, 1, 55, 6, 0, -30, 106, -13, 3, 6, -28, 2, 1, 38, -28, 38, -13},
    {7, -10, -2, -4, -2, -11, 29, 1, -15, 20, 70, -19, 7, -12, -13, 2, 57, -16, 60, -21},
    {10, -31, 11, 1, -26, 265, -38, 7, -5, -55, -7, 4, 7, 13, 7, -1, -3, -19, 7, -19},
    {11, -21, -14, 17, -44, 165, 145, -43, 2, -42, -30, -2, 2, 15, 13, 1, -14, -29, 38, -42},
    {8, -57, 5, 0, -7, 245, -9, 3, -41, 93, -22, 8, 15, -33, 5, -1, 31, -48, -33, -34},
    {12, -16, -34, 10, -15, 37, 142, -20, -20, 4, 74, -23, 11, -4, -14, -5, 52, -29, 34, -68}
  };

  /** The coarser level's 4x4 samples by rows; then left, upper left, top and upper right. */
  public final int[] taps = new int[TAPS];

  private int terrain;

  // The range of the taps that were last spanned.
  private int least;
  private int most;

  /** Returns a copy of a row of the weights. */
  public static int[] weights(int filter) {
    return WEIGHTS[filter].clone();
  }

  /** Finds the terrain of the taps, and returns the row of weights for their sample at x, y. */
  public int filter(int x, int y) {
    int range = span(0, 4, 4);
    boolean nearClear = least <= FAINT;
    if (range < 48) {
      terrain = CALM;
    } else if (span(OWN, 4, 1) < 12 && least > FAINT && most < Alpha.OPAQUE - FAINT) {
      terrain = SHADE;
    } else {
      terrain = span(5, 2, 2) < 64 ? SOFT : nearClear ? CRISP : SHADED;
    }
    return 4 * terrain + 2 * (y & 1) + (x & 1);
  }

  /** Gets a sample of the level of this number. The rest of its row is as yet only interpolated. */
  int decode(Rows parent, Rows level, int number, int x, int y, SymbolChannel channel) {
    gather(parent, (x >> 1) - 1, (y >> 1) - 1, 0, 4, 4);
    gather(level, x - 1, y, LEFT, 1, 1);
    gather(level, x - 1, y - 1, LEFT + 1, 3, 1);
    int[] weights = WEIGHTS[filter(x, y)];
    int sum = 0;
    for (int i = 0; i < TAPS; i++) {
      sum += weights[i] * taps[i];
    }
    int prediction = Fixed.roundShift(sum, WEIGHT_BITS);
    // All finer levels inherit a coarse level's errors.
    int step = 1 + ((level.header.alphaGrade * COARSENESS[terrain]) >> (number > 0 ? 8 : 7));
    int clamped = Fixed.clamp(prediction, Alpha.CLEAR, Alpha.OPAQUE);
    return channel.alpha(x, y, clamped, step, context(prediction));
  }

  /** The further a prediction overshoots, the surer a sample is to be clear or opaque. */
  private int context(int prediction) {
    int nearer = prediction < 128 ? Alpha.CLEAR : Alpha.OPAQUE;
    int inside = Math.min(prediction, Alpha.OPAQUE - prediction);
    int depth = inside < -8 ? 0 : inside < 0 ? 1 : (Fixed.bitLength(inside) + 5) >> 1;
    int alike = (taps[LEFT] == nearer ? 1 : 0) + (taps[TOP] == nearer ? 1 : 0);
    int classes = 12 * depth + 4 * alike + (terrain > SOFT ? 2 : 0) + (nearer & 1);
    return classes * Alpha.ROUGHNESSES + Math.min(terrain, Alpha.ROUGHNESSES - 1);
  }

  /** Copies a rectangle of a level's alpha into the taps from {@code first} on. */
  private void gather(Rows level, int x, int y, int first, int columns, int rows) {
    for (int row = 0; row < rows; row++) {
      int start = level.alphaAt(y + row);
      for (int i = 0; i < columns; i++) {
        int column = Fixed.clamp(x + i, 0, level.width - 1);
        taps[first + 4 * row + i] = level.alpha[start + column] & 0xFF;
      }
    }
  }

  /** Returns how far apart a rectangle of the taps lies. */
  private int span(int first, int columns, int rows) {
    least = Alpha.OPAQUE;
    most = Alpha.CLEAR;
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < columns; i++) {
        least = Math.min(least, taps[first + 4 * row + i]);
        most = Math.max(most, taps[first + 4 * row + i]);
      }
    }
    return most - least;
  }
}
