package dev.frond.decoder.scene;

import static dev.frond.fixed.Affine.BITS;
import static dev.frond.fixed.Affine.HALF;
import static dev.frond.fixed.Affine.ONE;

import dev.frond.fixed.Affine;

/** A rectangle of square cells, and where a layer's frame lies on it. Immutable. */
public final class Grid {
  /** The first cell's column and row, counted from the corner of the view. */
  public final int left;

  public final int top;
  public final int width;
  public final int height;

  /** From the frame to cells, counted from the first: a scale along each axis and a shift. */
  public final Affine placement;

  /** Creates a grid from its cells and the frame's place, both counted from the view's corner. */
  Grid(int left, int top, int right, int bottom, Affine frame) {
    this.left = left;
    this.top = top;
    width = right - left;
    height = bottom - top;
    placement = new Affine().set(frame.a, 0, 0, frame.d, frame.e - left * ONE, frame.f - top * ONE);
  }

  /** Returns the least grid that holds a frame with its corner at x, y and its side this long. */
  public static Grid around(Layer layer, long side, long x, long y) {
    Affine frame = new Affine().set(side, 0, 0, side, x, y);
    int right = (int) (frame.x(layer.frameWidth, 0) >> BITS) + 1;
    int bottom = (int) (frame.y(0, layer.frameHeight) >> BITS) + 1;
    return new Grid((int) (x >> BITS), (int) (y >> BITS), right, bottom, frame);
  }

  /** Returns the grid around the whole frame, at the finer of this grid's two scales. */
  public Grid whole(Layer layer) {
    long side = Math.max(ONE, Math.max(placement.a, placement.d));
    return around(layer, side, placement.e + left * ONE, placement.f + top * ONE);
  }

  /** Returns the grid around the frame whose cells are 2^level of these a side. */
  public Grid coarser(Layer layer, int level) {
    return around(
        layer,
        placement.a >> level,
        (placement.e + left * ONE) >> level,
        (placement.f + top * ONE) >> level);
  }

  /** Returns how often a frame's side can be halved and keep at least 2^bits cells. */
  int levelsAbove(int bits) {
    return Math.max(0, 63 - BITS - bits - Long.numberOfLeadingZeros(placement.a));
  }

  /** Returns width times height. */
  public long cells() {
    return (long) width * height;
  }

  /**
   * Turns a word, which starts from the frame, into a map that starts from the whole column and row
   * of one of these cells, and carries that cell's centre.
   */
  public Affine fromCells(Affine word, Affine map) {
    long side = placement.a;
    map.set(
        Affine.scale(word.a, ONE, side),
        Affine.scale(word.b, ONE, side),
        Affine.scale(word.c, ONE, side),
        Affine.scale(word.d, ONE, side),
        word.e,
        word.f);
    long x = HALF - placement.e;
    long y = HALF - placement.f;
    return map.set(map.a, map.b, map.c, map.d, map.x(x, y), map.y(x, y));
  }
}
