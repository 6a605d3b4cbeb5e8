package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;

/**
 * Doubles one plane by the inverse CDF 9/7 wavelet, in lifting steps, a row of bands at a time. Row
 * y of the bands completes rows 2y - 4 and 2y - 3, so two more calls drain it. Samples are Q6 and
 * under 2^16 in a real picture; the factors are Q12.
 */
public final class Synthesis {
  public static final int FACTOR_BITS = 12;
  public static final int FIRST_PREDICT = -6497;
  public static final int FIRST_UPDATE = -217;
  public static final int SECOND_PREDICT = 3616;
  public static final int SECOND_UPDATE = 1817;

  /** What lifting in both directions multiplies a flat picture by. */
  public static final int LOW_GAIN = 6199;

  private static final int HALF = 1 << (FACTOR_BITS - 1);

  private final int pairs;
  private final int bandRows;

  // Four consecutive rows, each one lifting step behind the one above it.
  private int[] evenDone;
  private int[] oddHalfDone;
  private int[] evenHalfDone;
  private int[] oddRaw;

  Synthesis(Arena arena, int pairs, int bandRows) {
    this.pairs = pairs;
    this.bandRows = bandRows;
    evenDone = arena.ints(2 * pairs);
    oddHalfDone = arena.ints(2 * pairs);
    evenHalfDone = arena.ints(2 * pairs);
    oddRaw = arena.ints(2 * pairs);
  }

  /** Turns a row of the coarser level and of the three bands into an even and an odd row. */
  void widen(short[] low, int start, int[][] detail, int[] even, int[] odd) {
    for (int x = 0; x < pairs; x++) {
      odd[x] = (low[start + x] * LOW_GAIN + HALF) >> FACTOR_BITS;
    }
    interleave(odd, detail[Band.ACROSS], even, pairs);
    interleave(detail[Band.DOWN], detail[Band.DIAGONAL], odd, pairs);
  }

  /** Lifts down the columns; {@code even} and {@code odd} are what {@link #widen} gave for y. */
  void lift(int y, int[] even, int[] odd) {
    int length = 2 * pairs;
    if (y < bandRows) {
      unlift(even, y == 0 ? odd : oddRaw, odd, SECOND_UPDATE, length);
    }
    if (y >= 1 && y <= bandRows) {
      unlift(oddRaw, evenHalfDone, y < bandRows ? even : evenHalfDone, SECOND_PREDICT, length);
      unlift(evenHalfDone, y == 1 ? oddRaw : oddHalfDone, oddRaw, FIRST_UPDATE, length);
    }
    if (y >= 2) {
      unlift(oddHalfDone, evenDone, nextRow(y), FIRST_PREDICT, length);
    }
  }

  /** Returns row 2y - 4, after {@link #lift}. */
  int[] firstRow() {
    return evenDone;
  }

  /** Returns row 2y - 3, after {@link #lift}. */
  int[] secondRow() {
    return oddHalfDone;
  }

  /** Returns row 2y - 2, after {@link #lift}; past the end, its mirror image. */
  int[] nextRow(int y) {
    return y <= bandRows ? evenHalfDone : evenDone;
  }

  /** Gives the two finished rows' buffers to the two that {@link #lift} took. */
  void shift(int[] even, int[] odd) {
    int[] first = evenDone;
    int[] second = oddHalfDone;
    evenDone = evenHalfDone;
    oddHalfDone = oddRaw;
    evenHalfDone = first;
    oddRaw = second;
    System.arraycopy(even, 0, first, 0, 2 * pairs);
    System.arraycopy(odd, 0, second, 0, 2 * pairs);
  }

  /** One index for all three rows, so that the JIT vectorises it. */
  private static void unlift(int[] row, int[] before, int[] after, int factor, int length) {
    for (int x = 0; x < length; x++) {
      row[x] -= ((before[x] + after[x]) * factor + HALF) >> FACTOR_BITS;
    }
  }

  /** All four steps along a row in one pass, staggered as they are down the columns. */
  private static void interleave(int[] low, int[] high, int[] out, int pairs) {
    int oddRaw = high[0];
    int evenHalfDone = low[0] - scale(2 * oddRaw, SECOND_UPDATE);
    int second = pairs == 1 ? evenHalfDone : low[1] - scale(oddRaw + high[1], SECOND_UPDATE);
    int oddHalfDone = oddRaw - scale(evenHalfDone + second, SECOND_PREDICT);
    int evenDone = evenHalfDone - scale(2 * oddHalfDone, FIRST_UPDATE);
    if (pairs > 1) {
      oddRaw = high[1];
      evenHalfDone = second;
      for (int x = 2; x < pairs; x++) {
        int nextOdd = high[x];
        int nextEven = low[x] - scale(oddRaw + nextOdd, SECOND_UPDATE);
        int odd = oddRaw - scale(evenHalfDone + nextEven, SECOND_PREDICT);
        int even = evenHalfDone - scale(oddHalfDone + odd, FIRST_UPDATE);
        out[2 * x - 4] = evenDone;
        out[2 * x - 3] = oddHalfDone - scale(evenDone + even, FIRST_PREDICT);
        oddRaw = nextOdd;
        evenHalfDone = nextEven;
        oddHalfDone = odd;
        evenDone = even;
      }
      int odd = oddRaw - scale(2 * evenHalfDone, SECOND_PREDICT);
      int even = evenHalfDone - scale(oddHalfDone + odd, FIRST_UPDATE);
      out[2 * pairs - 4] = evenDone;
      out[2 * pairs - 3] = oddHalfDone - scale(evenDone + even, FIRST_PREDICT);
      oddHalfDone = odd;
      evenDone = even;
    }
    out[2 * pairs - 2] = evenDone;
    out[2 * pairs - 1] = oddHalfDone - scale(2 * evenDone, FIRST_PREDICT);
  }

  private static int scale(int sum, int factor) {
    return (sum * factor + HALF) >> FACTOR_BITS;
  }
}
