package dev.frond.encoder.internal.graphic;

import static dev.frond.decoder.internal.graphic.RowWindow.MARGIN;
import static dev.frond.encoder.internal.Pixels.shown;

import dev.frond.decoder.internal.graphic.GraphicHeader;
import dev.frond.decoder.internal.graphic.RowWindow;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.BitCost;
import dev.frond.fixed.BitModel;
import dev.frond.fixed.Fixed;

/**
 * Takes a guess that is near enough, and codes new colours in coarse steps. An error never spreads
 * beyond its pixel, so nothing ripples. Grounds stay exact, and so do clear and opaque alphas.
 */
final class TolerantChooser implements RowChooser {
  private static final int ALPHA = 24;
  private static final int GREEN = 8;

  /**
   * The error that a pixel among strong contrasts may have, for each point of quality under 100.
   */
  private static final double TOLERANCE_PER_POINT = 0.56;

  /** Beyond this tolerance, which only a tiny ceiling asks for, even grounds give way. */
  private static final double MOST_WITH_GROUNDS = 280;

  /** What a stretch's pixels may have of the squared tolerance, as they cost next to nothing. */
  private static final float IN_A_STRETCH = 2;

  // A guess gets more of it for each bit that it is likelier than not, and never under a floor.
  private static final float PER_BIT = 1f / 6;
  private static final float FOR_ANY_GUESS = 0.35f;

  /** A new colour's step is the power of two that is at most so many tolerances. */
  private static final float STEP = 1.5f;

  /** Under a half, since a smaller miss takes fewer bits. */
  private static final float ROUNDING = 0.35f;

  final int coarsestShift;
  private final Picture picture;
  private final Masking masking;
  private final float tolerance;

  private final float groundMasking;

  private final Drift drift;
  private final int[] row;
  private final float[] masks;

  /** The squared error that the current pixel has anyway, once its green is chosen. */
  private float sunk;

  TolerantChooser(Picture picture, Masking masking, double quality) {
    this.picture = picture;
    this.masking = masking;
    tolerance = (float) (TOLERANCE_PER_POINT * (100 - quality));
    groundMasking = (float) Math.max(0, StrictMath.log(tolerance / MOST_WITH_GROUNDS) / 8);
    coarsestShift = Math.min(GraphicHeader.MAX_SHIFT, shiftFor(tolerance));
    drift = new Drift(picture.width());
    row = new int[picture.width()];
    masks = new float[row.length];
  }

  @Override
  public void moveTo(int y) {
    for (int x = 0; x < row.length; x++) {
      row[x] = shown(picture.argb()[y * row.length + x]);
    }
    masking.row(y, groundMasking, masks);
    drift.nextRow();
  }

  /** If it fails, the pixels that it has settled are settled again before anything reads them. */
  @Override
  public boolean carriesOn(RowWindow rows, int from, int to) {
    for (int i = from; i < to; i++) {
      int colour = rows.carriedOn(from, i);
      if (!isNear(i - MARGIN, colour, IN_A_STRETCH)) {
        return false;
      }
      settled(i - MARGIN, colour);
    }
    return true;
  }

  @Override
  public boolean accepts(int x, int colour, int chance) {
    int model = BitModel.of(chance, 0);
    float saved = BitCost.of(model, 0) - BitCost.of(model, 1);
    return isNear(x, colour, Math.max(FOR_ANY_GUESS, 1 + PER_BIT * saved));
  }

  @Override
  public int shift(int x) {
    return Math.min(coarsestShift, shiftFor(tolerance * masks[x]));
  }

  @Override
  public int value(int x, int at, int shift) {
    int steps = 0xFF >> shift;
    float wanted = wanted(x, at);
    int level = Math.round(wanted * steps / 0xFF);
    sink(at, level * 255f / steps - wanted);
    return level << shift;
  }

  @Override
  public int miss(int x, int at, int predicted, int shift) {
    float wanted = wanted(x, at);
    if (at == ALPHA && isEnd(row[x] >>> ALPHA)) {
      // The decoder clamps, so going too far is exact.
      int steps = Fixed.ceilShift(Math.abs((int) wanted - predicted), shift);
      return wanted == 0 ? -steps : steps;
    }
    float steps = (wanted - predicted) / (1 << shift);
    int miss = (int) (steps < 0 ? steps - ROUNDING : steps + ROUNDING);
    sink(at, predicted + (miss << shift) - wanted);
    return miss;
  }

  @Override
  public void settled(int x, int colour) {
    sunk = 0;
    if (masks[x] > 0) {
      drift.add(x, colour, row[x]);
    }
  }

  private boolean isNear(int x, int colour, float share) {
    int source = row[x];
    if (colour == source) {
      return true;
    } else if (masks[x] == 0 || (isEnd(source >>> ALPHA) && (colour ^ source) >>> ALPHA != 0)) {
      return false;
    }
    float allowed = tolerance * masks[x];
    return drift.squaredError(x, colour, source) <= allowed * allowed * share + sunk;
  }

  private float wanted(int x, int at) {
    int value = row[x] >>> at & 0xFF;
    return masks[x] == 0 || (at == ALPHA && isEnd(value))
        ? value
        : Math.max(0, Math.min(0xFF, value - drift.correction(x, at / 8)));
  }

  private void sink(int at, float error) {
    sunk = at == GREEN ? error * error : sunk;
  }

  private static boolean isEnd(int alpha) {
    return alpha == 0 || alpha == 0xFF;
  }

  private static int shiftFor(float allowed) {
    return Math.max(0, Fixed.bitLength((int) (STEP * allowed)) - 1);
  }
}
