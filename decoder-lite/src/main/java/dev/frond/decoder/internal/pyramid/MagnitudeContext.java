package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Meter;
import dev.frond.fixed.BitModel;
import dev.frond.fixed.Fixed;

/**
 * Estimates the magnitudes of a subband's next residuals, from its recent ones, those of the other
 * subbands, and the coarser level. That picks the models which code them.
 *
 * <p>Columns go in groups. One flag can clear a group that is <em>quiet</em>, as little is expected
 * in it. A <em>dormant</em> group is so plainly quiet that it needs no estimate before its flag.
 */
public final class MagnitudeContext {
  public static final int GROUP = 8;
  private static final int GROUP_BITS = 3;

  // The weights, of: recent residuals in this subband and the other two; the coarser level's slope
  // and ripple; chroma's prediction, and the plane before it; and the residuals to the left.
  private static final int RECENT = 0;
  private static final int SLOPE = RECENT + Subband.COUNT;
  private static final int RIPPLE = SLOPE + 1;
  private static final int PREDICTION = RIPPLE + 1;
  private static final int EARLIER = PREDICTION + 1;
  public static final int LEFT = EARLIER + 1;
  public static final int WEIGHTS = LEFT + 1;

  private static final int MAX_MAGNITUDE = 255;
  private static final int MAX_SHARE = 128;

  /** A residual keeps its group awake for as many rows as this has bits. */
  private static final short HOT = 4;

  /** After so many rows without residuals, the largest has faded to nothing. */
  private static final int MEMORY = 13;

  /** For each grade of skipping, how much more a group may expect and still be quiet. */
  private static final int QUIET = 40;

  /** The first model of this subband's set. */
  public final int set;

  /** The magnitude that each column expects, apart from its left neighbours. Q6 steps. */
  public final int[] expected;

  private final Subband band;
  private final Cells cells;
  private final Rows parent;
  private final Meter meter;

  /** The magnitudes of nearby residuals, fading by half with each row; under 2^13. */
  private final short[] recent;

  /** For each group, {@link #HOT} after a row with a residual in it, fading likewise. */
  private final short[] heat;

  // The contexts of the plane's other two subbands, and of this one in the plane before.
  private MagnitudeContext second = this;
  private MagnitudeContext third = this;
  private MagnitudeContext earlier = this;

  // Where two parallel pairs of the parent's held samples start. The near pair gives the slope, and
  // the ripple is how far the other pair's slope, span times as long, is from that.
  private int nearFrom;
  private int nearTo;
  private int farFrom;
  private int farTo;
  private final int span;

  private int[] weights = {};
  private int perSlope;
  private int perRipple;
  private int perPrediction;
  private int perLeft;
  private int quietBelow;
  private int dormantBelow;

  /** The rows since the last residual. */
  private int idleRows = MEMORY;

  MagnitudeContext(Arena arena, Subband band, Cells cells, Rows parent, int[] expected) {
    this.band = band;
    this.cells = cells;
    this.parent = parent;
    this.expected = expected;
    meter = arena.meter();
    set = Contexts.set(band.plane);
    span = band.orientation == Subband.HH ? 1 : 3;
    recent = arena.shorts(band.width);
    heat = arena.shorts(Fixed.ceilShift(band.width, GROUP_BITS));
  }

  /** Returns the class of magnitude at a column that expects so much. */
  public static int classOf(int expected, int left) {
    return Contexts.magnitudeClass(expected + (left >> 3));
  }

  /** Returns the Q15 chance that a group's first residual is in a column, if not before. */
  public static int chanceOfFirst(int share, int sharesFromHere) {
    return (share << BitModel.PROBABILITY_BITS) / sharesFromHere;
  }

  /** Returns what the residuals to the left add to a column's estimate, in Q9, after one more. */
  public int left(int left, int magnitude) {
    return (left >> 1) + perLeft * Math.min(magnitude, MAX_MAGNITUDE);
  }

  /** Returns the model of whether the next row has any residual. */
  public int rowModel() {
    return set + Contexts.ROW_USED + 2 * band.orientation + (idleRows == 0 ? 1 : 0);
  }

  /** Returns the model of whether the group from x on has any residual, or -1 if it is awake. */
  public int dormantModel(int x) {
    int group = x >> GROUP_BITS;
    if (heat[group] != 0 || x + GROUP > band.width) {
      return -1;
    }
    int energy =
        Math.max(
            cells.energy(2 * group, band.orientation),
            cells.energy(2 * group + 1, band.orientation));
    if (energy >= dormantBelow) {
      return -1;
    }
    int nearby = second.heat[group] + third.heat[group] + earlier.heat[group];
    int stir = nearby == 0 ? 0 : nearby < HOT ? 1 : 2;
    return set + Contexts.DORMANT_USED + Contexts.STIRS * (Math.max(0, energy) >> 2) + stir;
  }

  /** Returns the same for an awake group of this {@link #estimate}, or -1 if it is not quiet. */
  public int quietModel(int x, int estimate, int left) {
    if (estimate >= quietBelow || x + GROUP > band.width) {
      return -1;
    }
    int size = Contexts.quarterOctaves(estimate + GROUP + (left >> 2)) - 12;
    return set + Contexts.QUIET_USED + Math.min(size, Contexts.QUIET_CLASSES - 1);
  }

  /** Returns how likely a column is to have its group's first residual. */
  public int share(int x) {
    return Math.min(expected[x] + 1, MAX_SHARE);
  }

  /** Returns the sum of {@link #share} over the group from x on. */
  public int shares(int x) {
    int sum = 0;
    for (int i = 0; i < GROUP; i++) {
      sum += share(x + i);
    }
    return sum;
  }

  /** Turns to the row in hand. A row without residuals has no need of it. */
  public void beginRow() {
    int y = band.y();
    nearFrom = parent.heldAt(band.plane, y);
    if (band.orientation == Subband.LH) {
      // Chroma is not held above the strip.
      farFrom = band.plane > 0 && y % Cells.SIZE == 0 ? nearFrom : parent.heldAt(band.plane, y - 1);
      nearTo = parent.heldAt(band.plane, y + 1);
      farTo = parent.heldAt(band.plane, y + 2);
    } else {
      nearTo = nearFrom + 1;
      farFrom = band.orientation == Subband.HL ? nearFrom - 1 : parent.heldAt(band.plane, y + 1);
      farTo = farFrom + span;
    }
    meter.add((long) Level.RESIDUAL_STEPS * band.width);
  }

  /** Fills {@link #expected} for the group from x on, and returns its sum there. */
  public int estimate(int x) {
    int end = Math.min(x + GROUP, band.width);
    int sum = estimateFromPlane(parent.held[band.plane], x, end);
    return band.plane == 0 ? sum : sum + addFromPlaneBefore(band.detail, x, end);
  }

  /** Estimates by these Q8 weights from now on. */
  public void weigh(int[] weights) {
    this.weights = weights;
    perSlope = band.orientation == Subband.HH ? 0 : perStep(weights[SLOPE]);
    perRipple = perStep(weights[RIPPLE]);
    perPrediction = perStep(weights[PREDICTION]);
    perLeft = weights[LEFT];
  }

  /** Gets ready for the first row, given all the subbands of its level. */
  void begin(PyramidHeader header, int[] weights, Subband[] all, Subband before) {
    weigh(weights);
    quietBelow = QUIET * header.skipping;
    int dormancy = header.constants.dormancy * header.skipping;
    dormantBelow = dormancy == 0 ? Integer.MIN_VALUE : dormancy;
    int first = Subband.COUNT * band.plane;
    second = all[first + (band.orientation + 1) % Subband.COUNT].magnitudes;
    third = all[first + (band.orientation + 2) % Subband.COUNT].magnitudes;
    earlier = before.magnitudes;
  }

  /** Takes a row's residuals. */
  void remember(Residuals residuals) {
    idleRows = residuals.count > 0 ? 0 : idleRows + 1;
    if (idleRows > MEMORY) {
      return;
    }
    short[] row = recent;
    int last = band.width - 1;
    fade(row, band.width);
    fade(heat, (last >> GROUP_BITS) + 1);
    // An upright edge stays in its column; other detail strays to the sides.
    int aside = band.orientation == Subband.HL ? 1 : 2;
    for (int i = 0; i < residuals.count; i++) {
      int x = residuals.columns[i];
      int size = 2 * Math.min(magnitude(residuals.multiples[i]), MAX_MAGNITUDE) - 1;
      row[Math.max(0, x - 1)] += (short) (aside * size);
      row[x] += (short) ((8 - 2 * aside) * size);
      row[Math.min(x + 1, last)] += (short) (aside * size);
      heat[x >> GROUP_BITS] = HOT;
    }
  }

  private static void fade(short[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] >>= 1;
    }
  }

  /** Simple compilers give {@link Math#abs} a branch, and no processor can guess these signs. */
  private static int magnitude(int value) {
    return (value ^ (value >> 31)) - (value >> 31);
  }

  private int perStep(int weight) {
    return (weight << 17) / band.step();
  }

  /** Weighs the plane's recent residuals, and the parent's Q6 samples around each column. */
  private int estimateFromPlane(short[] coarser, int start, int end) {
    short[] own = recent;
    short[] next = second.recent;
    short[] last = third.recent;
    int perOwn = weights[RECENT];
    int perNext = weights[RECENT + 1];
    int perLast = weights[RECENT + 2];
    int sum = 0;
    for (int x = start; x < end; x++) {
      int slope = coarser[nearTo + x] - coarser[nearFrom + x];
      int ripple = coarser[farTo + x] - coarser[farFrom + x] - span * slope;
      int size =
          ((own[x] * perOwn + next[x] * perNext + last[x] * perLast) >> 7)
              + ((magnitude(slope) * perSlope) >>> 16)
              + ((magnitude(ripple) * perRipple) >>> 17);
      expected[x] = size;
      sum += size;
    }
    return sum;
  }

  /** Adds chroma's Q6 prediction from luma, and the recent residuals of the plane before. */
  private int addFromPlaneBefore(int[] prediction, int start, int end) {
    short[] before = earlier.recent;
    int perBefore = weights[EARLIER];
    int sum = 0;
    for (int x = start; x < end; x++) {
      int more =
          ((magnitude(prediction[x]) * perPrediction) >>> 15) + ((before[x] * perBefore) >> 7);
      expected[x] += more;
      sum += more;
    }
    return sum;
  }
}
