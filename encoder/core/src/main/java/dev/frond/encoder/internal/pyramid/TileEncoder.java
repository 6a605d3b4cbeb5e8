package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.pyramid.PyramidHeader;
import dev.frond.decoder.internal.pyramid.PyramidTile;
import dev.frond.decoder.internal.pyramid.Scratch;
import dev.frond.decoder.internal.pyramid.Shelf;
import dev.frond.decoder.internal.pyramid.SymbolChannel;
import dev.frond.decoder.internal.pyramid.TrainedNumbers;
import dev.frond.decoder.internal.tile.TileGrid;

/** One tile's encoding: the decoder's own tile, run with encoders as its channels. */
final class TileEncoder {
  /**
   * What some levels of a part of the picture should come out as, and what errors cost there.
   *
   * @param left where the part starts, in pixels
   */
  record Aim(SourcePyramid source, ErrorWeights weights, int left, int top) {}

  private final Layout layout;
  private final TileGrid grid;
  private final int finest;
  private final int column;
  private final int row;
  private final PyramidTile tile;

  /** By level, from the finest. */
  private final SegmentWriter[] writers;

  /** Lays out the root, which opens with the header. */
  TileEncoder(Layout layout, TileGrid grid, OperatingPoint point, Aim aim) {
    this.layout = layout;
    this.grid = grid;
    column = 0;
    row = 0;
    finest = layout.shared;
    SegmentWriter writer = new SegmentWriter(TrainedNumbers.TABLES, TrainingObserver.NONE);
    writers = new SegmentWriter[] {writer};
    PyramidHeader header = point.header(layout);
    header.through(writer, point.tools().version());
    SymbolChannel[] channels = new SymbolChannel[layout.base + 1];
    for (int level = finest; level <= layout.base; level++) {
      channels[level] =
          new LevelEncoder(aim.source, level, point, aim.weights, TrainedNumbers.TABLES, writer);
    }
    Arena arena = Arena.allocating();
    Scratch scratch = PyramidTile.scratch(arena, layout, grid, finest);
    tile = PyramidTile.root(arena, layout, scratch, channels);
    tile.rows.begin(header, TrainedNumbers.TABLES);
  }

  /** Lays out any other tile, through the levels of the tier that ends in {@code finest}. */
  TileEncoder(
      Layout layout,
      TileGrid grid,
      OperatingPoint point,
      Aim aim,
      Shelf parent,
      int finest,
      int column,
      int row) {
    this.layout = layout;
    this.grid = grid;
    this.finest = finest;
    this.column = column;
    this.row = row;
    writers = new SegmentWriter[PyramidTile.coarsestOfTier(grid, finest) - finest + 1];
    SymbolChannel[] channels = new SymbolChannel[finest + writers.length];
    for (int level = finest; level < channels.length; level++) {
      writers[level - finest] = new SegmentWriter(TrainedNumbers.TABLES, TrainingObserver.NONE);
      channels[level] = channel(level, point, aim);
    }
    Arena arena = Arena.allocating();
    Scratch scratch = PyramidTile.scratch(arena, layout, grid, finest);
    Arena[] arenas = arena.parts(grid.depth);
    tile = PyramidTile.below(parent, grid, finest, column, row, arenas, scratch, channels);
    tile.rows.begin(point.header(layout), TrainedNumbers.TABLES);
  }

  /** Produces all rows, and returns them as the decoder will have them. */
  Shelf shelve() {
    int height = tile.rows.height;
    Shelf shelf =
        new Shelf(Arena.allocating(), layout, tile.left, tile.top, tile.rows.width, height);
    shelf.fill(tile, tile.top + height);
    return shelf;
  }

  /** Produces the remaining rows, and puts each level's bytes at its number among the tiles. */
  void finish(byte[][] tiles) {
    tile.rows.require(tile.rows.height);
    for (int i = 0; i < writers.length; i++) {
      tiles[grid.number(finest + i, column, row)] = writers[i].finish();
    }
  }

  private SymbolChannel channel(int level, OperatingPoint point, Aim aim) {
    int left = grid.across.windowStart(level, column) - (aim.left >> (level + 1));
    int top = grid.down.windowStart(level, row) - (aim.top >> (level + 1));
    int width = grid.across.made(level, column);
    int height = grid.down.made(level, row);
    SourcePyramid window = aim.source.window(level, left, top, width, height);
    ErrorWeights weights = new MarginWeights(aim.weights, left, top, grid, level, column, row);
    return new LevelEncoder(
        window, level, point, weights, TrainedNumbers.TABLES, writers[level - finest]);
  }
}
