package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Meter;
import dev.frond.fixed.Fixed;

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

  /** Rows leave a level this many of its parent's rows after they enter it. */
  static final int LAG = 2;

  /** A held row repeats its first sample once, and its last up to whole cells and two more. */
  private static final int MARGINS = 3;

  public final int width;
  public final int height;

  final Layout layout;
  final Scratch scratch;
  final Meter meter;

  /** For each plane, a ring of the held rows, cut to 16 bits; see {@link #heldAt}. */
  final short[][] held;

  /** A ring of the held rows of alpha, if the picture has any; see {@link #alphaAt}. */
  final byte[] alpha;

  PyramidHeader header = PyramidHeader.NONE;
  int produced;

  private final int stride;
  private final int lumaRows;
  private final int chromaRows;
  private final int alphaRows;

  /** Makes the coarsest level. */
  Rows(Arena arena, Layout layout, Scratch scratch) {
    this(
        arena,
        layout,
        scratch,
        layout.base,
        layout.width(layout.base),
        layout.height(layout.base),
        true);
  }

  /** Takes the level's number, which is negative for a zoom. */
  Rows(
      Arena arena,
      Layout layout,
      Scratch scratch,
      int number,
      int width,
      int height,
      boolean holding) {
    this.layout = layout;
    this.scratch = scratch;
    this.width = width;
    this.height = height;
    meter = arena.meter();
    stride = Cells.SIZE * Fixed.ceilShift(width, Cells.SIZE_BITS) + MARGINS;
    lumaRows = Math.min(BEHIND + AHEAD, height);
    chromaRows = Math.min(layout.enlargesChroma(number - 1) ? LAG + AHEAD : AHEAD, height);
    alphaRows = holding ? LAG + 1 + AHEAD : 2;
    held = new short[holding ? layout.planes : 0][];
    for (int plane = 0; plane < held.length; plane++) {
      held[plane] = arena.shorts(stride * (plane == 0 ? lumaRows : chromaRows));
    }
    alpha = arena.bytes(layout.alpha ? alphaRows * width : 0);
  }

  /**
   * Gets this level and all before it ready for their first rows. Buffers are taken before any
   * segment is read, so the constructors cannot know these.
   */
  public void begin(PyramidHeader header, TrainedTables tables) {
    this.header = header;
  }

  /** Produces rows until there are {@code count}, or all. */
  public final void require(int count) {
    while (produced < Math.min(count, height)) {
      advance();
    }
  }

  /** Returns the index in {@link #held} of the first sample of a row. */
  final int heldAt(int plane, int y) {
    return Fixed.clamp(y, 0, height - 1) % (plane == 0 ? lumaRows : chromaRows) * stride + 1;
  }

  /** Returns the index in {@link #alpha} of the first sample of a row. */
  final int alphaAt(int y) {
    return Fixed.clamp(y, 0, height - 1) % alphaRows * width;
  }

  /** Does the next piece of work, and raises {@link #produced} by the rows that it completes. */
  abstract void advance();

  /** Returns the most steps that this level and all before it take to produce so many rows. */
  abstract long workBound(int rows);

  /** Holds the finished row y of every plane. */
  final void hold(int y) {
    for (int plane = 0; plane < held.length; plane++) {
      short[] ring = held[plane];
      int at = heldAt(plane, y);
      narrow(scratch.finished(plane, y), ring, at, width);
      ring[at - 1] = ring[at];
      for (int x = width; x < stride - 1; x++) {
        ring[at + x] = ring[at + width - 1];
      }
    }
  }

  static void narrow(int[] row, short[] ring, int at, int width) {
    for (int x = 0; x < width; x++) {
      ring[at + x] = (short) row[x];
    }
  }
}
