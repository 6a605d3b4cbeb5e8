package dev.frond.decoder.internal.graphic;

import dev.frond.fixed.Fixed;

/**
 * Predicts a pixel from five neighbours. Seven simple rules are tried on the four nearest known
 * pixels, and weigh in by the inverse square of how far they missed there.
 */
final class Blend {
  /** Predictions are Q3. */
  static final int FRACTION_BITS = 3;

  // The neighbours.
  int west;
  int north;
  int northWest;
  int northEast;
  private int twoWest;

  /** The rules' summed misses, as weighed: about six times the miss to expect. */
  int spread;

  // Q8 shares of the neighbours. West has what is left.
  private int ofNorth;
  private int ofNorthWest;
  private int ofNorthEast;
  private int ofTwoWest;

  // What each rule has missed: the neighbour of that name, W + N - NW, W + NE - N and 2 W - WW.
  private int byWest;
  private int byNorth;
  private int byNorthWest;
  private int byNorthEast;
  private int byPlane;
  private int bySlant;
  private int bySlope;

  /** Takes the neighbours of the pixel at an index. */
  void centre(RowWindow rows, int i) {
    west = rows.row[i - 1];
    twoWest = rows.row[i - 2];
    north = rows.above[i];
    northWest = rows.above[i - 1];
    northEast = rows.above[i + 1];
  }

  /** Lends clear neighbours, which have no colour, that of a visible one or else this one. */
  void fillClear(int otherwise) {
    int visible =
        west != 0
            ? west
            : north != 0
                ? north
                : northEast != 0 ? northEast : northWest != 0 ? northWest : otherwise;
    west = west == 0 ? visible : west;
    north = north == 0 ? visible : north;
    northWest = northWest == 0 ? visible : northWest;
    northEast = northEast == 0 ? visible : northEast;
    twoWest = twoWest == 0 ? visible : twoWest;
  }

  /** Weighs the rules by the channel whose lowest bit is {@code at}. */
  void fit(RowWindow rows, int i, int at) {
    int[] row = rows.row;
    int[] above = rows.above;
    int[] twoAbove = rows.twoAbove;
    int left3 = above[i - 3] >>> at & 0xFF;
    int left2 = above[i - 2] >>> at & 0xFF;
    int left1 = above[i - 1] >>> at & 0xFF;
    int middle = above[i] >>> at & 0xFF;
    int right = above[i + 1] >>> at & 0xFF;
    int topLeft = twoAbove[i - 1] >>> at & 0xFF;
    int top = twoAbove[i] >>> at & 0xFF;
    int topRight = twoAbove[i + 1] >>> at & 0xFF;
    byWest = byNorth = byNorthWest = byNorthEast = byPlane = bySlant = bySlope = 0;
    int before = row[i - 2] >>> at & 0xFF;
    test(2, row[i - 1] >>> at & 0xFF, before, row[i - 3] >>> at & 0xFF, left2, left1, middle);
    test(2, middle, left1, left2, topLeft, top, topRight);
    test(1, right, middle, left1, top, topRight, twoAbove[i + 2] >>> at & 0xFF);
    test(1, left1, left2, left3, twoAbove[i - 2] >>> at & 0xFF, topLeft, top);
    share();
  }

  /** Instead takes the one rule that gives the median of W, N and W + N - NW in a channel. */
  void fitQuickly(int at) {
    int w = west >>> at & 0xFF;
    int n = north >>> at & 0xFF;
    int nw = northWest >>> at & 0xFF;
    int median = Fixed.clampSmall(w + n - nw, Math.min(w, n), Math.max(w, n));
    ofNorth = median == w ? 0 : 256;
    ofNorthWest = median == w || median == n ? 0 : -256;
    ofNorthEast = ofTwoWest = 0;
    spread = 2 * (size(w - nw) + size(n - nw) + size(n - (northEast >>> at & 0xFF)));
  }

  /** Returns a channel in Q3. It may lie outside what a channel can hold. */
  int predict(int at) {
    int base = west >>> at & 0xFF;
    int sum =
        ofNorth * ((north >>> at & 0xFF) - base)
            + ofNorthWest * ((northWest >>> at & 0xFF) - base)
            + ofNorthEast * ((northEast >>> at & 0xFF) - base)
            + ofTwoWest * ((twoWest >>> at & 0xFF) - base);
    return (base << FRACTION_BITS) + ((sum + 16) >> 5);
  }

  private void test(int weight, int value, int w, int ww, int nw, int n, int ne) {
    int rise = value - w;
    byWest += weight * size(rise);
    byNorth += weight * size(value - n);
    byNorthWest += weight * size(value - nw);
    byNorthEast += weight * size(value - ne);
    byPlane += weight * size(rise - n + nw);
    bySlant += weight * size(rise - ne + n);
    bySlope += weight * size(rise - w + ww);
  }

  /** A weight is from 2^5 to 2^20, and its product with its miss is under 2^21. */
  private void share() {
    int toWest = weight(byWest);
    int toNorth = weight(byNorth);
    int toNorthWest = weight(byNorthWest);
    int toNorthEast = weight(byNorthEast);
    int toPlane = weight(byPlane);
    int toSlant = weight(bySlant);
    int toSlope = weight(bySlope);
    int total = toWest + toNorth + toNorthWest + toNorthEast + toPlane + toSlant + toSlope;
    int inverse = (1 << 30) / total;
    int missed =
        toWest * byWest
            + toNorth * byNorth
            + toNorthWest * byNorthWest
            + toNorthEast * byNorthEast
            + toPlane * byPlane
            + toSlant * bySlant
            + toSlope * bySlope;
    spread = missed / total;
    ofNorth = toQ8((toNorth + toPlane - toSlant) * inverse);
    ofNorthWest = toQ8((toNorthWest - toPlane) * inverse);
    ofNorthEast = toQ8((toNorthEast + toSlant) * inverse);
    ofTwoWest = toQ8(-toSlope * inverse);
  }

  private static int weight(int missed) {
    return (1 << 24) >> Contexts.grade(missed + 4);
  }

  private static int toQ8(int q30) {
    return Fixed.roundShift(q30, 22);
  }

  /** The absolute value, without the branch that a simple compiler would give it. */
  static int size(int value) {
    return (value ^ (value >> 31)) - (value >> 31);
  }
}
