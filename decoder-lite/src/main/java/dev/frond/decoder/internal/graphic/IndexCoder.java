package dev.frond.decoder.internal.graphic;

import static dev.frond.decoder.internal.graphic.Contexts.bit;
import static dev.frond.decoder.internal.graphic.RowWindow.MARGIN;

import org.jspecify.annotations.Nullable;

/**
 * Codes pixels as indices into a small palette, by asking about each colour in turn. Windows of
 * several sizes each lend the answer a weight: the small ones learn edges and dither, and the large
 * ones learn glyphs.
 */
final class IndexCoder implements PixelCoder {
  /** For each window: the pixels to the left, and how many are in the middle of each row above. */
  private static final int[][] WINDOWS = {
    {1, 1, 0}, {2, 3, 1}, {3, 5, 3}, {6, 9, 9}, {0, 5, 0}, {4, 0, 0}
  };

  /** Those of the windows, and then of the two trained weights. */
  private static final int[] RATES = {8, 20, 40, 60, 8, 8, 16, 16};

  /** The rows above are held this far to each side, at four bits a pixel. */
  private static final int REACH = 4;

  private final RowWindow rows;
  private final Odds odds;
  private final @Nullable Chooser chooser;
  private final int[] keys = new int[WINDOWS.length];
  private final int[] chosen = new int[RATES.length];
  private int colours;
  private int slots;

  /** The index for which the windows need only slide by one, or 0. */
  private int next;

  // The known pixels around, with the rightmost in the lowest four bits.
  private long left;
  private long above;
  private long twoAbove;

  IndexCoder(RowWindow rows, Odds odds, @Nullable Chooser chooser) {
    this.rows = rows;
    this.odds = odds;
    this.chooser = chooser;
  }

  @Override
  public void start(GraphicHeader header) {
    colours = header.palette.length;
    slots = header.slots;
    next = 0;
  }

  @Override
  public void skip(int from, int to) {
    next = 0;
  }

  @Override
  public int code(int i) {
    for (int n = i == next ? REACH : -REACH; n <= REACH; n++) {
      above = (above << 4) | rows.above[i + n];
      twoAbove = (twoAbove << 4) | rows.twoAbove[i + n];
    }
    for (int n = i == next ? 1 : MARGIN; n > 0; n--) {
      left = (left << 4) | rows.row[i - n];
    }
    next = i + 1 < MARGIN + rows.width ? i + 1 : 0;
    return codePixel(i);
  }

  /** Asks about the left colour, the upper one and then the rest. The last needs no asking. */
  private int codePixel(int i) {
    for (int w = 0; w < keys.length; w++) {
      int[] window = WINDOWS[w];
      int key = fold(w, left & ((1L << (4 * window[0])) - 1));
      keys[w] = fold(fold(key, middle(above, window[1])), middle(twoAbove, window[2]));
    }
    int refused = 0;
    for (int turn = -2; ; turn++) {
      int index = turn == -2 ? rows.row[i - 1] : turn == -1 ? rows.above[i] : turn;
      if ((refused >> index & 1) == 0) {
        if (Integer.bitCount(refused) == colours - 1 || isIndex(i, index, refused != 0)) {
          return index;
        }
        refused |= 1 << index;
      }
    }
  }

  private boolean isIndex(int i, int index, boolean late) {
    for (int w = 0; w < keys.length; w++) {
      chosen[w] = Contexts.PALETTE + Contexts.slot((keys[w] + index) * Contexts.SPREAD, slots);
    }
    int inLeft = matches(left, index, 3);
    int inAbove = matches(middle(above, 7), index, 7);
    int inTwoAbove = matches(middle(twoAbove, 7), index, 7);
    int shape = (inLeft & 3) * 64 + (inAbove >> 1 & 31) * 2 + (inTwoAbove >> 3 & 1);
    int count = Integer.bitCount(inLeft << 14 | inAbove << 7 | inTwoAbove);
    chosen[keys.length] = Contexts.INDEX_SHAPE + shape * 2 + bit(late);
    chosen[keys.length + 1] = Contexts.INDEX_COUNT + count * 4 + (inAbove >> 2 & 2) + (inLeft & 1);
    return odds.decide(chosen, RATES, chooser != null && chooser.accepts(i - MARGIN, index, 0))
        != 0;
  }

  /** Returns an odd number of pixels, or none, from the middle of a row above. */
  private static long middle(long pixels, int count) {
    return (pixels >> (4 * (REACH - count / 2))) & ((1L << (4 * count)) - 1);
  }

  private static int fold(int key, long pixels) {
    return Contexts.mix(Contexts.mix(key + (int) (pixels >> 32)) + (int) pixels);
  }

  /** Returns a bit for each of the lowest pixels that has this index. */
  private static int matches(long pixels, int index, int count) {
    int matches = 0;
    for (int n = 0; n < count; n++) {
      matches |= Contexts.same((int) (pixels >> (4 * n)) & 15, index) << n;
    }
    return matches;
  }
}
