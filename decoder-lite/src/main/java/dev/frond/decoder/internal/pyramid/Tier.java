package dev.frond.decoder.internal.pyramid;

import static dev.frond.decoder.internal.tile.TileAxis.MARGIN;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Framing;
import dev.frond.decoder.internal.Meter;
import dev.frond.decoder.internal.Piece;
import dev.frond.decoder.internal.tile.TileSelection;
import dev.frond.decoder.internal.tile.TileSpan;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tiles that a view needs of the levels that share their places, decoded one row of tiles at a
 * time. The tier that is shown gives its rows to a {@link StitchedLevel}. Each coarser one puts
 * them on {@link Shelf shelves} for the tier below it.
 */
final class Tier {
  /** The steps of setting up one level of a tile: for any size, and for each column. */
  static final int TILE_STEPS = 8000;

  private static final int COLUMN_STEPS = 16;

  /** The levels of a tile take about as much memory as so many of its rows do on a shelf. */
  private static final int ROWS_AS_COSTLY = 40;

  private final TileSelection selection;
  private final TileSpan across;
  private final TileSpan down;
  private final Layout layout;
  private final Scratch scratch;
  private final Meter meter;
  private final int finest;
  private final int coarsest;
  private final boolean shown;
  private final @Nullable Tier parent;

  /**
   * Whether all that is needed of a tile is shelved at once. It is then decoded in the memory of
   * the tier that is shown, between two rows of that one's tiles. This is what keeps a crop's
   * workspace from growing with the picture.
   */
  private final boolean atOnce;

  // By column of tiles, from the first that is needed.
  private final Arena[][] levelArenas;
  private final Arena[] shelfArenas;
  private final PyramidTile[] tiles;
  private final Shelf[] shelves;

  /** Whether a tile lacks bytes. Those below it are coded against it, and so are lost with it. */
  private final boolean[] cut;

  private PyramidHeader header = PyramidHeader.NONE;
  private int row = -1;

  /** Makes the tier that is shown, down to a level, and all coarser ones. */
  Tier(Arena arena, Layout layout, TileSelection selection, int level) {
    this(
        arena,
        layout,
        selection,
        level,
        PyramidTile.scratch(arena, layout, selection.grid, level),
        null);
  }

  private Tier(
      Arena arena,
      Layout layout,
      TileSelection selection,
      int finest,
      Scratch scratch,
      Arena @Nullable [] spare) {
    this.layout = layout;
    this.selection = selection;
    this.finest = finest;
    this.scratch = scratch;
    across = selection.across;
    down = selection.down;
    meter = arena.meter();
    coarsest = PyramidTile.coarsestOfTier(selection.grid, finest);
    shown = spare == null;
    int count = across.count(finest);
    long tileWidth = Math.min(across.axis.side, layout.width(finest));
    long shelved = (long) across.length(finest) * Math.min(down.length(finest), down.axis.side);
    atOnce = !shown && finest < layout.shared && shelved <= count * tileWidth * ROWS_AS_COSTLY;
    levelArenas = new Arena[count][];
    shelfArenas = arena.parts(shown ? 0 : count);
    for (int i = 0; i < count; i++) {
      levelArenas[i] = spare != null && atOnce ? spare : arena.parts(selection.grid.depth);
    }
    tiles = new PyramidTile[count];
    shelves = new Shelf[shelfArenas.length];
    cut = new boolean[count];
    parent =
        finest == layout.shared
            ? null
            : new Tier(
                arena, layout, selection, coarsest + 1, scratch, shown ? levelArenas[0] : spare);
  }

  /**
   * Takes the buffers for every row of tiles, here and in the coarser tiers, and returns the most
   * steps that all take. No row between the first and the last is larger than the second.
   */
  long reserve() {
    long steps = parent == null ? 0 : parent.reserve();
    int first = down.first(finest);
    int rows = down.count(finest);
    steps += reserve(first);
    steps += rows > 1 ? reserve(first + rows - 1) : 0;
    return steps + (rows > 2 ? (rows - 2) * reserve(first + 1) : 0);
  }

  /** Returns the header, which opens the root. */
  PyramidHeader header() throws FrondException {
    if (parent != null) {
      return parent.header();
    }
    tiles(0);
    return header;
  }

  /** Returns a row of tiles, which is the one in hand or a later one. */
  PyramidTile[] tiles(int wanted) throws FrondException {
    if (row != wanted) {
      row = wanted;
      if (parent != null) {
        header = parent.header();
        parent.supply(down.axis.parent(coarsest, row), down.axis.windowEnd(coarsest, row));
      }
      for (int i = 0; i < tiles.length; i++) {
        open(i, build(i, row));
      }
    }
    return tiles;
  }

  /** Shelves the rows of samples before {@code end}, from a row of tiles. */
  private void supply(int tileRow, int end) throws FrondException {
    tiles(tileRow);
    for (int i = 0; i < shelves.length; i++) {
      shelves[i].fill(tiles[i], end);
    }
  }

  private long reserve(int tileRow) {
    long steps = 0;
    for (int i = 0; i < tiles.length; i++) {
      build(i, tileRow);
      int end = down.to(finest, tileRow);
      Rows rows = tiles[i].rows;
      steps += setUpSteps(i) + rows.workBound(end - tiles[i].top);
      steps += shown ? 0 : (long) rows.width * (end - down.from(finest, tileRow));
    }
    return steps;
  }

  private long setUpSteps(int i) {
    return (coarsest - finest + 1L) * TILE_STEPS + (long) COLUMN_STEPS * tiles[i].rows.width;
  }

  /** Lays a tile out in the buffers of the one before it. Returns its readers, from the finest. */
  private SegmentReader[] build(int i, int tileRow) {
    int column = across.first(finest) + i;
    SegmentReader[] readers = new SegmentReader[coarsest - finest + 1];
    SymbolChannel[] channels = new SymbolChannel[layout.base + 1];
    for (int level = finest; level <= coarsest; level++) {
      readers[level - finest] = new SegmentReader(arenaOf(i, level).reuse(), layout);
      Arrays.fill(channels, level, channels.length, readers[level - finest]);
    }
    if (parent == null) {
      tiles[i] = PyramidTile.root(arenaOf(i, finest), layout, scratch, channels);
    } else {
      Shelf above = parent.shelves[parentOf(i)];
      tiles[i] =
          PyramidTile.below(
              above, selection.grid, finest, column, tileRow, levelArenas[i], scratch, channels);
    }
    if (!shown) {
      int left = across.from(finest, column);
      int top = down.from(finest, tileRow);
      int rows = down.to(finest, tileRow) - top;
      int capacity = atOnce ? rows : Math.min(rows, down.axis.side(finest - 1) / 2 + 2 * MARGIN);
      int width = across.to(finest, column) - left;
      shelves[i] = new Shelf(shelfArenas[i].reuse(), layout, left, top, width, capacity);
    }
    return readers;
  }

  private void open(int i, SegmentReader[] readers) throws FrondException {
    meter.add(setUpSteps(i));
    cut[i] = parent != null && parent.cut[parentOf(i)];
    for (int level = coarsest; level >= finest; level--) {
      Piece piece = cut[i] ? Piece.lost() : selection.read(level, across.first(finest) + i, row);
      readers[level - finest].open(piece.decoder, piece.cut, layout.alpha);
      cut[i] = piece.cut;
    }
    if (parent == null) {
      header = readers[0].readHeader(Framing.TILED_VERSION, null);
    }
    tiles[i].rows.begin(header, TrainedNumbers.TABLES);
    if (atOnce) {
      shelves[i].fill(tiles[i], down.to(finest, row));
    }
  }

  private Arena arenaOf(int i, int level) {
    return levelArenas[i][level % selection.grid.depth];
  }

  /** Returns the index, among the parent's columns, of the tile that holds one of these. */
  private int parentOf(int i) {
    return across.axis.parent(coarsest, across.first(finest) + i) - across.first(coarsest + 1);
  }
}
