package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;
import org.jspecify.annotations.Nullable;

/** One of a plane's three subbands of detail in a level, a row at a time. */
public final class Subband {
  // The orientations: high-pass across, which holds upright edges; high-pass down; and both.
  public static final int HL = 0;
  public static final int LH = 1;
  public static final int HH = 2;
  public static final int COUNT = 3;

  public final int plane;
  public final int orientation;
  public final int width;

  /** The row in hand: first its prediction, then with its residuals. Q6. */
  public final int[] detail;

  public final MagnitudeContext magnitudes;

  private final Cells cells;
  private final Residuals residuals;
  private final SignContext signs;
  private final @Nullable ShiftMaps shifts;
  private boolean mapped;
  private int step;
  private int y;

  Subband(Arena arena, Scratch scratch, Cells cells, Rows parent, int plane, int orientation) {
    this.cells = cells;
    this.plane = plane;
    this.orientation = orientation;
    width = parent.width;
    detail = scratch.detail(plane)[orientation];
    residuals = scratch.residuals;
    signs = new SignContext(arena, plane, width);
    magnitudes = new MagnitudeContext(arena, this, cells, parent, scratch.expected);
    shifts = plane == 0 ? new ShiftMaps(arena, scratch, this, cells) : null;
  }

  /** Returns a multiple of a step as a Q6 sample. */
  public static int dequantise(int multiple, int step) {
    return Fixed.roundShift(multiple * step, Steps.BITS);
  }

  /** Returns the step of a subband, before its cells scale it. */
  public static int step(PyramidHeader header, int level, int plane, int orientation) {
    int offset = orientation == HH ? header.constants.diagonalOffset(level) : 0;
    return Steps.size(header.code(level, plane) + offset);
  }

  /** Returns the step before the cells scale it. */
  public int step() {
    return step;
  }

  /** Returns the step at a column. */
  public int step(int x) {
    return cells.step(x >> Cells.SIZE_BITS, step);
  }

  /** Returns the row in hand. */
  public int y() {
    return y;
  }

  /** Returns the maps within this subband, if it has any. */
  public @Nullable ShiftMaps shifts() {
    return mapped ? shifts : null;
  }

  /** Returns what predicts the signs, unless they are coded at even odds. */
  public @Nullable SignContext signs() {
    return shifts() == null ? signs : null;
  }

  /** Returns which row of the trained weights is this subband's. */
  public int trainedAs() {
    return COUNT * (plane == 0 && !mapped ? 3 : plane) + orientation;
  }

  /** Gets ready for the first row, given its level's number and all of its subbands. */
  void begin(PyramidHeader header, TrainedTables tables, int number, Subband[] all) {
    mapped = header.maps;
    step = step(header, number, plane, orientation);
    Subband earlier = all[COUNT * Math.max(0, plane - 1) + orientation];
    magnitudes.begin(header, tables.magnitudeWeights[trainedAs()], all, earlier);
    signs.begin(tables.signWeights[trainedAs()], earlier.signs);
    if (shifts != null) {
      shifts.begin(tables.shiftScales, header.constants.deadZone);
    }
  }

  /**
   * Gets row y's residuals and adds them to the detail, through the shift maps if there are any.
   * Returns whether there were residuals.
   */
  boolean decodeRow(int y, SymbolChannel channel) {
    this.y = y;
    ShiftMaps maps = shifts();
    if (maps != null && y % Cells.SIZE == 0) {
      maps.beginStrip();
    }
    residuals.count = 0;
    channel.residuals(this, residuals);
    magnitudes.remember(residuals);
    if (maps == null) {
      signs.remember(residuals);
      scatter(detail);
    } else {
      maps.apply(residuals);
    }
    return residuals.count > 0;
  }

  /** Adds the residuals in hand to a row of Q6 samples. */
  void scatter(int[] row) {
    for (int i = 0; i < residuals.count; i++) {
      int x = residuals.columns[i];
      row[x] += dequantise(residuals.multiples[i], cells.step(x >> Cells.SIZE_BITS, step));
    }
  }
}
