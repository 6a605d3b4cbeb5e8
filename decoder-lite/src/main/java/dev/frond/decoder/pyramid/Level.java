package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/** A level that doubles the one before it: its detail is predicted, corrected and synthesised. */
public final class Level extends Rows {

  final Rows parent;
  final Cells cells;

  /** Whether the level affords the finer ways of deringing and of foretelling chroma. */
  final boolean small;

  private final Source source;

  /** From 0 for full size; a negative level zooms, and has no corrections. */
  private final int number;

  private final ShrinkMaps shrinkMaps;
  private final Tint tint;
  private final Band[] bands;
  private final Synthesis[] syntheses;

  /** For each plane that is deringed, the last row to leave, as it was before that. */
  private final int[][] previousRows;

  /** The row of the bands that comes next. */
  private int y;

  private int bendsMeasured;

  Level(Arena arena, Rows parent, Source source, int number, boolean holding) {
    super(
        arena,
        parent.scratch,
        number < 0 ? 2 * parent.width : parent.scratch.layout.width(number),
        number < 0 ? 2 * parent.height : parent.scratch.layout.height(number),
        holding);
    this.parent = parent;
    this.source = source;
    this.number = number;
    small = number >= 0 && scratch.layout.isSmall(number);
    cells = new Cells(arena, parent.width);
    shrinkMaps = new ShrinkMaps(arena, cells, parent);
    tint = new Tint(arena, cells, parent);
    syntheses = new Synthesis[scratch.layout.planes];
    for (int plane = 0; plane < syntheses.length; plane++) {
      syntheses[plane] = new Synthesis(arena, parent.width, parent.height);
    }
    bands = new Band[number < 0 ? 0 : Band.COUNT * syntheses.length];
    for (int i = 0; i < bands.length; i++) {
      bands[i] = new Band(arena, this, i / Band.COUNT, i % Band.COUNT);
    }
    int deringed = number < 0 ? 0 : small ? syntheses.length : 1;
    previousRows = arena.intRows(deringed, 2 * parent.width);
  }

  /** Builds the levels from the base to {@code finest}, each with the source of its number. */
  public static Rows chain(Arena arena, Scratch scratch, Source[] sources, int finest) {
    int base = scratch.layout.base;
    Rows rows = new Base(arena, scratch, sources[base], base);
    for (int level = base - 1; level >= finest; level--) {
      rows = new Level(arena, rows, sources[level], level, level > finest);
    }
    return rows;
  }

  @Override
  void advance() {
    if (y < parent.height && y % Cells.SIZE == 0) {
      beginStrip();
    }
    bendsMeasured = -1;
    for (int plane = 0; plane < syntheses.length; plane++) {
      Synthesis synthesis = syntheses[plane];
      if (y < parent.height) {
        synthesis.widen(parent.planes[plane], parent.at(plane, y), decodeDetail(plane), scratch);
        scratch.steps += 4L * parent.width;
      }
      synthesis.lift(y, scratch.even, scratch.odd);
      if (y >= 2) {
        finish(plane, synthesis);
      }
      synthesis.shift(scratch.even, scratch.odd);
    }
    for (; produced < Math.min(2 * y - 2, height); produced++) {
      hold(produced, 0);
      if (scratch.layout.alpha) {
        Alpha.decodeRow(parent, this, produced, source);
      }
    }
    y++;
  }

  /** A step for each sample synthesised, each correction and alpha, and each sample compared. */
  @Override
  long workBound() {
    int perPosition = 4 * syntheses.length + bands.length + (scratch.layout.alpha ? 4 : 0);
    long strips = Fixed.ceilShift(parent.height, Cells.SIZE_BITS);
    return parent.workBound()
        + (long) parent.width * parent.height * perPosition
        + strips * cells.count * Domains.STEPS;
  }

  /** Fills the scratch's bends for the row in hand, once for each plane. */
  void measureBends(int plane) {
    if (bendsMeasured == plane) {
      return;
    }
    bendsMeasured = plane;
    if (plane > 0 && !small) {
      Arrays.fill(scratch.bendAcross, 0, parent.width, 0);
      Arrays.fill(scratch.bendDown, 0, parent.width, 0);
      return;
    }
    short[] samples = parent.planes[plane];
    // Chroma is not held above the strip.
    int above = parent.at(plane, plane > 0 && y % Cells.SIZE == 0 ? y : y - 1);
    int row = parent.at(plane, y);
    int below = parent.at(plane, y + 1);
    int further = parent.at(plane, y + 2);
    int[] across = scratch.bendAcross;
    int[] down = scratch.bendDown;
    int bend = Math.abs(samples[row - 1] - 2 * samples[row] + samples[row + 1]);
    for (int x = 0; x < parent.width; x++) {
      int here = samples[row + x];
      int next = Math.abs(here - 2 * samples[row + x + 1] + samples[row + x + 2]);
      across[x] = bend + next;
      bend = next;
      int under = samples[below + x];
      down[x] =
          Math.abs(samples[above + x] - 2 * here + under)
              + Math.abs(here - 2 * under + samples[further + x]);
    }
    int step = Settings.step(scratch.settings.code(number, plane));
    Forecast.toClues(across, step, 1, across, parent.width);
    Forecast.toClues(down, step, 1, down, parent.width);
  }

  private void beginStrip() {
    parent.require(y + AHEAD);
    for (int i = 0; y == 0 && i < bands.length; i++) {
      bands[i].step = Band.step(scratch.settings, number, bands[i].plane, bands[i].orientation);
      bands[i].forecast.begin(bands);
    }
    int code = scratch.settings.code(Math.max(0, number), 0);
    int step = Settings.step(code);
    cells.measure(parent, y, code);
    if (scratch.settings.maps || number < 0) {
      shrinkMaps.beginStrip(y, step, source);
    }
    tint.beginStrip(y, step, source);
  }

  private int[][] decodeDetail(int plane) {
    int[][] detail = plane == 0 ? scratch.lumaDetail : scratch.chromaDetail;
    if (plane == 0) {
      shrinkMaps.predict(y, detail);
    } else {
      tint.predict(plane, scratch.lumaDetail, detail);
    }
    for (int band = 0; number >= 0 && band < Band.COUNT; band++) {
      bands[Band.COUNT * plane + band].correct(y, source);
    }
    return detail;
  }

  private void finish(int plane, Synthesis synthesis) {
    int[] first = synthesis.firstRow();
    int[] second = synthesis.secondRow();
    int[] firstOut = scratch.finished(plane, 0);
    int[] secondOut = scratch.finished(plane, 1);
    int length = 2 * parent.width;
    if (plane < previousRows.length && scratch.settings.deringing > 0) {
      int step = Settings.step(scratch.settings.code(number, plane)) >> (plane == 0 ? 0 : 1);
      int[] above = y == 2 ? second : previousRows[plane];
      Deringer.filter(above, first, second, firstOut, step, this);
      Deringer.filter(first, second, synthesis.nextRow(y), secondOut, step, this);
      System.arraycopy(second, 0, previousRows[plane], 0, length);
    } else {
      System.arraycopy(first, 0, firstOut, 0, length);
      System.arraycopy(second, 0, secondOut, 0, length);
    }
  }
}
