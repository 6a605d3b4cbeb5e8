package dev.frond.encoder.internal.tile;

import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.tile.TileGrid;

/** Picks the grid of a picture's tiles. Larger tiles make a smaller file, and a costlier crop. */
public final class TileSizes {
  /** The least at which 512 pixels never touch more than two tiles, overlaps included. */
  private static final int PYRAMID_SIDE = 544;

  /** A tier ends before its tiles get narrower than this, as their margins then cost too much. */
  private static final int LEAST_SIDE = 64;

  private TileSizes() {}

  /** Returns the usual grid of a pyramid. */
  public static TileGrid pyramid(int width, int height) {
    return pyramid(width, height, PYRAMID_SIDE);
  }

  private static TileGrid pyramid(int width, int height, int side) {
    int depth = 1;
    while (depth < TileGrid.MAX_DEPTH && side >> depth >= LEAST_SIDE) {
      depth++;
    }
    int root = new Layout(width, height, false, false, false, false).shared;
    return new TileGrid(width, height, side, side, depth, root);
  }
}
