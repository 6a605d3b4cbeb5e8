package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;

/**
 * Maps within a level, for one band of luma. A cell mixes four domains: itself, moved by one sample
 * from the left, upper left, top and upper right. How well their low bands match the cell's own,
 * the grain, picks the scales. So one correction is carried along the whole edge that it lies on.
 */
public final class ShiftMaps {
  public static final int LEFT = 0;
  public static final int UPPER_LEFT = 1;
  public static final int TOP = 2;
  public static final int UPPER_RIGHT = 3;
  public static final int DOMAINS = 4;

  public static final int SCALE_BITS = 6;

  /** What a cell learns is Q12. */
  private static final int LEARNT_BITS = 12;

  /** How far one correction moves the scales toward having foreseen it, at most, in Q12. */
  private static final int LEARNING_RATE = 340;

  /** What the maps and corrections gave the row above; column x is at x + 1. */
  public final int[] above;

  private final Cells cells;
  private final int[] trained;
  private final int band;

  /** What each cell has learnt, from the corrections above it, to add to its trained scales. */
  private final short[] learnt;

  ShiftMaps(Arena arena, Training training, Cells cells, int band) {
    this.cells = cells;
    this.band = band;
    trained = training.shiftScales;
    above = arena.ints(Cells.SIZE * cells.count + 2);
    learnt = arena.shorts(DOMAINS * cells.count);
  }

  /** Returns where the four scales of a grain and band are in {@link Training#shiftScales}. */
  public static int scalesAt(int grain, int band) {
    return (grain * Band.COUNT + band) * DOMAINS;
  }

  /** Returns where a cell's trained scales are. */
  public int scalesAt(int cell) {
    return scalesAt(cells.grain(cell), band);
  }

  /** Returns the Q6 scale of one of a cell's domains. */
  public int scale(int cell, int domain) {
    int offset = Fixed.roundShift(learnt[DOMAINS * cell + domain], LEARNT_BITS - SCALE_BITS);
    return trained[scalesAt(cell) + domain] + offset;
  }

  /** Maps a row of Q6 corrections, which has room for whole cells, in place. */
  void apply(int[] row) {
    int left = 0;
    for (int cell = 0; cell < cells.count; cell++) {
      int fromLeft = scale(cell, LEFT);
      int fromUpperLeft = scale(cell, UPPER_LEFT);
      int fromTop = scale(cell, TOP);
      int fromUpperRight = scale(cell, UPPER_RIGHT);
      int start = Cells.SIZE * cell;
      int upperLeft = above[start];
      int top = above[start + 1];
      for (int i = 0; i < Cells.SIZE; i++) {
        int upperRight = above[start + i + 2];
        int fromAbove = fromUpperLeft * upperLeft + fromTop * top + fromUpperRight * upperRight;
        left = row[start + i] + Fixed.roundShift(fromAbove + fromLeft * left, SCALE_BITS);
        row[start + i] = left;
        upperLeft = top;
        top = upperRight;
      }
    }
  }

  /** Takes a step of normalised least mean squares, for a Q6 correction in a mapped row. */
  void learn(int[] row, int x, int correction, int step) {
    long error = narrow(correction);
    long left = x == 0 ? 0 : narrow(row[x - 1]);
    long upperLeft = narrow(above[x]);
    long top = narrow(above[x + 1]);
    long upperRight = narrow(above[x + 2]);
    long energy = left * left + upperLeft * upperLeft + top * top + upperRight * upperRight;
    long noise = step >> (Settings.STEP_BITS + 1);
    int shift = 64 - Long.numberOfLeadingZeros(energy + error * error + noise * noise);
    long pull = error * LEARNING_RATE;
    int at = DOMAINS * (x >> Cells.SIZE_BITS);
    learnt[at + LEFT] += (short) ((pull * left) >> shift);
    learnt[at + UPPER_LEFT] += (short) ((pull * upperLeft) >> shift);
    learnt[at + TOP] += (short) ((pull * top) >> shift);
    learnt[at + UPPER_RIGHT] += (short) ((pull * upperRight) >> shift);
  }

  /** Takes the mapped row y as the one above. After a strip, what was learnt spreads and fades. */
  void finishRow(int[] row, int width, int y) {
    System.arraycopy(row, 0, above, 1, width);
    int last = DOMAINS * (cells.count - 1);
    for (int domain = 0; domain < DOMAINS && y % Cells.SIZE == Cells.SIZE - 1; domain++) {
      int before = learnt[domain];
      for (int at = 0; at <= last; at += DOMAINS) {
        int own = learnt[at + domain];
        int after = learnt[Math.min(at + DOMAINS, last) + domain];
        learnt[at + domain] = (short) Fixed.roundShift(7 * (before + 2 * own + after), 5);
        before = own;
      }
    }
  }

  /** Q4 in 16 bits, so that sums of squares cannot overflow. */
  private static int narrow(int sample) {
    return (short) (sample >> 2);
  }
}
