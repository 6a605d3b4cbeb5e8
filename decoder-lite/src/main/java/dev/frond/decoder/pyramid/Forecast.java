package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.BitModel;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/**
 * Remembers a band's corrections, and from them, the other bands' and the coarser level foretells
 * the size and sign of the next ones. That picks the models which code them.
 */
public final class Forecast {
  /** Where little is expected, one flag can clear this many corrections. */
  public static final int GROUP = 8;

  /** The weights of the expected size: one for each of {@link #clues}, and one for the left. */
  public static final int SIZE_WEIGHTS = 7;

  /** The weights of the expected sign; see {@link #lean}. */
  public static final int SIGN_WEIGHTS = 5;

  private static final int MAX_CLUE = 4095;
  private static final int MAX_SIZE = 255;
  private static final int MAX_SIGN_CLUE = 4;

  /** After so many rows without corrections, the largest has faded to nothing. */
  private static final int MEMORY = 13;

  /** For each grade of haste, how much more a group may expect and still be quiet. */
  private static final int QUIET = 40;

  /** The rows that {@link #foretell} weighs, in Q5 steps. */
  public final int[][] clues = new int[SIZE_WEIGHTS - 1][];

  /** The first model of this band's set. */
  public final int set;

  private final Scratch scratch;
  private final int plane;
  private final int orientation;
  private final int width;

  /** The size of correction that each column expects, apart from its left neighbours. Q6 steps. */
  private final int[] expected;

  /** The sizes of nearby corrections, fading by half with each row. */
  private final int[] recent;

  // The corrections of the last row and of the one before, cut to a small range.
  private byte[] last;
  private byte[] beforeLast;

  /** The same band of the plane before. */
  private Forecast earlier = this;

  private int[] sizeWeights;
  private int[] signWeights;
  private int fromLeft;
  private int quiet;

  /** The rows since the last correction. */
  private int idleRows = MEMORY;

  Forecast(Arena arena, Scratch scratch, int plane, int orientation, int width) {
    this.scratch = scratch;
    this.plane = plane;
    this.orientation = orientation;
    this.width = width;
    set = Contexts.set(plane);
    expected = scratch.bandSpare;
    sizeWeights = scratch.training.sizeWeights[0];
    signWeights = scratch.training.signWeights[0];
    recent = arena.ints(width);
    last = arena.bytes(width);
    beforeLast = arena.bytes(width);
  }

  /** Returns the fading sum, in Q4 steps, of the sizes to the left, after one more. */
  public static int trail(int trail, int size) {
    return (trail >> 1) + 8 * Math.min(size, MAX_SIZE);
  }

  /** Turns the sizes of Q6 samples into clues, halving them {@code shift} times. */
  static void toClues(int[] samples, int step, int shift, int[] clues, int width) {
    int perStep = (1 << 20) / step;
    for (int x = 0; x < width; x++) {
      clues[x] = Fixed.clampSmall((Math.abs(samples[x]) * perStep) >>> (11 + shift), 0, MAX_CLUE);
    }
  }

  /** Returns which row of the trained weights is this band's. */
  public int trainedAs() {
    return Band.COUNT * (plane == 0 && !scratch.settings.maps ? 3 : plane) + orientation;
  }

  /** Returns the model of whether the next row has any correction. */
  public int rowContext() {
    return set + Contexts.ROW_USED + 2 * orientation + (idleRows == 0 ? 1 : 0);
  }

  /** Returns the size that the group from a column expects in all, or -1 if it is not quiet. */
  public int quietness(int x) {
    if (x + GROUP > width) {
      return -1;
    }
    int[] e = expected;
    int sum = e[x] + e[x + 1] + e[x + 2] + e[x + 3] + e[x + 4] + e[x + 5] + e[x + 6] + e[x + 7];
    return sum < quiet ? sum : -1;
  }

  /** Returns the model of whether a quiet group has any correction. */
  public int groupContext(int quietness, int trail) {
    int size = Contexts.quarterOctaves(quietness + ((trail * fromLeft) >> 5) + 8) - 12;
    return set + Contexts.GROUP_USED + Math.min(size, Contexts.QUIET_CLASSES - 1);
  }

  /** Returns the Q15 chance that a quiet group's first correction is here, if it was not before. */
  public int chanceOfFirst(int x) {
    int remaining = 0;
    for (int i = x; i <= (x | (GROUP - 1)); i++) {
      remaining += share(i);
    }
    return (share(x) << BitModel.PROBABILITY_BITS) / remaining;
  }

  /** Returns the class of size at a column. */
  public int size(int x, int trail) {
    return Contexts.size(expected[x] + ((trail * fromLeft) >> 6));
  }

  /** Returns how far the sign at a column leans to positive, given the two corrections before. */
  public int lean(int x, int left, int beforeLeft) {
    return lean(signWeights, x, left, beforeLeft);
  }

  /** Returns the lean under other weights, for training. */
  public int lean(int[] weights, int x, int left, int beforeLeft) {
    return weights[0] * signClue(left)
        + weights[1] * signClue(beforeLeft)
        + weights[2] * last[x]
        + weights[3] * beforeLast[x]
        + weights[4] * earlier.last[x];
  }

  /** Returns the model of whether a sign goes against its lean. */
  public int signContext(int lean) {
    return set + Contexts.SIGN + Math.min(Math.abs(lean) >> 5, Contexts.SIGN_CLASSES - 1);
  }

  /** Gets ready for the first row, given all the bands of its level. */
  void begin(Band[] all) {
    quiet = QUIET * scratch.settings.haste;
    sizeWeights = scratch.training.sizeWeights[trainedAs()];
    signWeights = scratch.training.signWeights[trainedAs()];
    fromLeft = sizeWeights[SIZE_WEIGHTS - 1];
    earlier = all[Band.COUNT * Math.max(0, plane - 1) + orientation].forecast;
    for (int turn = 0; turn < Band.COUNT; turn++) {
      clues[turn] = all[Band.COUNT * plane + (orientation + turn) % Band.COUNT].forecast.recent;
    }
    clues[3] = plane == 0 || orientation == Band.DOWN ? scratch.bendDown : scratch.bendAcross;
    clues[4] = plane == 0 ? scratch.bendAcross : earlier.recent;
    clues[5] = scratch.secondSpare;
  }

  /** Works out what size each column expects, given the row's prediction. */
  void foretell(int[] prediction, int step) {
    toClues(prediction, step, 0, clues[5], width);
    Arrays.fill(expected, 0, width, 0);
    for (int i = 0; i < clues.length; i += 2) {
      weigh(clues[i], sizeWeights[i], clues[i + 1], sizeWeights[i + 1], expected, width);
    }
    scratch.steps += width;
  }

  /** Takes a row's corrections, listed as a {@link Source} gives them. */
  void remember(int[] found, int count) {
    idleRows = count > 0 ? 0 : idleRows + 1;
    if (idleRows > MEMORY) {
      return;
    }
    byte[] signs = beforeLast;
    beforeLast = last;
    last = signs;
    Arrays.fill(signs, 0, width, (byte) 0);
    fade(recent, width);
    // An upright edge stays in its column; other detail strays to the sides.
    int aside = orientation == Band.ACROSS ? 1 : 2;
    for (int i = 0; i < count; i += 2) {
      int x = found[i];
      int size = 2 * Math.min(Math.abs(found[i + 1]), MAX_SIZE) - 1;
      signs[x] = (byte) signClue(found[i + 1]);
      recent[Math.max(0, x - 1)] += aside * size;
      recent[x] += (8 - 2 * aside) * size;
      recent[Math.min(x + 1, width - 1)] += aside * size;
    }
  }

  /** From 8 to under 2^14 in a quiet group. */
  private int share(int x) {
    return (expected[x] + 1) * (expected[x] + 8);
  }

  private static int signClue(int multiple) {
    return Fixed.clamp(multiple, -MAX_SIGN_CLUE, MAX_SIGN_CLUE);
  }

  private static void weigh(int[] a, int perA, int[] b, int perB, int[] sums, int width) {
    for (int x = 0; x < width; x++) {
      sums[x] += (a[x] * perA + b[x] * perB) >> 7;
    }
  }

  private static void fade(int[] row, int width) {
    for (int x = 0; x < width; x++) {
      row[x] >>= 1;
    }
  }
}
