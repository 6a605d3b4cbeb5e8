package dev.frond.decoder.pyramid;

import dev.frond.fixed.Fixed;
import java.util.Arrays;

/**
 * Takes ripples out of a plane. A sample moves toward its two neighbours in two or four directions,
 * unless it bends by so much more than the quantiser's step there that the bend must be an edge.
 */
final class Deringer {
  /** What each grade of deringing takes of a sample's ripples, in Q9. */
  private static final int GRADE = 9;

  private Deringer() {}

  /** Filters a row of Q6 samples into {@code out}. */
  static void filter(int[] above, int[] row, int[] below, int[] out, int step, Level level) {
    Scratch scratch = level.scratch;
    int length = 2 * level.parent.width;
    int limit = step >> (Settings.STEP_BITS + 1);
    int[] a = scratch.spare;
    int[] b = scratch.secondSpare;
    Arrays.fill(out, 0, length, 0);
    add(above, row, below, limit, out, length);
    add(Rows.before(row, length, a), row, Rows.after(row, length, b), limit, out, length);
    if (level.small) {
      add(Rows.before(above, length, a), row, Rows.after(below, length, b), limit, out, length);
      add(Rows.after(above, length, a), row, Rows.before(below, length, b), limit, out, length);
    }
    move(row, scratch.settings.deringing * (level.small ? GRADE : 2 * GRADE), out, length);
  }

  /** Adds each bend, cut to a room that falls from the limit to nothing as the bend grows. */
  private static void add(int[] one, int[] row, int[] other, int limit, int[] sums, int length) {
    for (int x = 0; x < length; x++) {
      int bend = one[x] + other[x] - 2 * row[x];
      int slack = limit - (Math.abs(bend) >> 2);
      int room = slack & ~(slack >> 31);
      sums[x] += (Math.abs(bend + room) - Math.abs(bend - room)) >> 1;
    }
  }

  private static void move(int[] row, int weight, int[] sums, int length) {
    for (int x = 0; x < length; x++) {
      sums[x] = row[x] + Fixed.roundShift(sums[x] * weight, 9);
    }
  }
}
