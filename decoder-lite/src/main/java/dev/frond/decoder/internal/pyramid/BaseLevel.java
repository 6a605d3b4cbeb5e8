package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;

/** The coarsest level. Each sample is predicted from those to its left and above it. */
final class BaseLevel extends Rows {
  /** The base has no trellis to halve its error. */
  private static final int STEP_OFFSET = 24;

  private final SymbolChannel channel;

  BaseLevel(Arena arena, Layout layout, Scratch scratch, SymbolChannel channel) {
    super(arena, layout, scratch);
    this.channel = channel;
  }

  @Override
  void advance() {
    int y = produced++;
    for (int plane = 0; plane < layout.planes; plane++) {
      decodeRow(plane, y, scratch.finished(plane, y));
    }
    hold(y);
    if (layout.alpha) {
      Alpha.decodeBase(this, y, channel);
    }
    meter.add((long) width * layout.planes);
  }

  @Override
  long workBound(int rows) {
    return (long) width * Math.min(rows, height) * (layout.planes + (layout.alpha ? 1 : 0));
  }

  private void decodeRow(int plane, int y, int[] row) {
    int step = Steps.size(header.code(layout.base, plane) + STEP_OFFSET);
    short[] samples = held[plane];
    int above = heldAt(plane, y - 1);
    int left = y == 0 ? 0 : samples[above];
    for (int x = 0; x < width; x++) {
      int prediction = y == 0 ? left : (left + samples[above + x]) >> 1;
      int residual = channel.baseResidual(plane, x, y, prediction, step);
      left = (short) (prediction + Subband.dequantise(residual, step));
      row[x] = left;
    }
  }
}
