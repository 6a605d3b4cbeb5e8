package dev.frond.decoder.internal.tile;

/** A run of samples of one level, across or down, and the tiles that it needs in each level. */
public final class TileSpan {
  public final TileAxis axis;
  private final int finest;
  private final int from;
  private final int to;

  /** Takes the samples of a level from one up to another. */
  public TileSpan(TileAxis axis, int level, int from, int to) {
    this.axis = axis;
    this.finest = level;
    this.from = from;
    this.to = to;
  }

  /** Returns the first tile that is needed, in the span's level or a coarser one. */
  public int first(int level) {
    return axis.tileAt(level, Math.max(0, from - axis.overlap()) >> (level - finest));
  }

  /** Returns the last tile that is needed. */
  public int last(int level) {
    int end = Math.min(axis.samples(finest), to + axis.overlap());
    return axis.tileAt(level, (end - 1) >> (level - finest));
  }

  /** Returns how many tiles are needed. */
  public int count(int level) {
    return last(level) - first(level) + 1;
  }

  /** Returns how many samples are needed. */
  public int length(int level) {
    return to(level, last(level)) - from(level, first(level));
  }

  /** Returns the first sample that is needed of a tile: to show, or for finer tiles to double. */
  public int from(int level, int tile) {
    int start = axis.start(level, tile);
    return level == finest
        ? Math.max(from, start - axis.overlap())
        : Math.max(axis.windowStart(level - 1, first(level - 1)), start - TileAxis.MARGIN);
  }

  /** Returns the sample after the last that is needed of a tile. */
  public int to(int level, int tile) {
    int end = axis.end(level, tile);
    return level == finest
        ? Math.min(to, end + axis.overlap())
        : Math.min(axis.windowEnd(level - 1, last(level - 1)), end + TileAxis.MARGIN);
  }
}
