package dev.frond.decoder.internal.graphic;

import dev.frond.fixed.Fixed;

/** Where each run of trained weights starts. A decision takes one weight from each of its runs. */
public final class Contexts {
  static final int ROW_HISTORY = 0;
  static final int ROW_RUN = ROW_HISTORY + 64;
  static final int ROW_ANY = ROW_RUN + 8;
  static final int STRETCH_LENGTH = ROW_ANY + 1;
  static final int STRETCH_HISTORY = STRETCH_LENGTH + 5 * 14 * 2;
  static final int STRETCH_ENDS = STRETCH_HISTORY + 5 * 8 * 2;

  /** The rest is one of two sets: the one for full colour, or the one for a palette. */
  private static final int SHARED = STRETCH_ENDS + 5 * 3 * 4 * 2;

  static final int GUESS_SOURCE = SHARED;
  static final int GUESS_OUTCOMES = GUESS_SOURCE + 12 * 8;
  static final int GUESS_SHAPE = GUESS_OUTCOMES + 3 * 64;
  static final int SHIFT_SPREAD = GUESS_SHAPE + 2 * 8 * 16;
  static final int SHIFT_HISTORY = SHIFT_SPREAD + 14 * 5;
  static final int SHIFT_SHAPE = SHIFT_HISTORY + 6 * 5;
  static final int RECALL_TRUST = SHIFT_SHAPE + 8 * 5;
  static final int RECALL_HISTORY = RECALL_TRUST + 4 * 9;
  static final int RECALL_HUE = RECALL_HISTORY + 64;
  static final int TINT_TRUST = RECALL_HUE + 12;
  static final int TINT_GREEN_MISS = TINT_TRUST + 4 * 12;
  static final int TINT_DISTANCE = TINT_GREEN_MISS + 9;
  static final int HALF_DISTANCE = TINT_DISTANCE + 8 * 8;
  static final int HALF_SIDES = HALF_DISTANCE + 5 * 18 * 3;
  static final int HALF_NODE = HALF_SIDES + 5 * 6 * 4;
  static final int MISS_SPREAD = HALF_NODE + 2 * 256;
  static final int MISS_RECENT = MISS_SPREAD + 4 * 12 * 10;
  static final int MISS_DETAIL = MISS_RECENT + 4 * 12 * 10;
  public static final int FULL_COLOUR = MISS_DETAIL + 4 * 3 * 4 * 10;

  static final int INDEX_SHAPE = SHARED;
  static final int INDEX_COUNT = INDEX_SHAPE + 256 * 2;
  public static final int PALETTE = INDEX_COUNT + 18 * 4;

  static final int SPREAD = 0x2545F491;

  private static final byte[] GRADES = grades();

  private Contexts() {}

  /** Returns a condition as a digit of a context. */
  static int bit(boolean condition) {
    return condition ? 1 : 0;
  }

  /** Returns 1 if two colours are the same, or else 0, without a branch to mispredict. */
  static int same(int one, int other) {
    int difference = one ^ other;
    return ((difference - 1) & ~difference) >>> 31;
  }

  /** Returns about twice the log of a size: 0, 1, 2, 3, 4, 4, 5, 5, 6, 6, 6, 6, 7, up to 19. */
  static int grade(int size) {
    return GRADES[Math.min(size, 1023)];
  }

  private static byte[] grades() {
    byte[] grades = new byte[1024];
    for (int size = 0; size < grades.length; size++) {
      int length = Fixed.bitLength(size);
      grades[size] = (byte) (size < 4 ? size : 2 * length - 2 + ((size >> (length - 2)) & 1));
    }
    return grades;
  }

  /** Picks one of up to 65536 slots by the high bits of a key times {@link #SPREAD}. */
  static int slot(int spread, int slots) {
    return ((spread >>> 16) * slots) >>> 16;
  }

  /** Spreads the bits of a key. */
  static int mix(int key) {
    int product = key * 0x9E3779B1;
    return product ^ (product >>> 15);
  }
}
