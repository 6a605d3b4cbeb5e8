package dev.frond.decoder.internal.graphic;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.RowSink;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.BitReader;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.Painter;
import dev.frond.decoder.internal.Piece;
import dev.frond.decoder.internal.Resampler;
import dev.frond.decoder.internal.Viewport;
import dev.frond.decoder.internal.tile.TileIndex;
import dev.frond.decoder.internal.tile.TileSelection;
import dev.frond.decoder.internal.tile.TileSpan;
import dev.frond.decoder.internal.tile.TiledDrawing;

/** Draws a tiled graphic: the tiles of a row side by side, each as a graphic of its own. */
public final class TiledGraphicDrawing implements TiledDrawing {
  /** A tile's limit on decisions is 1 to 256 256ths of the header's. */
  public static final int SHARE_BITS = 8;

  /** The steps of finding and reading a tile, beside those of its bytes. */
  private static final int TILE_STEPS = 500;

  private final Container container;
  private final TileIndex index;
  private final long mostDecisions;
  private final Viewport viewport;

  /** Without buffers; it only tells what is needed. */
  private final Resampler reach;

  private final TileSpan across;
  private final TileSpan down;
  private final TileSelection tiles;

  /** Plans a viewport, for which it reads the index. */
  public TiledGraphicDrawing(Container container, Viewport viewport) throws FrondException {
    this.container = container;
    index = container.tileIndex(TileIndex.NO_ROOT);
    if (container.segmentLength(0) < index.commonBytes + index.grid.count()) {
      throw Failures.badIndex();
    }
    GraphicHeader header = readHeader();
    mostDecisions = header.mostDecisions;
    this.viewport = header.hardEdges ? viewport.withHardEdges() : viewport;
    reach = resampler(Arena.measuring());
    across = new TileSpan(index.grid.across, 0, reach.left, reach.left + reach.span);
    down = new TileSpan(index.grid.down, 0, reach.firstRow(viewport.firstRow), reach.rowsNeeded());
    tiles = new TileSelection(container, index, 0, across, down, viewport.partial);
  }

  @Override
  public int segmentsNeeded() {
    return 1;
  }

  @Override
  public int[] byteRanges() {
    return tiles.byteRanges();
  }

  @Override
  public boolean isComplete() throws FrondException {
    return tiles.isComplete();
  }

  @Override
  public boolean startsTiles(int outputRow) {
    return down.axis.tileAt(0, reach.firstRow(outputRow))
        > down.axis.tileAt(0, reach.firstRow(outputRow - 1));
  }

  @Override
  public TiledDrawing part(Viewport band) throws FrondException {
    return new TiledGraphicDrawing(container, band);
  }

  @Override
  public long workBound() {
    GraphicHeader header = readHeader();
    long steps = resampler(Arena.measuring()).startAt(0, firstRow()).workBound();
    for (int row = down.first(0); row <= down.last(0); row++) {
      int rows = down.to(0, row) - down.axis.start(0, row);
      for (int column = across.first(0); column <= across.last(0); column++) {
        header.mostDecisions = decisionsOf(column, row);
        steps += TILE_STEPS + GraphicReader.workBound(header, widthOf(column), rows);
      }
    }
    return steps;
  }

  @Override
  public Painter prepare(Arena arena) {
    return new Pipeline(arena);
  }

  private GraphicHeader readHeader() {
    BitReader reader = new BitReader(container, 0, index.commonBytes + index.grid.count());
    return new GraphicHeader(container.colour, container.alpha).code(reader);
  }

  private long decisionsOf(int column, int row) {
    int at = container.bytesThrough(0) + index.commonBytes + index.grid.number(0, column, row);
    return -((-mostDecisions * (container.numberAt(at, 1) + 1)) >> SHARE_BITS);
  }

  private int widthOf(int column) {
    return across.axis.end(0, column) - across.axis.start(0, column);
  }

  private int firstRow() {
    return down.axis.start(0, down.first(0));
  }

  private Resampler resampler(Arena arena) {
    return new Resampler(arena, viewport, 0, container.width, container.height, container.alpha);
  }

  /** A reader for each column of tiles, and the resampler after them. */
  private final class Pipeline implements Painter {
    private final Arena arena;
    private final int first = across.first(0);
    private final GraphicHeader[] headers = new GraphicHeader[across.count(0)];
    private final GraphicReader[] readers = new GraphicReader[headers.length];

    /** The row of all columns. A single column needs none. */
    private final int[] joined;

    private final Resampler resampler;

    Pipeline(Arena arena) {
      this.arena = arena;
      for (int i = 0; i < readers.length; i++) {
        headers[i] = readHeader();
        readers[i] = new GraphicReader(arena, headers[i], widthOf(first + i));
      }
      joined = readers.length > 1 ? arena.ints(reach.span) : new int[0];
      int left = readers.length > 1 ? reach.left : across.axis.start(0, first);
      resampler = resampler(arena).startAt(left, firstRow());
    }

    @Override
    public void paint(RowSink sink) throws FrondException {
      for (int row = down.first(0); row <= down.last(0); row++) {
        for (int i = 0; i < readers.length; i++) {
          arena.meter().add(TILE_STEPS);
          Piece piece = tiles.read(0, first + i, row);
          headers[i].mostDecisions = decisionsOf(first + i, row);
          readers[i].start(headers[i], widthOf(first + i), piece.decoder, piece.cut);
        }
        for (int y = down.axis.start(0, row), end = down.to(0, row); y < end; y++) {
          resampler.push(readers.length > 1 ? join() : readers[0].next(), sink);
        }
      }
    }

    private int[] join() throws FrondException {
      for (int i = 0; i < readers.length; i++) {
        int from = across.from(0, first + i);
        int count = across.to(0, first + i) - from;
        int inTile = from - across.axis.start(0, first + i);
        System.arraycopy(readers[i].next(), inTile, joined, from - reach.left, count);
      }
      return joined;
    }
  }
}
