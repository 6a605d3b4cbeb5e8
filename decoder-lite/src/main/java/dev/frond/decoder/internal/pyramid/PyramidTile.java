package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.tile.TileAxis;
import dev.frond.decoder.internal.tile.TileGrid;

/**
 * One place of a tiled pyramid, through the levels of its tier. Each level doubles a window of the
 * one before that reaches a little beyond the place, so that neighbours agree where they meet.
 */
public final class PyramidTile {
  /** The finest level, margins included. */
  public final Rows rows;

  // Where its first sample lies in the whole level.
  public final int left;
  public final int top;

  private PyramidTile(Rows rows, int left, int top) {
    this.rows = rows;
    this.left = left;
    this.top = top;
  }

  /** Builds the root: the levels that an untiled file has in its first segment. */
  public static PyramidTile root(
      Arena arena, Layout layout, Scratch scratch, SymbolChannel[] channels) {
    return new PyramidTile(
        Level.chain(arena, layout, scratch, null, channels, layout.shared), 0, 0);
  }

  /** Returns the coarsest level of the tier that has a level. The root is a tier by itself. */
  public static int coarsestOfTier(TileGrid grid, int level) {
    int last = level - level % grid.depth + grid.depth - 1;
    return level == grid.coarsest ? level : Math.min(last, grid.coarsest - 1);
  }

  /**
   * Builds any other tile, from the coarsest level of its tier down to {@code finest}.
   *
   * @param arenas one for each level of a tier, from its finest
   * @param channels by level
   */
  public static PyramidTile below(
      Shelf parent,
      TileGrid grid,
      int finest,
      int column,
      int row,
      Arena[] arenas,
      Scratch scratch,
      SymbolChannel[] channels) {
    TileAxis across = grid.across;
    TileAxis down = grid.down;
    PyramidTile tile = null;
    for (int level = coarsestOfTier(grid, finest); ; level--) {
      Arena arena = arenas[level % grid.depth];
      int x = across.windowStart(level, column);
      int y = down.windowStart(level, row);
      int columns = across.windowEnd(level, column) - x;
      int rows = down.windowEnd(level, row) - y;
      Rows window =
          tile == null
              ? parent.new Window(arena, scratch, level + 1, x, y, columns, rows)
              : new CropWindow(
                  arena, tile.rows, level + 1, x - tile.left, y - tile.top, columns, rows);
      int width = across.made(level, column);
      int height = down.made(level, row);
      Rows doubled = new Level(arena, window, channels[level], level, width, height, false);
      tile = new PyramidTile(doubled, 2 * x, 2 * y);
      if (level == finest) {
        return tile;
      }
    }
  }

  /** Takes the shared buffers for any tile of a level, or of a coarser one. */
  public static Scratch scratch(Arena arena, Layout layout, TileGrid grid, int finest) {
    int widest = Math.min(layout.width(finest), grid.across.side + 4 * TileAxis.MARGIN);
    return new Scratch(arena, layout, 1, Math.max(widest, layout.width(layout.shared)));
  }
}
