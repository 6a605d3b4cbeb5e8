package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import java.util.Arrays;

/**
 * Predicts luma's detail from what the picture looks like nearby, at twice the size and the same.
 */
public final class Maps {
  /** The pool of blocks of the coarser level, which shrink by two onto a cell. */
  public static final int COARSER = 0;

  /** The pool of blocks of this level, just above a cell. */
  public static final int ABOVE = 1;

  public static final int POOLS = 2;

  /** A pool's map in a cell is off, weak or strong. */
  public static final int STRENGTHS = 3;

  static final int MODELS = 3 * 5 * Cells.ACTIVITIES * 2;
  static final int CR = 6, AR = 4, AC = 4;
  static final int L0 = 44, L1 = 16, H0 = 56, H1 = -32;

  public final Cells cells;
  private final Scratch scratch;
  private final Rows parent;
  private final Pool[] pools;
  private final byte[][] strengths;
  private final int[] ranked = {-1, -1};
  private final int[] range = new int[16];
  private int top;
  private int analysed;
  private int noise;

  Maps(Arena arena, Scratch scratch, Cells cells, Rows parent) {
    this.scratch = scratch;
    this.cells = cells;
    this.parent = parent;
    pools =
        new Pool[] {
          new Pool(arena, parent.width, cells.count, 2, -1 - CR / 2, CR, -4, 6),
          new Pool(arena, parent.width, cells.count, 1, -AC, 2 * AC + 1, -AR, AR)
        };
    strengths = new byte[][] {arena.bytes(cells.count + 1), arena.bytes(cells.count + 1)};
    analysed = pools[COARSER].top();
  }

  /** Returns the first row of the strip. */
  public int top() {
    return top;
  }

  /** Returns the first of two models of a strength, given that of the coarser pool's map. */
  public int context(int cell, int pool, int coarser) {
    int nearby = strengths[pool][cell] + strengths[pool][cell + 1];
    int kind = pool == COARSER ? 0 : coarser == 0 ? 1 : 2;
    return Contexts.MAP + 2 * ((kind * 5 + nearby) * Cells.ACTIVITIES + cells.activity(cell));
  }

  /** Returns a strength in this strip, once it is known. */
  public int strength(int cell, int pool) {
    return strengths[pool][cell + 1];
  }

  /** Returns where a map's scales for the three bands are in {@link Training#mapScales}. */
  public static int scalesAt(int pool, int strength, int otherStrength) {
    return Band.COUNT * ((pool * (STRENGTHS - 1) + strength - 1) * STRENGTHS + otherStrength);
  }

  /** Returns a pool, ranked for a cell. */
  public Pool rank(int cell, int pool) {
    if (ranked[pool] != cell) {
      ranked[pool] = cell;
      for (int i = 0; i < 16; i++) {
        range[i] = pools[ABOVE].quads[pools[ABOVE].at(top + (i >> 2)) + 4 * cell + (i & 3)] & 0xFF;
      }
      pools[pool].rank(cell, range, noise);
    }
    return pools[pool];
  }

  public void trial(int cell, int pool, int[][] truth, int[][] out) {
    Pool p = rank(cell, pool);
    int[] unit = {64, 64, 64};
    for (int[] o : out) {
      Arrays.fill(o, 0);
    }
    for (int row = 0; row < 4; row++) {
      p.blend(cell, row, unit, 0, out, 4 * row);
    }
  }

  /** Sets the detail of a row of the strip, as the domains of the cells below it will see it. */
  public void remember(int y, int[][] detail) {
    Pool pool = pools[ABOVE];
    int[] quads = pool.quads;
    int at = pool.at(y);
    for (int x = 0; x < parent.width; x++) {
      quads[at + x] = Pool.quad(quads[at + x] & 0xFF, detail[0][x], detail[1][x], detail[2][x]);
    }
    pool.fillMargins(y);
  }

  void beginStrip(int y, int step, Source source) {
    top = y;
    int coarse = Math.min(step >> 8, 1024);
    noise = (coarse * coarse) >> 4;
    while (analysed < y + 8) {
      analyse(analysed++);
    }
    Pool above = pools[ABOVE];
    for (int row = y == 0 ? above.top() : y; row < y + 4; row++) {
      int from = parent.at(row);
      int to = above.at(row);
      for (int x = 0; x < parent.width; x++) {
        above.quads[to + x] = Pool.quad(Pool.low(parent.planes[0][from + x]), 0, 0, 0);
      }
      above.fillMargins(row);
    }
    for (int pool = 0; pool < POOLS; pool++) {
      pools[pool].beginStrip(y);
      ranked[pool] = -1;
    }
    for (int cell = 0; cell < cells.count; cell++) {
      for (int pool = 0; pool < POOLS; pool++) {
        int strength = cells.activity(cell) == 0 ? 0 : source.mapStrength(this, cell, pool);
        strengths[pool][cell + 1] = (byte) strength;
        if (strength != 0) {
          rank(cell, pool);
        }
      }
    }
  }

  /** Writes a row of each band. */
  void predict(int y, int[][] detail) {
    for (int[] band : detail) {
      Arrays.fill(band, 0, parent.width + 3, 0);
    }
    for (int cell = 0; cell < cells.count; cell++) {
      for (int pool = 0; pool < POOLS; pool++) {
        int strength = strength(cell, pool);
        if (strength != 0) {
          int scales = scalesAt(pool, strength, strength(cell, 1 - pool));
          pools[pool].blend(cell, y - top, scratch.training.mapScales, scales, detail, 4 * cell);
        }
      }
    }
  }

  /** Splits a row of the coarser level into four bands at every sample, not every other. */
  private void analyse(int y) {
    short[] luma = parent.planes[0];
    int r0 = parent.at(y - 2),
        r1 = parent.at(y - 1),
        r2 = parent.at(y),
        r3 = parent.at(y + 1),
        r4 = parent.at(y + 2),
        r5 = parent.at(y + 3);
    int[] low = scratch.even;
    int[] high = scratch.odd;
    int l2 = (64 - L0 - 2 * L1) / 2, h2 = -(H0 + 2 * H1) / 2;
    for (int x = -2; x < parent.width + 3; x++) {
      low[x + 2] =
          (L0 * luma[r2 + x]
                  + L1 * (luma[r1 + x] + luma[r3 + x])
                  + l2 * (luma[r0 + x] + luma[r4 + x]))
              >> 6;
      high[x + 2] =
          (H0 * luma[r3 + x]
                  + H1 * (luma[r2 + x] + luma[r4 + x])
                  + h2 * (luma[r1 + x] + luma[r5 + x]))
              >> 6;
    }
    Pool pool = pools[COARSER];
    int at = pool.at(y);
    for (int x = 0; x < parent.width; x++) {
      int ll = (L0 * low[x + 2] + L1 * (low[x + 1] + low[x + 3]) + l2 * (low[x] + low[x + 4])) >> 6;
      int lh =
          (L0 * high[x + 2] + L1 * (high[x + 1] + high[x + 3]) + l2 * (high[x] + high[x + 4])) >> 6;
      int hl =
          (H0 * low[x + 3] + H1 * (low[x + 2] + low[x + 4]) + h2 * (low[x + 1] + low[x + 5])) >> 6;
      int hh =
          (H0 * high[x + 3] + H1 * (high[x + 2] + high[x + 4]) + h2 * (high[x + 1] + high[x + 5]))
              >> 6;
      pool.quads[at + x] = Pool.quad(Pool.low(ll), hl, lh, hh);
    }
    pool.fillMargins(y);
  }
}
