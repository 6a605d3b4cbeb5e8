package dev.frond.decoder.internal.tile;

/** The tiles of every level of a picture, numbered as in the file: from the coarsest, by rows. */
public final class TileGrid {
  /** The sides of a tile are multiples of this, so that every window starts at an even sample. */
  public static final int SIDE_UNIT = 32;

  /** The most levels in a tier. */
  public static final int MAX_DEPTH = 4;

  public final TileAxis across;
  public final TileAxis down;

  /** So many levels in a row, from level 0 on, have their tiles in the same places. */
  public final int depth;

  /** The level whose tiles come first. In a pyramid it has only one, the root. */
  public final int coarsest;

  /**
   * Cuts a picture into tiles that {@link #allows} allows.
   *
   * @param root a pyramid's level that is left whole, or {@link TileIndex#NO_ROOT}
   */
  public TileGrid(int width, int height, int tileWidth, int tileHeight, int depth, int root) {
    this.depth = depth;
    across = new TileAxis(width, tileWidth, depth, root);
    down = new TileAxis(height, tileHeight, depth, root);
    coarsest = Math.max(0, root);
  }

  /** Whether a tile may have this side, in tiers of this depth. */
  public static boolean allows(int side, int depth) {
    return depth >= 1 && depth <= MAX_DEPTH && side > 0 && side % SIDE_UNIT == 0;
  }

  /** Returns the number of a tile. */
  public int number(int level, int column, int row) {
    int number = row * across.count(level) + column;
    for (int coarser = level + 1; coarser <= coarsest; coarser++) {
      number += across.count(coarser) * down.count(coarser);
    }
    return number;
  }

  /** Returns how many tiles all levels have together. */
  public int count() {
    return number(0, 0, down.count(0));
  }
}
