package dev.frond.decoder.signal;

import org.jspecify.annotations.Nullable;

/**
 * Takes a signal's samples in order and reduces or stretches them to columns. Positions are exact
 * fractions of a sample: numerators under 2^57 over {@link #unit}.
 */
final class Columns {
  private final int[] values;
  private final int @Nullable [] highs;
  private final int count;
  private final int samples;
  private final long unit;
  private final long width;

  /** How far the next column's edge lies beyond the newest sample. */
  private long ahead;

  private int column;
  private int previous;
  private int low;
  private int high;
  private long sum;
  private int summed;

  /**
   * With {@code highs}, takes the extremes of the curve in columns that are {@code width / parts}
   * of it wide, from {@code from / parts} on. Without, takes the curve's values at those columns'
   * edges, or the means of blocks if there are fewer columns than samples.
   */
  Columns(
      int[] values,
      int @Nullable [] highs,
      int count,
      int samples,
      long from,
      int width,
      long parts) {
    this.values = values;
    this.highs = highs;
    this.count = count;
    this.samples = samples;
    this.width = width * (samples - 1L);
    unit = Math.max(1, parts);
    ahead = from * (samples - 1);
  }

  void add(int level) {
    if (highs == null && count < samples) {
      addToMean(level);
      return;
    }
    for (; ahead <= 0 && column <= count; ahead += width, column++) {
      int edge = ahead == 0 ? level : level + (int) ((level - previous) * ahead / unit);
      if (highs != null && column > 0) {
        values[column - 1] = Math.min(low, edge);
        highs[column - 1] = Math.max(high, edge);
      } else if (column < count) {
        values[column] = edge;
      }
      low = edge;
      high = edge;
    }
    low = Math.min(low, level);
    high = Math.max(high, level);
    previous = level;
    ahead -= unit;
  }

  private void addToMean(int level) {
    sum += level;
    summed++;
    ahead += count;
    if (ahead >= samples) {
      ahead -= samples;
      values[column++] = (int) ((sum + summed / 2) / summed);
      sum = 0;
      summed = 0;
    }
  }
}
