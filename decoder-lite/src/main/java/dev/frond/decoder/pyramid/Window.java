package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;

/** A rectangle of the full-size level, so that zooming into a crop does not enlarge the rest. */
final class Window extends Rows {
  private final Rows whole;
  private final Scratch scratch;
  private final int left;
  private final int top;

  Window(Arena arena, Scratch scratch, Rows whole, int left, int top, int width, int height) {
    super(arena, scratch.layout, width, height, FOR_LEVEL);
    this.whole = whole;
    this.scratch = scratch;
    this.left = left;
    this.top = top;
  }

  @Override
  void advance() {
    int y = produced++;
    whole.require(top + y + 1);
    for (int plane = 0; plane < planes.length; plane++) {
      System.arraycopy(whole.planes[plane], whole.at(top + y) + left, planes[plane], at(y), width);
      fillMargins(planes[plane], at(y));
    }
    if (hasAlpha) {
      System.arraycopy(whole.alpha, whole.alphaAt(top + y) + left, alpha, alphaAt(y), width);
    }
    scratch.steps += width;
  }

  @Override
  long workBound() {
    return whole.workBound() + (long) width * height;
  }
}
