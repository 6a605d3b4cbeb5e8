package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.Kind;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.pyramid.PyramidTile;
import dev.frond.decoder.internal.pyramid.Shelf;
import dev.frond.decoder.internal.tile.TileGrid;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.PictureRows;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.ContainerWriter.Header;
import dev.frond.encoder.internal.RateControl;
import dev.frond.encoder.internal.pyramid.TileEncoder.Aim;
import dev.frond.encoder.internal.tile.TileCutter;
import dev.frond.encoder.internal.tile.TiledFile;
import dev.frond.encoder.internal.tile.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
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

  private TiledPyramidEncoder(TileCutter cutter, EncodeOptions options) throws IOException {
    this.cutter = cutter;
    grid = cutter.grid();
    tuning = new TileTuning(cutter, options);
  }

  /** Returns the whole file. Any target but a quality holds the picture, to measure against. */
  public static byte[] encode(PictureRows picture, EncodeOptions options, TileGrid grid)
      throws IOException {
    Target target = options.target();
    TiledPyramidEncoder encoder =
        new TiledPyramidEncoder(new TileCutter(picture, grid, options.threads()), options);
    if (target.unit() == Target.Unit.QUALITY) {
      return encoder.atQuality(target.value());
    }
    try {
      return RateControl.meet(
          picture.whole(), target, OperatingPoint.COARSEST, OperatingPoint.FINEST, encoder::probe);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Quality 100 goes finer until its promise holds. */
  private byte[] atQuality(double quality) throws IOException {
    for (double fineness = tuning.fineness(quality); ; fineness += PsnrEncoder.LOSSLESS_STEP) {
      byte[] file = encode(fineness);
      if (quality < 100
          || fineness >= OperatingPoint.FINEST
          || cutter.psnrOf(file) >= PsnrEncoder.LOSSLESS_DECIBELS) {
        return file;
      }
    }
  }

  private byte[] probe(double fineness) throws EncodeException {
    try {
      return encode(fineness);
    } catch (EncodeException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] encode(double fineness) throws IOException {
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
    Header header =
        new Header(
            3,
            Kind.PYRAMID,
            layout.width,
            layout.height,
            layout.planes > 1,
            layout.alpha,
            layout.halfChroma,
            false);
    return TiledFile.write(header, grid, Arrays.asList(tiles));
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
