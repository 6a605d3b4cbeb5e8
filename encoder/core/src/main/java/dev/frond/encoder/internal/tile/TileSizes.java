package dev.frond.encoder.internal.tile;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.View;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.tile.TileAxis;
import dev.frond.decoder.internal.tile.TileGrid;
import dev.frond.decoder.internal.tile.TileIndex;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.ContainerWriter.Header;
import dev.frond.encoder.internal.WorkspaceLimit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Picks the grid of a picture's tiles. Larger tiles make a smaller file, and a costlier crop. */
public final class TileSizes {
  /**
   * The usual side, and those for less memory. A run of 32 pixels less never touches more than two
   * tiles, overlaps included.
   */
  private static final int[] PYRAMID_SIDES = {544, 416, 288, 224, 160, 96, 64};

  /** A tier ends before its tiles get narrower than this, as their margins then cost too much. */
  private static final int LEAST_SIDE = 64;

  /** A graphic learns its glyphs anew in each tile, so its tiles are larger. */
  private static final int GRAPHIC_SIDE = 1024;

  /** A graphic up to this width, as most screens are, is cut only into strips. */
  private static final int STRIP_WIDTH = 2048;

  private static final int LONGEST_SIDE = (1 << Short.SIZE) - TileGrid.SIDE_UNIT;

  private TileSizes() {}

  /** Returns the usual grid of a pyramid. */
  public static TileGrid pyramid(int width, int height) {
    return pyramid(width, height, PYRAMID_SIDES[0], usualDepth(PYRAMID_SIDES[0]));
  }

  /**
   * Returns the largest grid in which any crop at full size that is 32 pixels less than a tile
   * decodes within a workspace.
   */
  public static TileGrid pyramid(Header header, long workspace) throws EncodeException {
    long least = Long.MAX_VALUE;
    for (int side : PYRAMID_SIDES) {
      // Deeper tiers cost bytes, and save the shelves between them.
      for (int depth = usualDepth(side); depth <= TileGrid.MAX_DEPTH; depth++) {
        TileGrid grid = pyramid(header.width(), header.height(), side, depth);
        least = Math.min(least, mostForCrops(header, grid));
        if (least <= workspace) {
          return grid;
        }
      }
    }
    throw WorkspaceLimit.exceeded(workspace, header.kind(), least);
  }

  /** Returns the usual grid of a graphic. */
  public static TileGrid graphic(int width, int height) {
    return graphic(width, height, width <= STRIP_WIDTH ? width : GRAPHIC_SIDE);
  }

  /**
   * Returns a graphic's grids, best first. For a limited workspace those start with strips, in
   * which the whole picture takes no more than one tile does.
   */
  public static List<TileGrid> graphics(int width, int height, boolean limited) {
    if (!limited) {
      return List.of(graphic(width, height));
    }
    List<TileGrid> grids = new ArrayList<>(List.of(graphic(width, height, width)));
    for (int side = GRAPHIC_SIDE; side >= LEAST_SIDE; side /= 2) {
      grids.add(graphic(width, height, side));
    }
    return grids;
  }

  private static int usualDepth(int side) {
    int depth = 1;
    while (depth < TileGrid.MAX_DEPTH && side >> depth >= LEAST_SIDE) {
      depth++;
    }
    return depth;
  }

  private static TileGrid pyramid(int width, int height, int side, int depth) {
    int root = new Layout(width, height, false, false, false, false).shared;
    return new TileGrid(width, height, side, side, depth, root);
  }

  /** A wider tile is lower, so that an encoder can hold several. */
  private static TileGrid graphic(int width, int height, int wanted) {
    int tileWidth = Math.min(LONGEST_SIDE, (wanted + TileGrid.SIDE_UNIT - 1) & -TileGrid.SIDE_UNIT);
    int rows = Math.min(GRAPHIC_SIDE, STRIP_WIDTH * GRAPHIC_SIDE / tileWidth) & -TileGrid.SIDE_UNIT;
    return new TileGrid(width, height, tileWidth, rows, 1, TileIndex.NO_ROOT);
  }

  /**
   * Asks the decoder, with a file of empty tiles. A crop takes most where tiles meet, across or
   * down, so it tries the first such place of each tier.
   */
  private static long mostForCrops(Header header, TileGrid grid) throws EncodeException {
    byte[] empty = TiledFile.write(header, grid, Collections.nCopies(grid.count(), new byte[0]));
    int width = Math.min(header.width(), grid.across.side - TileGrid.SIDE_UNIT);
    int height = Math.min(header.height(), grid.down.side - TileGrid.SIDE_UNIT);
    long most = 0;
    try {
      FrondFile file = Frond.open(empty);
      for (int x : startsToTry(grid.across, width)) {
        for (int y : startsToTry(grid.down, height)) {
          View crop = View.of(width, height).crop(x, y, width, height);
          most = Math.max(most, file.plan(crop).workspaceBytes());
        }
      }
    } catch (FrondException e) {
      throw new IllegalStateException("cannot plan a file of empty tiles: " + e.getMessage(), e);
    }
    return most;
  }

  /** Returns the starts of crops that lie across the end of the first 1, 2, 4... tiles. */
  private static List<Integer> startsToTry(TileAxis axis, int length) {
    int last = axis.samples(0) - length;
    List<Integer> starts = new ArrayList<>(List.of(last));
    for (int edge = axis.side; edge < axis.samples(0); edge *= 2) {
      starts.add(Math.min(last, edge - length / 2));
      starts.add(Math.min(last, edge + axis.side - length / 2));
    }
    return starts;
  }
}
