package dev.frond.decoder.internal.graphic;

import static dev.frond.decoder.internal.graphic.Contexts.bit;
import static dev.frond.decoder.internal.graphic.RowWindow.MARGIN;

import dev.frond.decoder.internal.Arena;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Codes a graphic row by row. Most of a screen carries on as it was, so one decision passes over a
 * whole row, or over a calm stretch of one. Only the pixels in between are coded one by one.
 */
public final class GraphicRows {
  private static final int ROW_RATE = 30;

  private final Odds odds;
  private final @Nullable Chooser chooser;
  private final int[] weights;
  private final RowWindow rows;
  private final PixelCoder pixels;

  private final Stretches stretches;
  private GraphicHeader header;

  /** A bit for each of the last rows that did not repeat as a whole. */
  private int rowChanges;

  /**
   * Takes the buffers for pictures of up to {@code widest} pixels, whose headers agree with this
   * one in their slots and in whether they have a palette.
   */
  public GraphicRows(
      Arena arena, GraphicHeader header, int widest, Odds odds, @Nullable Chooser chooser) {
    this.header = header;
    this.odds = odds;
    this.chooser = chooser;
    rows = new RowWindow(arena, widest);
    if (header.palette.length > 0) {
      weights = arena.ints(Contexts.PALETTE + header.slots);
      pixels = new IndexCoder(rows, odds, chooser);
    } else {
      weights = arena.ints(Contexts.FULL_COLOUR);
      pixels = new ColourCoder(arena, header.slots, widest, rows, odds, chooser);
    }
    stretches = new Stretches(rows, odds, chooser, pixels);
  }

  /** Starts a picture. */
  public void start(GraphicHeader pictureHeader, int width) {
    header = pictureHeader;
    boolean indexed = header.palette.length > 0;
    Arrays.fill(weights, 0);
    Priors.load(indexed, weights);
    odds.weights = weights;
    odds.decisions = 0;
    rows.start(width, indexed || header.alpha ? 0 : -1);
    rowChanges = 0;
    pixels.start(header);
  }

  /** Codes the next row, and returns its ARGB pixels from index 0, good until the next call. */
  public int[] next() {
    rows.advance();
    if (!rowRepeats()) {
      stretches.codeRow(rowChanges >> 1 & 1);
    }
    // No later pixel looks at the oldest row, so it can carry the output.
    int[] argb = rows.twoAbove;
    if (header.palette.length == 0) {
      System.arraycopy(rows.row, MARGIN, argb, 0, rows.width);
    } else {
      lookUp(rows.row, header.palette, argb, rows.width);
    }
    return argb;
  }

  private static void lookUp(int[] indices, int[] palette, int[] argb, int width) {
    for (int x = 0; x < width; x++) {
      argb[x] = palette[indices[x + MARGIN]];
    }
  }

  private boolean rowRepeats() {
    boolean repeats =
        odds.decide(
                Contexts.ROW_HISTORY + (rowChanges & 63),
                Contexts.ROW_RUN + Integer.numberOfTrailingZeros(rowChanges | 1 << 28) / 4,
                Contexts.ROW_ANY,
                ROW_RATE,
                chooser != null && chooser.carriesOn(rows, MARGIN, MARGIN + rows.width))
            != 0;
    rowChanges = (rowChanges << 1) | bit(!repeats);
    return repeats;
  }
}
