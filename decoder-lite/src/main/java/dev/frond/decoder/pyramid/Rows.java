package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/**
 * A level that is produced from the top down. The rows just produced are in {@link
 * Scratch#finished}; a level that feeds a finer one also holds the few that the latter looks at.
 * Samples are Q6 grey levels about zero. Beyond its edges a level repeats its outermost samples.
 */
public abstract class Rows {
  public static final int SAMPLE_BITS = 6;

  /** How many rows a finer level needs from the top of its strip on. */
  static final int AHEAD = 10;

  /** How many rows of luma it needs above that. */
  static final int BEHIND = 6;

  /** Alpha is refined as rows leave a level, which is later than they enter it. */
  private static final int ALPHA_BEHIND = 3;

  private static final int LEFT_MARGIN = 1;
  private static final int MARGINS = LEFT_MARGIN + Cells.SIZE;

  public final int width;
  public final int height;

  final Scratch scratch;

  /** The held rows of each plane; see {@link #at}. */
  final short[][] planes;

  /** The held rows of alpha, if the picture has any; see {@link #alphaAt}. */
  final byte[] alpha;

  int produced;

  private final boolean holding;

  Rows(Arena arena, Scratch scratch, int width, int height, boolean holding) {
    this.scratch = scratch;
    this.width = width;
    this.height = height;
    this.holding = holding;
    planes = new short[holding ? scratch.layout.planes : 0][];
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane] = arena.shorts(Math.min(held(plane), height) * (width + MARGINS));
    }
    alpha = arena.bytes(scratch.layout.alpha ? heldAlpha() * width : 0);
  }

  /** Produces rows until there are {@code count}, or all. */
  public final void require(int count) {
    while (produced < Math.min(count, height)) {
      advance();
    }
  }

  /** Returns the index in a plane of the first sample of a held row. */
  final int at(int plane, int y) {
    return Fixed.clamp(y, 0, height - 1) % held(plane) * (width + MARGINS) + LEFT_MARGIN;
  }

  /** Returns the index in {@link #alpha} of the first sample of a held row. */
  final int alphaAt(int y) {
    return Fixed.clamp(y, 0, height - 1) % heldAlpha() * width;
  }

  /** Does the next piece of work, and raises {@link #produced} by the rows that it completes. */
  abstract void advance();

  /** Returns the most steps that this level and all before it take to produce every row. */
  abstract long workBound();

  /**
   * Gives each column the sample before it. A JIT vectorises a loop only if all its arrays share
   * one index, so a moved copy is faster than an offset.
   */
  static int[] before(int[] row, int length, int[] moved) {
    System.arraycopy(row, 0, moved, 1, length - 1);
    moved[0] = row[0];
    return moved;
  }

  /** Gives each column the sample after it; see {@link #before}. */
  static int[] after(int[] row, int length, int[] moved) {
    System.arraycopy(row, 1, moved, 0, length - 1);
    moved[length - 1] = row[length - 1];
    return moved;
  }

  /** Holds row y of every plane, from a column of the finished rows on, cut to 16 bits. */
  final void hold(int y, int left) {
    for (int plane = 0; plane < planes.length; plane++) {
      int[] row = scratch.finished(plane, y);
      short[] samples = planes[plane];
      int start = at(plane, y);
      for (int x = 0; x < width; x++) {
        samples[start + x] = (short) row[left + x];
      }
      samples[start - 1] = samples[start];
      Arrays.fill(samples, start + width, start + width + Cells.SIZE, samples[start + width - 1]);
    }
  }

  private static int held(int plane) {
    return plane == 0 ? BEHIND + AHEAD : AHEAD;
  }

  private int heldAlpha() {
    return holding ? ALPHA_BEHIND + AHEAD : 2;
  }
}
