package dev.frond.decoder.internal.graphic;

import static dev.frond.decoder.internal.graphic.Contexts.bit;
import static dev.frond.decoder.internal.graphic.RowWindow.MARGIN;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Walks along a row, and asks of each calm stretch whether it {@linkplain RowWindow#carriedOn
 * carries on}. A stretch is calm if no edge above it has just moved. Where the answer is no, ever
 * shorter stretches close in on the pixel that breaks the pattern.
 */
final class Stretches {
  static final int LONGEST = 128;
  private static final int SHORTEST = 4;
  private static final int RATE = 14;

  // The kinds of stretch.
  private static final int HALF_OF_DOUBT = 0;
  private static final int PART_OF_DOUBT = 1;
  private static final int RUNNING_ON = 2;
  private static final int OVER_EDGES = 3;
  private static final int FLAT = 4;

  private final RowWindow rows;
  private final Odds odds;
  private final @Nullable Chooser chooser;
  private final PixelCoder pixels;

  /** A pixel before this index is known to break the pattern. */
  private int doubt;

  /** The index after the last pixel that broke it. */
  private int lastBreak;

  /** A bit for each of the row's last stretches outside a doubt, set if it did not carry on. */
  private int failures;

  Stretches(RowWindow rows, Odds odds, @Nullable Chooser chooser, PixelCoder pixels) {
    this.rows = rows;
    this.odds = odds;
    this.chooser = chooser;
    this.pixels = pixels;
  }

  /** Codes a row that does not just repeat. {@code afterChange} is 1 if the last did not either. */
  void codeRow(int afterChange) {
    int[] row = rows.row;
    int[] above = rows.above;
    int end = MARGIN + rows.width;
    int edge = 0;
    int movedEdge = 0;
    doubt = lastBreak = failures = 0;
    for (int i = MARGIN; i < end; ) {
      edge = edge < i ? nextEdge(above, i, end) : edge;
      movedEdge = movedEdge < i ? nextMovedEdge(above, rows.twoAbove, edge, end) : movedEdge;
      boolean copies = row[i - 1] == above[i - 1];
      int stop = copies && doubt <= i ? movedEdge : edge;
      // An edge may move a pixel to the left, so a stretch ends short of it.
      int to = Math.min(stop == end ? end : stop - 1, doubt > i ? (i + doubt) >> 1 : i + LONGEST);
      if (to - i < SHORTEST || (!copies && i == lastBreak)) {
        row[i] = pixels.code(i);
        if (copies ? row[i] != above[i] : i == edge || row[i] != row[i - 1]) {
          doubt = 0;
          lastBreak = i + 1;
        }
        i++;
      } else if (carriesOn(i, to, kind(i, to, copies, edge), afterChange)) {
        if (!copies) {
          Arrays.fill(row, i, to, row[i - 1]);
        }
        pixels.skip(i, to);
        i = to;
      } else {
        doubt = to;
      }
    }
  }

  private int kind(int from, int to, boolean copies, int edge) {
    if (doubt > from) {
      return to == (from + doubt) >> 1 ? HALF_OF_DOUBT : PART_OF_DOUBT;
    }
    return !copies ? RUNNING_ON : edge < to ? OVER_EDGES : FLAT;
  }

  private boolean carriesOn(int from, int to, int kind, int afterChange) {
    int ending = to == MARGIN + rows.width ? 0 : to - from == LONGEST ? 1 : 2;
    int calm = Math.min(3, (from - lastBreak) >> 1);
    int yes =
        odds.decide(
            Contexts.STRETCH_LENGTH
                + (kind * 14 + Contexts.grade(to - from - 1)) * 2
                + held(to - 1),
            Contexts.STRETCH_HISTORY + (kind * 8 + (failures & 7)) * 2 + afterChange,
            Contexts.STRETCH_ENDS + ((kind * 3 + ending) * 4 + calm) * 2 + held(from),
            RATE,
            chooser != null && chooser.carriesOn(rows, from, to));
    if (kind > PART_OF_DOUBT) {
      failures = (failures << 1) + 1 - yes;
    }
    return yes != 0;
  }

  private int held(int i) {
    return bit(rows.above[i] == rows.twoAbove[i]);
  }

  /** Returns the first index from {@code from} on whose pixel is not its left one's, or the end. */
  private static int nextEdge(int[] above, int from, int end) {
    int left = above[from - 1];
    int i = from;
    while (i < end && above[i] == left) {
      i++;
    }
    return i;
  }

  /** Passes over the edges that the row before had too, between the same two colours. */
  private static int nextMovedEdge(int[] above, int[] twoAbove, int edge, int end) {
    int i = edge;
    while (i < end && above[i] == twoAbove[i] && above[i - 1] == twoAbove[i - 1]) {
      i = nextEdge(above, i + 1, end);
    }
    return i;
  }
}
