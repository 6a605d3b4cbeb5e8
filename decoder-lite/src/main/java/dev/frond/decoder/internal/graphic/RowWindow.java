package dev.frond.decoder.internal.graphic;

import dev.frond.decoder.internal.Arena;
import java.util.Arrays;

/** The row that is being coded and the two above it. Pixel x is at index {@code x + MARGIN}. */
public final class RowWindow {
  /** Room on each side for the widest context. */
  public static final int MARGIN = 6;

  /** It starts as a copy of {@link #above}, so pixels that repeat need no work. */
  int[] row;

  int[] above;
  int[] twoAbove;
  int width;

  RowWindow(Arena arena, int widest) {
    row = arena.ints(widest + 2 * MARGIN);
    above = arena.ints(widest + 2 * MARGIN);
    twoAbove = arena.ints(widest + 2 * MARGIN);
  }

  /**
   * Returns the pixel at an index if the stretch that starts at {@code from} carries on: the one
   * above it, unless the pixel before the stretch differs from its upper one and so runs on itself.
   */
  public int carriedOn(int from, int i) {
    return row[from - 1] == above[from - 1] ? above[i] : row[from - 1];
  }

  /** Starts a picture, with one value everywhere above it. */
  void start(int pictureWidth, int ground) {
    width = pictureWidth;
    Arrays.fill(row, 0, width + 2 * MARGIN, ground);
    Arrays.fill(above, 0, width + 2 * MARGIN, ground);
  }

  /** Moves down a row. The finished row's margins repeat its ends. */
  void advance() {
    int[] oldest = twoAbove;
    twoAbove = above;
    above = row;
    row = oldest;
    for (int i = 0; i < MARGIN; i++) {
      above[i] = above[MARGIN];
      above[MARGIN + width + i] = above[MARGIN + width - 1];
    }
    System.arraycopy(above, 0, row, 0, width + 2 * MARGIN);
  }
}
