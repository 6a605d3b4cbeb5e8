package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.Limits;
import dev.frond.decoder.RowSink;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.Painter;
import dev.frond.decoder.internal.Viewport;
import dev.frond.decoder.internal.tile.TileAxis;
import dev.frond.decoder.internal.tile.TileIndex;
import dev.frond.decoder.internal.tile.TileSelection;
import dev.frond.decoder.internal.tile.TileSpan;
import dev.frond.decoder.internal.tile.TiledDrawing;

/** Draws a tiled pyramid from the tiles that a viewport touches, and those that hold them. */
public final class TiledPyramidDrawing implements TiledDrawing {
  private final Container container;
  private final Limits limits;
  private final Layout layout;
  private final PyramidView view;
  private final TileSelection tiles;

  /** Plans a viewport, for which it reads the index. */
  public TiledPyramidDrawing(Container container, Viewport viewport, Limits limits)
      throws FrondException {
    this.container = container;
    this.limits = limits;
    layout = Layout.of(container);
    view = new PyramidView(layout, viewport);
    TileIndex index = container.tileIndex(layout.shared);
    int level = view.coded;
    TileSpan across = new TileSpan(index.grid.across, level, view.left, view.left + view.width);
    TileSpan down = new TileSpan(index.grid.down, level, view.top, view.top + view.height);
    tiles = new TileSelection(container, index, level, across, down, viewport.partial);
    // The exact bound lays out whole rows of tiles, which is work too.
    Failures.checkWork((long) across.count(level) * down.count(level) * Tier.TILE_STEPS, limits);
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
    TileAxis down = tiles.grid.down;
    return down.firstShowing(view.coded, view.topFor(outputRow))
        > down.firstShowing(view.coded, view.topFor(outputRow - 1));
  }

  @Override
  public TiledDrawing part(Viewport band) throws FrondException {
    return new TiledPyramidDrawing(container, band, limits);
  }

  @Override
  public long workBound() {
    Pipeline pipeline = new Pipeline(Arena.measuring());
    return pipeline.tileSteps + pipeline.output.workBound();
  }

  @Override
  public Painter prepare(Arena arena) {
    return new Pipeline(arena);
  }

  /** The tiers in use, and the output after them. */
  private final class Pipeline implements Painter {
    private final Tier shown;
    private final long tileSteps;
    private final PyramidView.Output output;

    Pipeline(Arena arena) {
      shown = new Tier(arena, layout, tiles, view.coded);
      tileSteps = shown.reserve();
      Rows window = new StitchedLevel(arena, layout, view, tiles.across, tiles.down, shown);
      output = view.new Output(arena, window, view.left, view.top);
    }

    @Override
    public void paint(RowSink sink) throws FrondException {
      output.paint(shown.header(), sink);
    }
  }
}
