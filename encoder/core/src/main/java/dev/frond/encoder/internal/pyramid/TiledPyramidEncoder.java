package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.Kind;
import dev.frond.decoder.internal.Framing;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.pyramid.PyramidTile;
import dev.frond.decoder.internal.pyramid.Shelf;
import dev.frond.decoder.internal.tile.TileGrid;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.PictureRows;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.ContainerWriter.Header;
import dev.frond.encoder.internal.RateControl;
import dev.frond.encoder.internal.pyramid.TileEncoder.Aim;
import dev.frond.encoder.internal.tile.TileCutter;
import dev.frond.encoder.internal.tile.TileSizes;
import dev.frond.encoder.internal.tile.TiledFile;
import dev.frond.encoder.internal.tile.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Encodes a photo as a tiled pyramid, without holding it. It reads the picture to choose the tools,
 * again to reduce it to the coarser tiers, and once more for each try at the full-size tiles.
 */
public final class TiledPyramidEncoder {
  /** What analysing and encoding a patch takes of the heap, for each of its pixels. */
  static final int BYTES_PER_PIXEL = 40;

  private final TileCutter cutter;
  private final TileGrid grid;
  private final TileTuning tuning;

  /** The last one needed. It differs with the chroma's size. */
  private @Nullable CoarseTiers coarse;

  private TiledPyramidEncoder(TileCutter cutter, TileTuning tuning) {
    this.cutter = cutter;
    this.tuning = tuning;
    grid = cutter.grid();
  }

  /** Returns the whole file, in the usual tiles or the largest that the workspace allows. */
  public static byte[] encode(PictureRows picture, EncodeOptions options) throws IOException {
    TileGrid grid = TileSizes.pyramid(picture.width(), picture.height());
    TileTuning tuning = new TileTuning(new TileCutter(picture, grid, options.threads()), options);
    if (options.workspace().isPresent()) {
      // A search may end at a fineness that keeps chroma whole.
      Target target = options.target();
      boolean halfChroma =
          target.unit() == Target.Unit.QUALITY
              && tuning.at(tuning.fineness(target.value())).tools().halfChroma();
      grid =
          TileSizes.pyramid(headerOf(tuning.layout(halfChroma)), options.workspace().getAsLong());
    }
    return new TiledPyramidEncoder(new TileCutter(picture, grid, options.threads()), tuning)
        .meet(options.target());
  }

  /** Returns the whole file, in tiles of any grid. */
  public static byte[] encode(PictureRows picture, EncodeOptions options, TileGrid grid)
      throws IOException {
    TileCutter cutter = new TileCutter(picture, grid, options.threads());
    return new TiledPyramidEncoder(cutter, new TileTuning(cutter, options)).meet(options.target());
  }

  private byte[] meet(Target target) throws IOException {
    return target.unit() == Target.Unit.QUALITY
        ? atQuality(target.value())
        : RateControl.meet(
            cutter.picture(),
            target,
            OperatingPoint.COARSEST,
            OperatingPoint.FINEST,
            this::encodeAt);
  }

  /** Quality 100 goes finer until its promise holds. */
  private byte[] atQuality(double quality) throws IOException {
    for (double fineness = tuning.fineness(quality); ; fineness += PsnrEncoder.LOSSLESS_STEP) {
      byte[] file = encodeAt(fineness);
      if (quality < 100
          || fineness >= OperatingPoint.FINEST
          || cutter.psnrOf(file) >= PsnrEncoder.LOSSLESS_DECIBELS) {
        return file;
      }
    }
  }

  private byte[] encodeAt(double fineness) throws IOException {
    OperatingPoint point = tuning.at(fineness);
    Layout layout = tuning.layout(point.tools().halfChroma());
    if (coarse == null || coarse.layout.halfChroma != layout.halfChroma) {
      coarse = null;
      coarse = new CoarseTiers(cutter, layout, tuning);
    }
    CoarseTiers above = coarse;
    byte[][] tiles = new byte[grid.count()][];
    List<Shelf> shelves = encodeCoarse(above, point, tiles);
    if (above.level > 0) {
      cutter.forEach(
          above.apron,
          BYTES_PER_PIXEL,
          patch -> {
            Aim aim = tuning.aim(patch, layout.halfChroma, above.level);
            Shelf parent = parentOf(shelves, 0, patch.column(), patch.row());
            new TileEncoder(layout, grid, point, aim, parent, 0, patch.column(), patch.row())
                .finish(tiles);
          });
    }
    return TiledFile.write(headerOf(layout), grid, Arrays.asList(tiles));
  }

  private static Header headerOf(Layout layout) {
    return new Header(
        Framing.TILED_VERSION,
        Kind.PYRAMID,
        layout.width,
        layout.height,
        layout.planes > 1,
        layout.alpha,
        layout.halfChroma,
        false);
  }

  /** Encodes the root and the tiers below it, all but the finest. Returns the last, by rows. */
  private List<Shelf> encodeCoarse(CoarseTiers above, OperatingPoint point, byte[][] tiles) {
    List<Shelf> shelves =
        List.of(shelve(new TileEncoder(above.layout, grid, point, above.aim), tiles));
    long bytesPerJob = (long) BYTES_PER_PIXEL * grid.across.side * grid.down.side;
    for (int level = (grid.coarsest - 1) / grid.depth * grid.depth;
        level > 0;
        level -= grid.depth) {
      List<Shelf> parents = shelves;
      shelves = new ArrayList<>();
      try (Workers<Shelf> workers = new Workers<>(cutter.threads(), bytesPerJob, shelves::add)) {
        int finest = level;
        int columns = grid.across.count(level);
        for (int i = 0; i < columns * grid.down.count(level); i++) {
          int column = i % columns;
          int row = i / columns;
          Shelf parent = parentOf(parents, finest, column, row);
          workers.submit(
              () ->
                  shelve(
                      new TileEncoder(
                          above.layout, grid, point, above.aim, parent, finest, column, row),
                      tiles));
        }
        workers.finish();
      }
    }
    return shelves;
  }

  private static Shelf shelve(TileEncoder tile, byte[][] tiles) {
    Shelf shelf = tile.shelve();
    tile.finish(tiles);
    return shelf;
  }

  /** Picks, from the tier above a level's, the shelf that one of its tiles doubles a window of. */
  private Shelf parentOf(List<Shelf> shelves, int level, int column, int row) {
    int coarsest = PyramidTile.coarsestOfTier(grid, level);
    int parentRow = grid.down.parent(coarsest, row);
    return shelves.get(
        parentRow * grid.across.count(coarsest + 1) + grid.across.parent(coarsest, column));
  }
}
