package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;

/**
 * A strip of cells, each of 4x4 samples of the coarser level: how much contrast each has there, and
 * the steps that follow from it. Errors hide in contrast, so the step grows with it.
 */
public final class Cells {
  public static final int SIZE = 4;
  public static final int SIZE_BITS = 2;

  /** The classes of {@link #activity}. */
  static final int ACTIVITIES = 8;

  /** Slopes are taken in Q2, so that a cell's sums of their products fit an int. */
  static final int SLOPE_SHIFT = Rows.SAMPLE_BITS - 2;

  static final int MREF = 17, MFLOOR = 4096, MSTR = 4, HHS = 12, AOFF = 4;

  public final int count;

  /** The sum of luma's squared slopes, in Q4. */
  final int[] contrast;

  private final byte[] masking;
  private int code;

  Cells(Arena arena, int columns) {
    count = Fixed.ceilShift(columns, SIZE_BITS);
    contrast = arena.ints(count);
    masking = arena.bytes(count);
  }

  /** Returns how far a cell's contrast rises above the step, from 0 to 7. */
  public int activity(int cell) {
    return Fixed.clamp(
        Fixed.bitLength(contrast[cell]) - code / (Settings.OCTAVE / 2) - AOFF, 0, ACTIVITIES - 1);
  }

  /** Returns the step of a band of luma in a cell. */
  public int step(int cell, int band) {
    return Settings.step(code + masking[cell] + (band == Band.DIAGONAL ? HHS : 0));
  }

  /** Returns what a cell adds to the code of its level's step. */
  int masking(int cell) {
    return masking[cell];
  }

  /** Measures the strip that starts at row y of the coarser level. */
  void measure(Rows parent, int y, int level, Settings settings) {
    code = settings.code(level, 0);
    sumSlopes(parent, y, 0, contrast, count);
    for (int cell = 0; cell < count; cell++) {
      int quarterOctaves = Contexts.quarterOctaves((contrast[cell] >>> 1) + MFLOOR / 2) + 4;
      masking[cell] = (byte) (((quarterOctaves - 4 * MREF) * settings.masking * MSTR) >> 4);
    }
  }

  /** Sums, for each cell, the products of luma's slopes and a plane's, across and down. */
  static void sumSlopes(Rows parent, int y, int plane, int[] sums, int count) {
    short[] luma = parent.planes[0];
    short[] other = parent.planes[plane];
    java.util.Arrays.fill(sums, 0, count, 0);
    for (int row = y; row < y + SIZE; row++) {
      int at = parent.at(row);
      int below = parent.at(row + 1) - at;
      for (int cell = 0; cell < count; cell++) {
        int sum = 0;
        for (int i = 0; i < SIZE; i++, at++) {
          sum +=
              ((luma[at + 1] - luma[at]) >> SLOPE_SHIFT)
                  * ((other[at + 1] - other[at]) >> SLOPE_SHIFT);
          sum +=
              ((luma[at + below] - luma[at]) >> SLOPE_SHIFT)
                  * ((other[at + below] - other[at]) >> SLOPE_SHIFT);
        }
        sums[cell] += sum;
      }
    }
  }
}
