package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/**
 * The domains near a strip of cells. A domain is 4x4 quads, and a quad is four bytes: a low band's
 * sample and the three details that go with it. A cell knows its own low band, so it ranks the
 * domains by theirs and takes the detail of the best; no address is ever sent.
 */
public final class Pool {
  static final int KEPT = 6;
  static final int WF = 16, NULLW = 8, WP = 2, FIT = 0;

  /** A quad's details are in units of two grey levels. */
  static final int DETAIL_SHIFT = Rows.SAMPLE_BITS + 1;

  private static final int MARGIN = 12;
  private static final int BIAS = 128;

  /** The distance between a domain's quads. */
  private final int spacing;

  private final int left;
  private final int columns;
  private final int top;
  private final int rows;
  final int held;
  private final int width;
  private final int stride;
  final int[] quads;
  private final int[] rowStarts;

  /** For each cell, its best domains and their Q8 weights. */
  private final byte[] places;

  private final short[] weights;
  private final int[] best = new int[KEPT];
  private final int[] raw = new int[KEPT];

  Pool(Arena arena, int width, int cells, int spacing, int left, int columns, int top, int rows) {
    this.width = width;
    this.spacing = spacing;
    this.left = left;
    this.columns = columns;
    this.top = top;
    this.rows = rows;
    held = Math.max(rows + 3 * spacing, 4 - top);
    stride = width + 2 * MARGIN;
    quads = arena.ints(held * stride);
    rowStarts = new int[held];
    places = arena.bytes(cells * KEPT);
    weights = arena.shorts(cells * KEPT);
  }

  static int low(int sample) {
    return Fixed.clamp(((sample + 32) >> Rows.SAMPLE_BITS) + BIAS, 0, 255);
  }

  static int quad(int low, int across, int down, int diagonal) {
    return low | pack(across) << 8 | pack(down) << 16 | pack(diagonal) << 24;
  }

  private static int pack(int detail) {
    return Fixed.clamp(Fixed.roundShift(detail, DETAIL_SHIFT) + BIAS, 0, 255);
  }

  int at(int y) {
    return (y + 4 * held) % held * stride + MARGIN;
  }

  int top() {
    return top;
  }

  void fillMargins(int y) {
    int start = at(y);
    Arrays.fill(quads, start - MARGIN, start, quads[start]);
    Arrays.fill(quads, start + width, start + width + MARGIN, quads[start + width - 1]);
  }

  void beginStrip(int y) {
    for (int i = 0; i < held; i++) {
      rowStarts[i] = at(y + top + i) + left;
    }
  }

  int size() {
    return rows * columns;
  }

  /** Finds a cell's best domains. {@code range} is its 16 lows. */
  void rank(int cell, int[] range, int noise) {
    Arrays.fill(best, Integer.MAX_VALUE);
    int x = cell * Cells.SIZE;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int sum = 0;
        int squares = 0;
        for (int j = 0; j < 4; j++) {
          int at = rowStarts[row + j * spacing] + x + column;
          int a = (quads[at] & 0xFF) - range[4 * j];
          int b = (quads[at + spacing] & 0xFF) - range[4 * j + 1];
          int c = (quads[at + 2 * spacing] & 0xFF) - range[4 * j + 2];
          int d = (quads[at + 3 * spacing] & 0xFF) - range[4 * j + 3];
          sum += a + b + c + d;
          squares += a * a + b * b + c * c + d * d;
        }
        int key = (squares - ((sum * sum) >> 4)) << 8 | row << 5 | column;
        if (key < best[KEPT - 1]) {
          int i = KEPT - 1;
          for (; i > 0 && best[i - 1] > key; i--) {
            best[i] = best[i - 1];
          }
          best[i] = key;
        }
      }
    }
    int sum = 0;
    int squares = 0;
    for (int i = 0; i < 16; i++) {
      sum += range[i];
      squares += range[i] * range[i];
    }
    int floor = 1 + ((noise * WF) >> 4);
    int least = (best[0] >> 8) + floor;
    int flat = squares - ((sum * sum) >> 4) + floor;
    int total = 0;
    for (int i = 0; i < KEPT; i++) {
      int ratio = (least << 8) / ((best[i] >> 8) + floor);
      raw[i] = WP == 1 ? ratio << 8 : WP == 2 ? ratio * ratio : (ratio * ratio * ratio) >> 8;
      total += raw[i];
    }
    int trust = (int) (256L * 16 * flat / (16L * flat + (long) NULLW * least));
    for (int i = 0; i < KEPT; i++) {
      places[cell * KEPT + i] = (byte) best[i];
      weights[cell * KEPT + i] = (short) (raw[i] * trust / total);
    }
  }

  /** Adds a row of a cell's blend of domains to each band, times that band's Q6 scale. */
  void blend(int cell, int row, int[] scales, int firstScale, int[][] detail, int x) {
    for (int column = 0; column < 4; column++) {
      int outer = 0;
      int inner = 0;
      int total = 0;
      for (int i = cell * KEPT; i < (cell + 1) * KEPT; i++) {
        int place = places[i] & 0xFF;
        int quad =
            quads[
                rowStarts[(place >> 5) + row * spacing]
                    + cell * 4
                    + (place & 31)
                    + column * spacing];
        outer += ((quad >>> 8) & 0xFF00FF) * weights[i];
        inner += ((quad >>> 16) & 0xFF) * weights[i];
        total += weights[i];
      }
      total *= BIAS;
      detail[0][x + column] += (((outer & 0xFFFF) - total) * scales[firstScale] + 64) >> 7;
      detail[1][x + column] += ((inner - total) * scales[firstScale + 1] + 64) >> 7;
      detail[2][x + column] += (((outer >>> 16) - total) * scales[firstScale + 2] + 64) >> 7;
    }
  }
}
