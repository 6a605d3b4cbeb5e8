package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;

/**
 * A strip of cells, each of 4x4 samples of the coarser level, and what those samples tell: how much
 * contrast a cell has, which way its grain runs, and how large a step it can hide.
 */
public final class Cells {
  public static final int SIZE = 4;
  public static final int SIZE_BITS = 2;

  /** The classes of {@link #activity}. */
  static final int ACTIVITIES = 8;

  /** Samples are compared in Q2, so that a cell's sums of their products fit an int. */
  static final int SLOPE_SHIFT = Rows.SAMPLE_BITS - 2;

  /** The classes of how well a cell matches itself moved down, or moved across. */
  private static final int MATCHES = 5;

  /** The classes of how much better it matches along one diagonal than along the other. */
  private static final int SLANTS = 5;

  /** The classes of {@link #grain}. */
  public static final int GRAINS = MATCHES * MATCHES * SLANTS;

  private static final int MASK_BITS = 8;

  /** Less contrast than this hides no less. */
  private static final int MASK_FLOOR = 1024;

  /** The contrast, in quarter octaves, at which a cell has its level's own step. */
  private static final int MASK_NEUTRAL = 64;

  public final int count;

  /** The sum of luma's squared slopes, in Q4. */
  final int[] contrast;

  private final byte[] grains;
  private final short[] masks;
  private int code;

  Cells(Arena arena, int columns) {
    count = Fixed.ceilShift(columns, SIZE_BITS);
    contrast = arena.ints(count);
    grains = arena.bytes(count);
    masks = arena.shorts(count);
  }

  /** Returns how far a cell's contrast rises above the step, from 0 to 7. */
  public int activity(int cell) {
    return Fixed.clamp(Fixed.bitLength(contrast[cell]) - (code >> 4) - 4, 0, ACTIVITIES - 1);
  }

  /** Returns the class of how well a cell matches itself moved by one sample in each direction. */
  public int grain(int cell) {
    return grains[cell];
  }

  /** Returns a band's step as a cell has it. Errors hide in contrast, so it grows with that. */
  public int step(int cell, int bandStep) {
    return (bandStep * masks[cell]) >> MASK_BITS;
  }

  /** Measures the strip that starts at row y of the coarser level, given the code of its step. */
  void measure(Rows parent, int y, int stepCode) {
    code = stepCode;
    int coarseStep = Settings.step(code) >> 8;
    int noise = 4 + ((coarseStep * coarseStep) >> 4);
    int[] starts = parent.scratch.spare;
    for (int row = 0; row <= SIZE + 1; row++) {
      starts[row] = parent.at(0, y + row - 1);
    }
    short[] luma = parent.planes[0];
    for (int cell = 0; cell < count; cell++) {
      int slant = measureSlopes(luma, starts, cell, 8 * noise);
      grains[cell] = (byte) (SLANTS * matchBends(luma, starts, SIZE * cell, noise) + slant);
      int excess = Contexts.quarterOctaves(contrast[cell] + MASK_FLOOR) - MASK_NEUTRAL;
      masks[cell] = (short) Settings.step((excess * parent.scratch.settings.masking) >> 3);
    }
  }

  /** Sets a cell's contrast, and returns its class of slant. */
  private int measureSlopes(short[] luma, int[] starts, int cell, int noise) {
    int straight = 0;
    int falling = noise;
    int rising = noise;
    for (int row = 1; row <= SIZE; row++) {
      int upper = starts[row] + SIZE * cell;
      int lower = starts[row + 1] + SIZE * cell;
      int here = luma[upper] >> SLOPE_SHIFT;
      int below = luma[lower] >> SLOPE_SHIFT;
      for (int i = 1; i <= SIZE; i++) {
        int right = luma[upper + i] >> SLOPE_SHIFT;
        int belowRight = luma[lower + i] >> SLOPE_SHIFT;
        straight += square(right - here) + square(below - here);
        falling += square(belowRight - here);
        rising += square(below - right);
        here = right;
        below = belowRight;
      }
    }
    contrast[cell] = straight;
    int quarters = Contexts.quarterOctaves(falling) - Contexts.quarterOctaves(rising);
    return Fixed.clamp((quarters + (quarters < 0 ? 9 : 10)) >> 2, 0, SLANTS - 1);
  }

  /** Classes how well the bends across match those below, and the bends down those to the right. */
  private static int matchBends(short[] luma, int[] starts, int x, int noise) {
    int across = 0;
    int acrossShared = 0;
    int down = 0;
    int downShared = 0;
    for (int i = 0; i < SIZE; i++) {
      int at = starts[1] + x + i;
      int bend = bend(luma[at - 1], luma[at], luma[at + 1]);
      for (int row = 2; row <= SIZE + 1; row++) {
        at = starts[row] + x + i;
        int next = bend(luma[at - 1], luma[at], luma[at + 1]);
        across += square(bend) + square(next);
        acrossShared += bend * next;
        bend = next;
      }
    }
    for (int row = 0; row < SIZE; row++) {
      int above = starts[row] + x;
      int at = starts[row + 1] + x;
      int below = starts[row + 2] + x;
      int bend = bend(luma[above], luma[at], luma[below]);
      for (int i = 1; i <= SIZE; i++) {
        int next = bend(luma[above + i], luma[at + i], luma[below + i]);
        down += square(bend) + square(next);
        downShared += bend * next;
        bend = next;
      }
    }
    return MATCHES * match(across + noise, acrossShared) + match(down + noise, downShared);
  }

  /** Classes the ratio of two signals' energy to that of their difference. */
  private static int match(int energy, int shared) {
    int quarters = Contexts.quarterOctaves(energy) - Contexts.quarterOctaves(energy - 2 * shared);
    return Fixed.clamp(quarters / 3, 0, MATCHES - 1);
  }

  /** In Q1, and so at most 2^12 in size. */
  private static int bend(int before, int sample, int after) {
    return (before + after - 2 * sample) >> (SLOPE_SHIFT + 1);
  }

  private static int square(int value) {
    return value * value;
  }
}
