package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Subband;
import dev.frond.decoder.internal.tile.TileAxis;
import dev.frond.decoder.internal.tile.TileGrid;

/**
 * The weights of one level of a tile: those of its window, less in the margins. A wavelet there
 * shows only as far as it reaches into the tile, so most are not worth coding a second time.
 */
final class MarginWeights implements ErrorWeights {
  // For the two places before a tile and the two after it, by level from the finest; the last level
  // serves all coarser ones. Each is about the share of a wavelet's energy that lies in the tile,
  // to the power of 0.8, since errors that line up show more than scattered ones.
  private static final float[][] OF_LOW_PASS = {
    {0.004f, 0.017f, 0.25f, 0.012f}, {0.004f, 0.025f, 0.41f, 0.014f}, {0.004f, 0.044f, 0.5f, 0.025f}
  };
  private static final float[][] OF_HIGH_PASS = {
    {0.007f, 0.22f, 0.033f, 0.004f}, {0.007f, 0.2f, 0.076f, 0.004f}, {0.007f, 0.2f, 0.1f, 0.004f}
  };

  private final ErrorWeights around;
  private final int left;
  private final int top;
  private final Core across;
  private final Core down;

  /** The places of a window, along one axis, that are the tile's own. */
  private record Core(int start, int end) {
    static Core of(TileAxis axis, int level, int tile) {
      int start = axis.start(level, tile) / 2 - axis.windowStart(level, tile);
      return new Core(start, start + axis.side(level) / 2);
    }

    float share(int level, int at, boolean highPass) {
      if (at >= start && at < end) {
        return 1;
      }
      float[][] shares = highPass ? OF_HIGH_PASS : OF_LOW_PASS;
      return shares[Math.min(level, shares.length - 1)][
          at < start ? at : at - end + TileAxis.MARGIN];
    }
  }

  /** Takes the weights of a larger area, in whose subbands the window starts at a place. */
  MarginWeights(
      ErrorWeights around, int left, int top, TileGrid grid, int level, int column, int row) {
    this.around = around;
    this.left = left;
    this.top = top;
    across = Core.of(grid.across, level, column);
    down = Core.of(grid.down, level, row);
  }

  @Override
  public void scale(int level, Subband band, int start, int y, ResidualRow row) {
    around.scale(level, band, left + start, top + y, row);
    float ofRow = down.share(level, y, band.orientation != Subband.HL);
    for (int x = 0; x < band.width; x++) {
      row.scale(x, ofRow * across.share(level, x, band.orientation != Subband.LH));
    }
  }

  @Override
  public float boost(int level) {
    return around.boost(level);
  }

  @Override
  public boolean isInRgb() {
    return around.isInRgb();
  }
}
