package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;

/** A level that doubles the one before it: its detail is predicted, corrected and synthesised. */
public final class Level extends Rows {
  private final Scratch scratch;
  private final Rows parent;
  private final Source source;
  private final int level;
  private final Cells cells;
  private final Maps maps;
  private final Tint tint;
  private final Band[] bands;
  private final Synthesis[] syntheses;

  /** The last row of luma to leave, as it was before deringing. */
  private final int[] previousLuma;

  /** The row of the bands that comes next. */
  private int y;

  private int bendsMeasured;

  Level(Arena arena, Scratch scratch, Rows parent, Source source, int level, int held) {
    super(
        arena,
        scratch.layout,
        level < 0 ? 2 * parent.width : scratch.layout.width(level),
        level < 0 ? 2 * parent.height : scratch.layout.height(level),
        held);
    this.scratch = scratch;
    this.parent = parent;
    this.source = source;
    this.level = level;
    cells = new Cells(arena, parent.width);
    maps = new Maps(arena, scratch, cells, parent);
    tint = new Tint(arena, cells, parent);
    bands = new Band[level < 0 ? 0 : Band.COUNT * planes.length];
    for (int i = 0; i < bands.length; i++) {
      bands[i] = new Band(arena, scratch, this, cells, bands, i, parent.width);
    }
    syntheses = new Synthesis[planes.length];
    for (int plane = 0; plane < planes.length; plane++) {
      syntheses[plane] = new Synthesis(arena, parent.width, parent.height);
    }
    previousLuma = arena.ints(level < 0 ? 0 : 2 * parent.width);
  }

  /** Builds the levels from the base to {@code finest}, each with the source of its number. */
  public static Rows chain(Arena arena, Scratch scratch, Source[] sources, int finest) {
    int base = scratch.layout.base;
    Rows rows = new Base(arena, scratch, sources[base], base == finest ? FOR_OUTPUT : FOR_LEVEL);
    for (int level = base - 1; level >= finest; level--) {
      int held = level == finest ? FOR_OUTPUT : FOR_LEVEL;
      rows = new Level(arena, scratch, rows, sources[level], level, held);
    }
    return rows;
  }

  @Override
  void advance() {
    if (y < parent.height && y % Cells.SIZE == 0) {
      beginStrip();
    }
    bendsMeasured = -1;
    for (int plane = 0; plane < planes.length; plane++) {
      Synthesis synthesis = syntheses[plane];
      if (y < parent.height) {
        int[][] detail = decodeDetail(plane);
        synthesis.widen(parent.planes[plane], parent.at(y), detail, scratch.even, scratch.odd);
      }
      synthesis.lift(y, scratch.even, scratch.odd);
      if (y >= 2) {
        emit(plane, synthesis);
      }
      synthesis.shift(scratch.even, scratch.odd);
    }
    for (; produced < Math.min(2 * y - 2, height); produced++) {
      if (hasAlpha) {
        Alpha.decodeRow(parent, this, produced, source, scratch.settings);
      }
    }
    y++;
  }

  @Override
  long workBound() {
    return parent.workBound();
  }

  private void beginStrip() {
    parent.require(y + FOR_LEVEL - 1);
    int step = Settings.step(scratch.settings.code(level, 0));
    cells.measure(parent, y, level, scratch.settings);
    maps.beginStrip(y, step, source);
    tint.beginStrip(y, step, source);
  }

  private int[][] decodeDetail(int plane) {
    int[][] detail = plane == 0 ? scratch.lumaDetail : scratch.chromaDetail;
    if (plane == 0) {
      maps.predict(y, detail);
    } else {
      tint.predict(plane, scratch.lumaDetail, detail);
    }
    if (level >= 0) {
      for (int band = 0; band < Band.COUNT; band++) {
        bands[Band.COUNT * plane + band].correct(y, scratch.settings.code(level, plane), source);
      }
      if (plane == 0) {
        maps.remember(y, detail);
      }
    }
    return detail;
  }

  void measureBends(int plane) {
    if (bendsMeasured == plane) {
      return;
    }
    bendsMeasured = plane;
    int perStep = Band.perStep(scratch.settings.code(level, plane));
    short[] s = parent.planes[plane];
    int r0 = parent.at(y - 1), r1 = parent.at(y), r2 = parent.at(y + 1), r3 = parent.at(y + 2);
    for (int x = 0; x < parent.width; x++) {
      int across =
          Math.abs(s[r1 + x - 1] - 2 * s[r1 + x] + s[r1 + x + 1])
              + Math.abs(s[r1 + x] - 2 * s[r1 + x + 1] + s[r1 + x + 2]);
      int down =
          Math.abs(s[r0 + x] - 2 * s[r1 + x] + s[r2 + x])
              + Math.abs(s[r1 + x] - 2 * s[r2 + x] + s[r3 + x]);
      scratch.across[x] = (short) Math.min((across * perStep) >>> 13, Band.MAX_CLUE);
      scratch.down[x] = (short) Math.min((down * perStep) >>> 13, Band.MAX_CLUE);
    }
  }

  private void emit(int plane, Synthesis synthesis) {
    int[] first = synthesis.firstRow();
    int[] second = synthesis.secondRow();
    int strength = scratch.settings.deringing;
    if (plane == 0 && level >= 0 && strength > 0) {
      int length = 2 * parent.width;
      int step = Settings.step(scratch.settings.code(level, 0));
      int[] out = new int[length];
      Deringer.filter(y == 2 ? second : previousLuma, first, second, out, length, step, strength);
      store(plane, produced, out);
      Deringer.filter(first, second, synthesis.nextRow(y), out, length, step, strength);
      System.arraycopy(second, 0, previousLuma, 0, length);
      second = out;
    } else {
      store(plane, produced, first);
    }
    if (produced + 1 < height) {
      store(plane, produced + 1, second);
    }
  }
}
