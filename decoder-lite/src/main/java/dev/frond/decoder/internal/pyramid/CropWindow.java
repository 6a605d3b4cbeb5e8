package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;

/** A rectangle of a level: what a tile doubles, or what a zoom into a crop enlarges. */
final class CropWindow extends Rows {
  private final Rows whole;
  private final int left;
  private final int top;

  /** The top is even, so that rows come in the pairs that they are produced in. */
  CropWindow(Arena arena, Rows whole, int number, int left, int top, int width, int height) {
    super(arena, whole.layout, whole.scratch, number, width, height, true);
    this.whole = whole;
    this.left = left;
    this.top = top;
  }

  @Override
  public void begin(PyramidHeader header, TrainedTables tables) {
    super.begin(header, tables);
    whole.begin(header, tables);
  }

  @Override
  void advance() {
    whole.require(top + produced + 1);
    for (; produced < Math.min(whole.produced - top, height); produced++) {
      for (int plane = 0; plane < layout.planes; plane++) {
        int[] row = scratch.finished(plane, produced);
        System.arraycopy(row, left, row, 0, width);
      }
      hold(produced);
      if (layout.alpha) {
        int from = whole.alphaAt(top + produced) + left;
        System.arraycopy(whole.alpha, from, alpha, alphaAt(produced), width);
      }
      meter.add(width);
    }
  }

  @Override
  long workBound(int rows) {
    int inPairs = Math.min(rows + (rows & 1), height);
    return whole.workBound(top + inPairs) + (long) width * inPairs;
  }
}
