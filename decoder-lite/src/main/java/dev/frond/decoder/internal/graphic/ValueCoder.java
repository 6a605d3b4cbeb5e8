package dev.frond.decoder.internal.graphic;

import static dev.frond.decoder.internal.graphic.Blend.FRACTION_BITS;
import static dev.frond.decoder.internal.graphic.Blend.size;
import static dev.frond.decoder.internal.graphic.Contexts.bit;
import static dev.frond.decoder.internal.graphic.Contexts.grade;
import static dev.frond.decoder.internal.graphic.RowWindow.MARGIN;

import dev.frond.fixed.Fixed;
import org.jspecify.annotations.Nullable;

/** Codes one channel of a new colour, in steps of 2^shift. Predictions are Q3, from 0 to 255. */
final class ValueCoder {
  // A channel is named by its lowest bit in a pixel.
  static final int ALPHA = 24;
  static final int RED = 16;
  static final int GREEN = 8;
  static final int BLUE = 0;

  private static final int HALVING_RATE = 10;
  private static final int FINE_RATE = 32;
  private static final int MISS_RATE = 5;

  /** The neighbours say nothing about the last halvings. */
  private static final int FINE_LEVELS = 3;

  // A miss's weights: for zero, the sign, six of its length, and two of its second bit.
  private static final int SIGN = 1;
  private static final int LENGTH = 2;
  private static final int SECOND_BIT = 8;
  private static final int MISS_WEIGHTS = 10;

  private final Odds odds;
  private final @Nullable Chooser chooser;

  boolean quick;

  /** The index of the current pixel, and the log of its step. */
  int index;

  int shift;

  ValueCoder(Odds odds, @Nullable Chooser chooser) {
    this.odds = odds;
    this.chooser = chooser;
  }

  /**
   * Codes alpha or green on an edge, by halving its range. A prediction says little there, but the
   * values themselves recur, as the few levels of a font do.
   */
  int byHalves(int at, int predicted, Blend around, int shape) {
    int wanted = chooser == null ? 0 : chooser.value(index - MARGIN, at, shift);
    int west = around.west >>> at & 0xFF;
    int north = around.north >>> at & 0xFF;
    int northEast = around.northEast >>> at & 0xFF;
    int scale = bit(around.spread >= 64) + bit(around.spread >= 192);
    int nodes = Contexts.HALF_NODE + (at == ALPHA ? 256 : 0);
    int node = 1;
    int level = 7;
    for (; level >= Math.max(shift, FINE_LEVELS); level--) {
      int below = (((2 * node + 1) << level) & 0xFF) - 1;
      int distance = predicted - (below << FRACTION_BITS) - 4;
      int far = (distance >>> 31) * 9 + Math.min(8, grade(size(distance) >> 1) >> 1);
      int sides =
          ((below - west) >>> 31) + ((below - north) >>> 31) + 3 * ((below - northEast) >>> 31);
      int coarse = level - FINE_LEVELS;
      int upper =
          odds.decide(
              Contexts.HALF_DISTANCE + (coarse * 18 + far) * 3 + scale,
              Contexts.HALF_SIDES + (coarse * 6 + sides) * 4 + (shape & 3),
              nodes + node,
              HALVING_RATE,
              (wanted >> level & 1) != 0);
      node = 2 * node + upper;
    }
    if (quick) {
      return ((node << FINE_LEVELS) + odds.plainBits(FINE_LEVELS, wanted)) & 0xFF;
    }
    for (; level >= shift; level--) {
      node = 2 * node + odds.decide(nodes + node, FINE_RATE, (wanted >> level & 1) != 0);
    }
    int steps = 0xFF >> shift;
    return shift == 0 ? node & 0xFF : (node & steps) * 0xFF / steps;
  }

  /**
   * Codes a value by how far it misses its prediction.
   *
   * @param spread how far predictions miss nearby
   * @param recent how far other predictions have just missed
   * @param hint 0 to 2, with a meaning of its own for each channel
   */
  int byMiss(int at, int predicted, int spread, int recent, int hint) {
    int whole = Fixed.roundShift(predicted, FRACTION_BITS);
    int fraction = predicted - (whole << FRACTION_BITS);
    boolean atEnd = whole == 0 || whole == 0xFF;
    int channel = at >> 3;
    int detail = (channel * 3 + hint) * 4 + (atEnd ? 3 : (size(fraction) + 1) >> 1);
    int first =
        Contexts.MISS_SPREAD + (channel * 12 + Math.min(11, grade(spread >> shift))) * MISS_WEIGHTS;
    int second =
        Contexts.MISS_RECENT + (channel * 12 + Math.min(11, grade(recent >> shift))) * MISS_WEIGHTS;
    int third = Contexts.MISS_DETAIL + detail * MISS_WEIGHTS;
    int wanted = chooser == null ? 0 : chooser.miss(index - MARGIN, at, whole, shift);
    if (odds.decide(first, second, third, MISS_RATE, wanted == 0) != 0) {
      return whole;
    }
    boolean leansDown = atEnd ? whole != 0 : fraction < 0;
    boolean asItLeans =
        atEnd
            || odds.decide(
                    first + SIGN, second + SIGN, third + SIGN, MISS_RATE, wanted < 0 == leansDown)
                != 0;
    int miss = codeSize(first, second, third, size(wanted)) << shift;
    return Fixed.clampSmall(asItLeans == leansDown ? whole - miss : whole + miss, 0, 0xFF);
  }

  /** Codes 1 to 255: its length in unary, its second bit, and the rest at even odds. */
  private int codeSize(int first, int second, int third, int wanted) {
    int length = 0;
    while (length < 7) {
      int n = LENGTH + Math.min(length, 5);
      if (odds.decide(first + n, second + n, third + n, MISS_RATE, wanted >> length > 1) == 0) {
        break;
      }
      length++;
    }
    if (length == 0) {
      return 1;
    }
    int rest = length - 1;
    int n = SECOND_BIT + bit(rest > 0);
    int upper = odds.decide(first + n, second + n, third + n, MISS_RATE, (wanted >> rest & 1) != 0);
    return ((2 + upper) << rest) + (rest == 0 ? 0 : odds.plainBits(rest, wanted));
  }
}
