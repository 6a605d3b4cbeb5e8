package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;

/**
 * Predicts chroma's detail from luma's. In each cell, the coarser level shows how much chroma
 * changes where luma does; that ratio carries over to the finer one, maps and all.
 */
public final class ChromaFromLuma {
  /** A strip takes 0 to 3 thirds of the ratio. */
  public static final int GAINS = 4;

  public static final int RATIO_BITS = 8;

  private final Scratch scratch;
  private final Cells cells;
  private final Rows parent;
  private final int[][] thirds;
  private final int[] gains = new int[2];

  /** For each chroma plane, the top of the strip that was last fitted. */
  private final int[] fitted = {-1, -1};

  // Where the strip's rows, and the one below them, start in the parent's held planes.
  private final int[] lumaRows = new int[Cells.SIZE + 1];
  private final int[] chromaRows = new int[Cells.SIZE + 1];

  private int top;
  private long noise;

  ChromaFromLuma(Arena arena, Scratch scratch, Cells cells, Rows parent, int planes) {
    this.scratch = scratch;
    this.cells = cells;
    this.parent = parent;
    thirds = arena.intRows(planes, Cells.SIZE * cells.count);
  }

  /** Returns the first row of the strip. */
  public int top() {
    return top;
  }

  /** Returns the first model of the gain's tree. */
  public int context(int plane) {
    return Contexts.CHROMA_GAIN + (GAINS - 1) * gains[plane - 1];
  }

  /** Returns a third of a plane's ratio at each column, which is fitted only on demand. */
  public int[] thirds(int plane) {
    if (fitted[plane - 1] != top) {
      fitted[plane - 1] = top;
      fit(plane);
    }
    return thirds[plane - 1];
  }

  void beginStrip(int y, int step, SymbolChannel channel) {
    top = y;
    noise = 1 + (long) (step >> 8) * (step >> 8);
    for (int plane = 1; plane <= thirds.length; plane++) {
      gains[plane - 1] = channel.chromaGain(this, plane);
    }
  }

  /**
   * Writes a row of each of a plane's subbands. Returns false if they are zero for want of gain.
   */
  boolean predict(int plane, int[][] luma, int[][] chroma) {
    int gain = gains[plane - 1];
    for (int band = 0; band < Subband.COUNT; band++) {
      if (gain == 0) {
        scratch.clear(chroma[band], 0, parent.width);
      } else {
        scale(luma[band], thirds(plane), gain, chroma[band], parent.width);
      }
    }
    return gain != 0;
  }

  private void fit(int plane) {
    for (int row = 0; row <= Cells.SIZE; row++) {
      lumaRows[row] = parent.heldAt(0, top + row);
      chromaRows[row] = parent.heldAt(plane, top + row);
    }
    int[] columns = thirds[plane - 1];
    for (int cell = 0; cell < cells.count; cell++) {
      int third = 0;
      if (cells.activity(cell) > 0) {
        long common = covariance(parent.held[0], parent.held[plane], Cells.SIZE * cell);
        long scaled = common << (RATIO_BITS - Cells.SLOPE_SHIFT);
        third = Fixed.clamp((int) (scaled / (3 * (cells.contrast[cell] + noise))), -128, 128);
      }
      for (int i = 0; i < Cells.SIZE; i++) {
        columns[Cells.SIZE * cell + i] = third;
      }
    }
    soften(columns, Cells.SIZE * cells.count);
  }

  /** Sums the products of luma's Q2 slopes and chroma's Q6 slopes over the cell from a column. */
  private int covariance(short[] luma, short[] chroma, int start) {
    int sum = 0;
    for (int row = 0; row < Cells.SIZE; row++) {
      int lumaAt = lumaRows[row] + start;
      int lumaBelow = lumaRows[row + 1] + start;
      int chromaAt = chromaRows[row] + start;
      int chromaBelow = chromaRows[row + 1] + start;
      int grey = luma[lumaAt] >> Cells.SLOPE_SHIFT;
      int colour = chroma[chromaAt];
      for (int x = 0; x < Cells.SIZE; x++) {
        int nextGrey = luma[lumaAt + x + 1] >> Cells.SLOPE_SHIFT;
        int nextColour = chroma[chromaAt + x + 1];
        int greyDown = (luma[lumaBelow + x] >> Cells.SLOPE_SHIFT) - grey;
        sum += (nextGrey - grey) * (nextColour - colour);
        sum += greyDown * (chroma[chromaBelow + x] - colour);
        grey = nextGrey;
        colour = nextColour;
      }
    }
    return sum;
  }

  /** Draws the columns on both sides of each cell's edge together, so that no edge shows. */
  private static void soften(int[] columns, int width) {
    for (int x = Cells.SIZE; x < width; x += Cells.SIZE) {
      int blend = (5 * (columns[x] - columns[x - 1]) + 8) >> 4;
      columns[x - 1] += blend;
      columns[x] -= blend;
    }
  }

  /** Multiplies Q6 detail by Q8 ratios. */
  private static void scale(int[] luma, int[] thirds, int gain, int[] chroma, int width) {
    for (int x = 0; x < width; x++) {
      chroma[x] = (luma[x] * thirds[x] * gain + (1 << (RATIO_BITS - 1))) >> RATIO_BITS;
    }
  }
}
