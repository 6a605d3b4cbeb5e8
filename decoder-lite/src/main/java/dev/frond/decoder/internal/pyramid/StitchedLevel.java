package dev.frond.decoder.internal.pyramid;

import static dev.frond.decoder.internal.tile.TileAxis.FADE;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Meter;
import dev.frond.decoder.internal.tile.TileSpan;
import dev.frond.fixed.Fixed;

/**
 * The window of a tiled level that a view needs. Neighbours quantise what they share apart, so each
 * tile fades into the one before it: first across, and then down.
 */
final class StitchedLevel extends Rows {
  private final Tier tier;
  private final TileSpan across;
  private final TileSpan down;
  private final PyramidView view;

  /** For each plane, the rows in which the row of tiles above fades out. */
  private final short[][] fading;

  private final byte[] fadingAlpha;

  /** The row of tiles in hand. */
  private int tileRow;

  StitchedLevel(
      Arena arena, Layout layout, PyramidView view, TileSpan across, TileSpan down, Tier tier) {
    super(
        arena,
        layout,
        view.level < 0
            ? view.scratch(arena, 0)
            : new Scratch(arena, layout, view.coded, view.width, 0),
        view.coded,
        view.width,
        view.height,
        view.level < 0);
    this.view = view;
    this.across = across;
    this.down = down;
    this.tier = tier;
    tileRow = down.first(view.coded);
    int kept = down.count(view.coded) > 1 ? 2 * FADE * width : 0;
    fading = new short[layout.planes][];
    for (int plane = 0; plane < fading.length; plane++) {
      fading[plane] = arena.shorts(kept);
    }
    fadingAlpha = arena.bytes(layout.alpha ? kept : 0);
  }

  @Override
  void advance() {
    int level = view.coded;
    if (tileRow < down.last(level) && view.top + produced >= down.from(level, tileRow + 1)) {
      for (int y = produced; y < down.to(level, tileRow) - view.top; y += 2) {
        stitch(y);
        keep(y);
        keep(y + 1);
      }
      tileRow++;
    }
    stitch(produced);
    for (int end = Math.min(produced + 2, height); produced < end; produced++) {
      int into = view.top + produced - down.axis.start(level, tileRow) + FADE;
      if (tileRow > down.first(level) && into < 2 * FADE) {
        fadeDown(produced, into);
      }
      hold(produced);
    }
  }

  /** Copying is too quick to count, and the {@link Tier} bounds the rest. */
  @Override
  long workBound(int rows) {
    return 0;
  }

  /** Takes rows y and y + 1 of each tile in turn, as all tiles make them in the same buffers. */
  private void stitch(int y) {
    PyramidTile[] tiles;
    try {
      tiles = tier.tiles(tileRow);
    } catch (FrondException e) {
      throw new Meter.Stop(e);
    }
    for (int i = 0; i < tiles.length; i++) {
      for (int row = y; row < Math.min(y + 2, height); row++) {
        take(tiles[i], i, row);
      }
    }
  }

  private void take(PyramidTile tile, int i, int y) {
    int column = across.first(view.coded) + i;
    int from = across.from(view.coded, column);
    int count = across.to(view.coded, column) - from;
    int into = from - across.axis.start(view.coded, column) + FADE;
    int faded = i == 0 ? 0 : Math.min(count, 2 * FADE - into);
    int source = from - tile.left;
    int at = from - view.left;
    int row = view.top + y - tile.top;
    Rows rows = tile.rows;
    rows.require(row + 1);
    for (int plane = 0; plane < layout.planes; plane++) {
      int[] samples = rows.scratch.finished(plane, row);
      int[] stitched = scratch.finished(plane, y);
      for (int x = 0; x < faded; x++) {
        stitched[at + x] = fade(stitched[at + x], samples[source + x], into + x);
      }
      System.arraycopy(samples, source + faded, stitched, at + faded, count - faded);
    }
    if (layout.alpha) {
      source += rows.alphaAt(row);
      at += alphaAt(y);
      for (int x = 0; x < faded; x++) {
        alpha[at + x] = (byte) fade(alpha[at + x] & 0xFF, rows.alpha[source + x] & 0xFF, into + x);
      }
      System.arraycopy(rows.alpha, source + faded, alpha, at + faded, count - faded);
    }
  }

  private void keep(int y) {
    int at = keptAt(y);
    for (int plane = 0; plane < fading.length; plane++) {
      narrow(scratch.finished(plane, y), fading[plane], at, width);
    }
    if (layout.alpha) {
      System.arraycopy(alpha, alphaAt(y), fadingAlpha, at, width);
    }
  }

  private void fadeDown(int y, int into) {
    int above = keptAt(y);
    for (int plane = 0; plane < fading.length; plane++) {
      int[] samples = scratch.finished(plane, y);
      for (int x = 0; x < width; x++) {
        samples[x] = fade(fading[plane][above + x], samples[x], into);
      }
    }
    for (int x = 0, at = alphaAt(y); layout.alpha && x < width; x++) {
      alpha[at + x] = (byte) fade(fadingAlpha[above + x] & 0xFF, alpha[at + x] & 0xFF, into);
    }
  }

  private int keptAt(int y) {
    return y % (2 * FADE) * width;
  }

  /** Blends two tiles' samples, 0 to 3 places into their overlap, by 1 to 7 eighths. */
  private static int fade(int before, int after, int into) {
    return before + Fixed.roundShift((after - before) * (2 * into + 1), 3);
  }
}
