package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.tile.TileGrid;
import dev.frond.encoder.internal.pyramid.TileEncoder.Aim;
import dev.frond.encoder.internal.tile.Patch;
import dev.frond.encoder.internal.tile.TileCutter;
import java.io.IOException;

/** A tiled picture above its finest tier, gathered patch by patch. It is small enough to hold. */
final class CoarseTiers {
  final Layout layout;

  /** The finest level that is here. */
  final int level;

  /** How far around its tile a patch must reach for its levels to be those of the whole picture. */
  final int apron;

  final Aim aim;

  private final TileGrid grid;
  private final float[][][] planes;
  private final byte[][] alpha;

  /** Reads the picture. */
  CoarseTiers(TileCutter cutter, Layout layout, TileTuning tuning) throws IOException {
    this.layout = layout;
    grid = cutter.grid();
    level = Math.min(grid.depth, layout.shared);
    apron = Math.max(TileGrid.SIDE_UNIT, 4 << level);
    planes = new float[layout.planes][layout.height(level)][layout.width(level)];
    alpha = new byte[layout.alpha ? layout.height(level) : 0][layout.width(level)];
    cutter.forEach(
        apron,
        TiledPyramidEncoder.BYTES_PER_PIXEL,
        patch -> take(patch, tuning.source(patch, layout.halfChroma, level)));
    aim = tuning.aim(layout, level, planes, alpha);
  }

  /** Copies the tile's own samples. No two patches write the same ones. */
  private void take(Patch patch, SourcePyramid source) {
    int left = patch.left() >> level;
    int top = patch.top() >> level;
    int from = grid.across.start(0, patch.column()) >> level;
    int to = Math.min(layout.width(level), grid.across.start(0, patch.column() + 1) >> level);
    int bottom = Math.min(layout.height(level), grid.down.start(0, patch.row() + 1) >> level);
    for (int y = grid.down.start(0, patch.row()) >> level; y < bottom; y++) {
      for (int x = from; x < to; x++) {
        for (int plane = 0; plane < planes.length; plane++) {
          planes[plane][y][x] = source.base(plane, x - left, y - top);
        }
        if (layout.alpha) {
          alpha[y][x] = (byte) source.alpha(level, x - left, y - top);
        }
      }
    }
  }
}
