package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/**
 * Predicts chroma's detail from luma's. In each cell, the coarser level shows how much chroma
 * changes where luma does; that ratio carries over to the finer one, maps and all.
 */
public final class Tint {
  /** A strip takes 0 to 3 thirds of the ratio. */
  public static final int GAINS = 4;

  public static final int RATIO_BITS = 8;

  /** For each chroma plane, a third of the ratio at each column. */
  public final int[][] thirds;

  private final Cells cells;
  private final Rows parent;
  private final int[] gains = new int[2];
  private int top;

  Tint(Arena arena, Cells cells, Rows parent) {
    this.cells = cells;
    this.parent = parent;
    thirds = arena.intRows(parent.planes.length - 1, Cells.SIZE * cells.count);
  }

  /** Returns the first row of the strip. */
  public int top() {
    return top;
  }

  /** Returns the first model of the gain's tree. */
  public int context(int plane) {
    return Contexts.TINT + (GAINS - 1) * gains[plane - 1];
  }

  void beginStrip(int y, int step, Source source) {
    top = y;
    long noise = 1 + (long) (step >> 8) * (step >> 8);
    for (int plane = 1; plane <= thirds.length; plane++) {
      fit(plane, noise);
      gains[plane - 1] = source.tintGain(this, plane);
    }
  }

  /** Writes a row of each of a plane's bands. */
  void predict(int plane, int[][] luma, int[][] chroma) {
    for (int band = 0; band < Band.COUNT; band++) {
      scale(luma[band], thirds[plane - 1], gains[plane - 1], chroma[band], parent.width);
    }
  }

  private void fit(int plane, long noise) {
    int[] starts = parent.scratch.spare;
    for (int row = 0; row <= Cells.SIZE; row++) {
      starts[2 * row] = parent.at(0, top + row);
      starts[2 * row + 1] = parent.at(plane, top + row);
    }
    for (int cell = 0; cell < cells.count; cell++) {
      int third = 0;
      if (cells.activity(cell) > 1) {
        long shared = sharedSlopes(parent.planes[0], parent.planes[plane], starts, cell);
        third = (int) ((shared << RATIO_BITS) / (3 * (cells.contrast[cell] + noise)));
      }
      int x = Cells.SIZE * cell;
      Arrays.fill(thirds[plane - 1], x, x + Cells.SIZE, Fixed.clamp(third, -128, 128));
    }
  }

  /** Sums the products of luma's slopes and chroma's, across and down, in Q4. */
  private static int sharedSlopes(short[] luma, short[] chroma, int[] starts, int cell) {
    int sum = 0;
    for (int row = 0; row < Cells.SIZE; row++) {
      int inLuma = starts[2 * row] + Cells.SIZE * cell;
      int inChroma = starts[2 * row + 1] + Cells.SIZE * cell;
      int belowLuma = starts[2 * row + 2] + Cells.SIZE * cell;
      int belowChroma = starts[2 * row + 3] + Cells.SIZE * cell;
      for (int i = 0; i < Cells.SIZE; i++) {
        int grey = luma[inLuma + i];
        int colour = chroma[inChroma + i];
        int across = (luma[inLuma + i + 1] - grey) * (chroma[inChroma + i + 1] - colour);
        int down = (luma[belowLuma + i] - grey) * (chroma[belowChroma + i] - colour);
        sum += (across + down) >> (2 * Cells.SLOPE_SHIFT);
      }
    }
    return sum;
  }

  private static void scale(int[] luma, int[] thirds, int gain, int[] chroma, int width) {
    for (int x = 0; x < width; x++) {
      chroma[x] = Fixed.roundShift(luma[x] * thirds[x] * gain, RATIO_BITS);
    }
  }
}
