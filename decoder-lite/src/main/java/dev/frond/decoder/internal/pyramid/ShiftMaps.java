package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;

/**
 * Maps within a level, for one subband of luma. A cell mixes four domains: itself, moved by one
 * sample from the left, upper left, top and upper right. Its edge class, which says how well their
 * low bands match its own, picks the scales. So one residual is carried along the whole edge that
 * it lies on. The scales of the left and top domains also drift toward what suits the picture.
 */
public final class ShiftMaps {
  public static final int LEFT = 0;
  public static final int UPPER_LEFT = 1;
  public static final int TOP = 2;
  public static final int UPPER_RIGHT = 3;
  public static final int DOMAINS = 4;
  public static final int SCALE_BITS = 6;

  private static final int HALF = 1 << (SCALE_BITS - 1);
  private static final int DRIFT_BITS = 10;
  private static final int MAX_DRIFT = 12 << DRIFT_BITS;

  /** Below one, or rounding errors would grow along a row, where the encoder cannot see them. */
  private static final int MAX_LEFT = 62;

  private final Scratch scratch;
  private final Subband band;
  private final Cells cells;

  /** What the maps and residuals gave the row above, in Q6; zero beyond the subband. */
  private final int[] above;

  /** Whether each cell may have anything in {@link #above}, or has a residual in this row. */
  private final byte[] live;

  /** By edge class; see {@link TrainedTables#shiftScales}. */
  private int[][] trained = {};

  /** A cell's row is dropped if it stays under this, in Q6. */
  private int deadZone;

  // What the residuals so far suggest adding to every scale of a domain, in Q16.
  private int leftDrift;
  private int topDrift;

  // The same in Q6, as it stood when the strip began.
  private int moreLeft;
  private int moreTop;

  /** The last sample of the row above that the row in hand has overwritten. */
  private int upperLeft;

  ShiftMaps(Arena arena, Scratch scratch, Subband band, Cells cells) {
    this.scratch = scratch;
    this.band = band;
    this.cells = cells;
    above = arena.ints(Cells.SIZE * cells.count + 1);
    live = arena.bytes(cells.count);
  }

  /** Returns the edge class of a cell. */
  public int edgeClass(int cell) {
    return cells.edgeClass(cell);
  }

  /** Returns the Q6 scale of one of a cell's domains. */
  public int scale(int cell, int domain) {
    int scale = trainedScales(cell)[DOMAINS * band.orientation + domain];
    return domain == LEFT
        ? Math.min(scale + moreLeft, MAX_LEFT)
        : domain == TOP ? scale + moreTop : scale;
  }

  /** Returns what the maps and residuals gave a column of the row above, from -1 to the width. */
  public int above(int x) {
    return x < 0 ? 0 : above[x];
  }

  /** Gets ready for the first row, given the dead zone in sixteenths of a step. */
  void begin(int[][] scales, int sixteenths) {
    trained = scales;
    deadZone = (band.step() * sixteenths) >> 8;
  }

  void beginStrip() {
    moreLeft = Fixed.roundShift(leftDrift, DRIFT_BITS);
    moreTop = Fixed.roundShift(topDrift, DRIFT_BITS);
  }

  /** Adds a row's residuals to the subband's detail, and all that the maps make of earlier ones. */
  void apply(Residuals residuals) {
    int[] row = scratch.residualRow;
    band.scatter(row);
    for (int i = 0; i < residuals.count; i++) {
      live[residuals.columns[i] >> Cells.SIZE_BITS] = 1;
    }
    if (band.y() % 2 == 0) {
      learn(residuals, row);
    }

    int count = cells.count;
    int left = 0;
    upperLeft = 0;
    for (int cell = 0; cell < count; cell++) {
      if ((live[cell] | left | upperLeft | above[Cells.SIZE * (cell + 1)]) != 0) {
        left = mapCell(cell, left, row);
      }
    }
    for (int x = band.width; x < Cells.SIZE * count; x++) {
      above[x] = 0;
    }
    scratch.clear(row, 0, band.width);
  }

  /**
   * Turns a cell's part of {@link #above} into the row in hand, and returns its last sample.
   * Samples and residuals are Q6, and so are the scales.
   */
  private int mapCell(int cell, int before, int[] residuals) {
    int[] scales = trainedScales(cell);
    int at = DOMAINS * band.orientation;
    int perLeft = Math.min(scales[at + LEFT] + moreLeft, MAX_LEFT);
    int perUpperLeft = scales[at + UPPER_LEFT];
    int perTop = scales[at + TOP] + moreTop;
    int perUpperRight = scales[at + UPPER_RIGHT];
    int[] samples = above;
    int[] detail = band.detail;
    int start = Cells.SIZE * cell;
    int left = before;
    int corner = upperLeft;
    int top = samples[start];
    int bits = 0;
    for (int i = 0; i < Cells.SIZE; i++) {
      int x = start + i;
      int upperRight = samples[x + 1];
      int sum = (residuals[x] << SCALE_BITS) + HALF + corner * perUpperLeft + top * perTop;
      left = (sum + upperRight * perUpperRight + left * perLeft) >> SCALE_BITS;
      samples[x] = left;
      detail[x] += left;
      bits |= left ^ (left >> 31);
      corner = top;
      top = upperRight;
    }
    upperLeft = corner;
    return bits < deadZone ? drop(cell) : keep(cell, left);
  }

  /** Forgets samples that are too faint to matter, or they would never quite fade. */
  private int drop(int cell) {
    for (int i = 0; i < Cells.SIZE; i++) {
      above[Cells.SIZE * cell + i] = 0;
    }
    live[cell] = 0;
    return 0;
  }

  private int keep(int cell, int last) {
    live[cell] = 1;
    return last;
  }

  /** Moves the scales of the top and left domains toward having foreseen a row's residuals. */
  private void learn(Residuals residuals, int[] row) {
    int limit = band.step() >> 3;
    long topAgreement = 0;
    long leftAgreement = 0;
    for (int i = 0; i < residuals.count; i++) {
      int x = residuals.columns[i];
      long sign = (residuals.multiples[i] >> 31) | 1;
      topAgreement += sign * Fixed.clamp(above[x], -limit, limit);
      leftAgreement += x == 0 ? 0 : sign * Fixed.clamp(withoutLeft(x - 1, row), -limit, limit);
    }
    topDrift = drift(topDrift, topAgreement, residuals.count);
    leftDrift = drift(leftDrift, leftAgreement, residuals.count);
  }

  /** Returns a sample of the row in hand, all but the part of its left domain. */
  private int withoutLeft(int x, int[] residuals) {
    int[] scales = trainedScales(x >> Cells.SIZE_BITS);
    int at = DOMAINS * band.orientation;
    int sum = (residuals[x] << SCALE_BITS) + HALF + above(x - 1) * scales[at + UPPER_LEFT];
    sum += above[x] * (scales[at + TOP] + moreTop) + above[x + 1] * scales[at + UPPER_RIGHT];
    return sum >> SCALE_BITS;
  }

  private int drift(int drift, long agreement, int count) {
    int move = (int) ((agreement << 15) / ((64 + 2L * count) * band.step()));
    return Fixed.clamp(drift + move, -MAX_DRIFT, MAX_DRIFT);
  }

  private int[] trainedScales(int cell) {
    return trained[edgeClass(cell)];
  }
}
