package dev.frond.decoder.internal.tile;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Piece;
import java.util.Arrays;

/** The tiles that a rectangle of one level needs, in that level and all coarser ones. Immutable. */
public final class TileSelection {
  public final TileGrid grid;
  public final TileSpan across;
  public final TileSpan down;

  private final Container container;
  private final TileIndex index;
  private final int finest;
  private final boolean partial;

  /**
   * Selects the tiles under two spans of a level.
   *
   * @param partial whether to make do with tiles that are cut off or damaged
   */
  public TileSelection(
      Container container,
      TileIndex index,
      int level,
      TileSpan across,
      TileSpan down,
      boolean partial) {
    this.container = container;
    this.index = index;
    this.across = across;
    this.down = down;
    this.partial = partial;
    finest = level;
    grid = index.grid;
  }

  /** Reads a tile. */
  public Piece read(int level, int column, int row) throws FrondException {
    int tile = grid.number(level, column, row);
    return container.piece(index.start(tile), index.start(tile + 1), partial);
  }

  /** Reads every tile, and returns whether all are whole. */
  public boolean isComplete() throws FrondException {
    for (int level = grid.coarsest; level >= finest; level--) {
      for (int row = down.first(level); row <= down.last(level); row++) {
        for (int column = across.first(level); column <= across.last(level); column++) {
          if (read(level, column, row).cut) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Returns the start and the end of each run of bytes: header, index and these tiles. */
  public int[] byteRanges() {
    int[] ranges = {0, index.start(0)};
    int count = ranges.length;
    for (int level = grid.coarsest; level >= finest; level--) {
      ranges = Arrays.copyOf(ranges, count + 2 * down.count(level));
      for (int row = down.first(level); row <= down.last(level); row++) {
        int first = grid.number(level, across.first(level), row);
        int start = index.start(first);
        int end = index.start(first + across.count(level));
        if (start == ranges[count - 1]) {
          ranges[count - 1] = end;
        } else if (start < end) {
          ranges[count++] = start;
          ranges[count++] = end;
        }
      }
    }
    return Arrays.copyOf(ranges, count);
  }
}
