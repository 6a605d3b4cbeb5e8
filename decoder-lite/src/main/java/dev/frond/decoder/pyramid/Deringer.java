package dev.frond.decoder.pyramid;

import dev.frond.fixed.Fixed;

/**
 * Takes ripples out of luma. A sample moves toward its two neighbours in each of four directions,
 * unless it bends by so much more than the quantiser's step there that the bend must be an edge.
 */
final class Deringer {
  private Deringer() {}

  static final int W1 = 12, W2 = 12, DT = 16, DS = 2;

  /** Filters a row of Q6 samples, of even length, into {@code out}. */
  static void filter(
      int[] above, int[] row, int[] below, int[] out, int length, int step, int strength) {
    int limit = ((step >> Settings.STEP_BITS) * DT) >> 4;
    for (int x = 0; x < length; x++) {
      int left = x == 0 ? 1 : x - 1;
      int right = x == length - 1 ? x - 1 : x + 1;
      int twice = 2 * row[x];
      int straight =
          ripple(row[left] + row[right] - twice, limit)
              + ripple(above[x] + below[x] - twice, limit);
      int slanted =
          ripple(above[left] + below[right] - twice, limit)
              + ripple(above[right] + below[left] - twice, limit);
      out[x] = row[x] + (((straight * W1 + slanted * W2) * strength + 256) >> 9);
    }
  }

  private static int ripple(int bend, int limit) {
    int room = Math.max(0, limit - (Math.abs(bend) >> DS));
    return Fixed.clamp(bend, -room, room);
  }
}
