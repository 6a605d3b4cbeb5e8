package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;

/** The coarsest level. Each sample is predicted from those to its left and above it. */
final class Base extends Rows {
  private final Scratch scratch;
  private final Source source;

  Base(Arena arena, Scratch scratch, Source source, int held) {
    super(
        arena,
        scratch.layout,
        scratch.layout.width(scratch.layout.base),
        scratch.layout.height(scratch.layout.base),
        held);
    this.scratch = scratch;
    this.source = source;
  }

  @Override
  void advance() {
    int y = produced++;
    for (int plane = 0; plane < planes.length; plane++) {
      decodeRow(plane, y);
    }
    if (hasAlpha) {
      Alpha.decodeBase(this, y, source, scratch.settings);
    }
    scratch.steps += (long) width * (planes.length + (hasAlpha ? 1 : 0));
  }

  @Override
  long workBound() {
    return (long) width * height * (planes.length + 1);
  }

  private void decodeRow(int plane, int y) {
    // The base is one level coarser than the last bands, and has no trellis to halve its error.
    int step = Settings.step(scratch.settings.code(scratch.layout.base, plane) + 16);
    short[] samples = planes[plane];
    int start = at(y);
    int above = at(y - 1);
    int left = y == 0 ? 0 : samples[above];
    for (int x = 0; x < width; x++) {
      int prediction = y == 0 ? left : (left + samples[above + x]) >> 1;
      int correction = source.baseCorrection(plane, x, y, prediction, step);
      left = (short) (prediction + Band.dequantise(correction, step));
      samples[start + x] = (short) left;
    }
    fillMargins(samples, start);
  }
}
