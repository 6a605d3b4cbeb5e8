package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/**
 * A level that is produced from the top down, and of which only the latest rows are held. Samples
 * are Q6 grey levels about zero. Beyond its edges a level repeats its outermost samples.
 */
public abstract class Rows {
  public static final int SAMPLE_BITS = 6;

  /** The rows that a finer level looks at together: a strip, one above it and six below. */
  static final int FOR_LEVEL = 13;

  /** Rows are produced in pairs. */
  static final int FOR_OUTPUT = 2;

  /** Alpha is refined as rows leave a level, which is later than they enter it. */
  private static final int ALPHA_LAG = 3;

  private static final int LEFT_MARGIN = 2;
  private static final int RIGHT_MARGIN = 5;

  public final int width;
  public final int height;

  /** The held rows of each plane; see {@link #at}. */
  public final short[][] planes;

  /** The held rows of alpha, if the picture has any; see {@link #alphaAt}. */
  public final byte[] alpha;

  final boolean hasAlpha;
  int produced;

  private final int held;

  Rows(Arena arena, Layout layout, int width, int height, int held) {
    this.width = width;
    this.height = height;
    this.held = Math.min(held, height);
    hasAlpha = layout.alpha;
    planes = arena.shortRows(layout.planes, this.held * (LEFT_MARGIN + width + RIGHT_MARGIN));
    alpha = arena.bytes(hasAlpha ? (this.held + ALPHA_LAG) * width : 0);
  }

  /** Produces rows until there are {@code count}, or all. */
  public final void require(int count) {
    while (produced < Math.min(count, height)) {
      advance();
    }
  }

  /** Returns the index in a plane of the first sample of a held row. */
  public final int at(int y) {
    return Fixed.clamp(y, 0, height - 1) % held * (LEFT_MARGIN + width + RIGHT_MARGIN)
        + LEFT_MARGIN;
  }

  /** Returns the index in {@link #alpha} of the first sample of a held row. */
  public final int alphaAt(int y) {
    return Fixed.clamp(y, 0, height - 1) % (held + ALPHA_LAG) * width;
  }

  /** Does the next piece of work, and raises {@link #produced} by the rows that it completes. */
  abstract void advance();

  /** Returns the most steps that this level and all before it take to produce every row. */
  abstract long workBound();

  /** Holds a finished row, cut to the range of a short. */
  final void store(int plane, int y, int[] row) {
    short[] samples = planes[plane];
    int start = at(y);
    for (int x = 0; x < width; x++) {
      samples[start + x] = (short) row[x];
    }
    fillMargins(samples, start);
  }

  final void fillMargins(short[] samples, int start) {
    Arrays.fill(samples, start - LEFT_MARGIN, start, samples[start]);
    Arrays.fill(samples, start + width, start + width + RIGHT_MARGIN, samples[start + width - 1]);
  }
}
