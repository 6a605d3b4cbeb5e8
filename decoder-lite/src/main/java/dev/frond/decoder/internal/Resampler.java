package dev.frond.decoder.internal;

import static dev.frond.decoder.internal.ResamplingAxis.WEIGHT_BITS;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.RowSink;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/**
 * Crops and scales a level's ARGB rows to a viewport as they stream past, holding at most eight.
 * Colour is weighted by alpha, so what is hidden cannot bleed in.
 */
public final class Resampler {
  private static final int ALPHA = 3;

  private final Viewport viewport;
  private final Meter meter;
  private final ResamplingAxis horizontal;
  private final ResamplingAxis vertical;
  private final boolean copying;
  private final boolean alpha;
  private final int rows;

  /** The columns of the level that the viewport draws on: the first, and how many. */
  public final int left;

  public final int span;

  /** A ring of the last ARGB rows, or of their box averages: one for each vertical tap. */
  private final int[][] recentRows;

  /** Blue, green, red and perhaps alpha, summed down the columns. */
  private final int[][] sums;

  /** For each output pixel, the index in {@link #sums} of its first tap. */
  private final int[] firstColumns;

  /** Q12 weights: every tap of each output pixel in turn. */
  private final short[] columnWeights;

  /** Q12 weights of the taps of the next output row. */
  private final short[] rowWeights;

  private final int[] output;
  private int origin;
  private int rowsIn;
  private int rowsOut;

  /**
   * Takes its buffers for a level of {@code columns} by {@code rows} samples, in which sample i
   * covers the picture's pixels from {@code i * 2^level} to the next.
   */
  public Resampler(
      Arena arena, Viewport viewport, int level, int columns, int rows, boolean alpha) {
    this(arena, viewport, level, false, columns, rows, alpha);
  }

  /** If {@code cosited}, sample i is instead centred on the pixel {@code i * 2^level}. */
  public Resampler(
      Arena arena,
      Viewport viewport,
      int level,
      boolean cosited,
      int columns,
      int rows,
      boolean alpha) {
    this.viewport = viewport;
    this.alpha = alpha;
    this.rows = rows;
    meter = arena.meter();
    horizontal =
        new ResamplingAxis(
            columns,
            level,
            cosited,
            viewport.cropX,
            viewport.cropWidth,
            viewport.width,
            false,
            viewport.hardEdges);
    vertical =
        new ResamplingAxis(
            rows,
            level,
            cosited,
            viewport.cropY,
            viewport.cropHeight,
            viewport.height,
            true,
            viewport.hardEdges);
    copying = horizontal.isCopy() && vertical.isCopy();
    left = horizontal.first(0);
    span = horizontal.first(viewport.width - 1) + horizontal.taps - left;
    output = arena.ints(copying && left == 0 ? 0 : viewport.width);
    recentRows = arena.intRows(copying ? 0 : vertical.taps, span);
    sums = arena.intRows(copying ? 0 : alpha ? 4 : 3, span);
    firstColumns = arena.ints(copying ? 0 : viewport.width);
    columnWeights = arena.shorts(copying ? 0 : viewport.width * horizontal.taps);
    rowWeights = arena.shorts(vertical.taps);
    rowsOut = viewport.firstRow;
  }

  /** Returns the first row of the level that a row of the output needs. */
  public int firstRow(int outputRow) {
    return vertical.first(outputRow) * vertical.box;
  }

  /** Returns how many rows of the level, from the top, the viewport needs. */
  public int rowsNeeded() {
    return Math.min(rows, (vertical.first(viewport.endRow - 1) + vertical.taps) * vertical.box);
  }

  /**
   * Says that the rows to come are those of a window, which has all that is needed. Returns this.
   */
  public Resampler startAt(int column, int row) {
    origin = column;
    rowsIn = row;
    return this;
  }

  /** Returns the most steps that the rows to come can take. */
  public long workBound() {
    int outputRows = viewport.endRow - viewport.firstRow;
    return (long) (rowsNeeded() - rowsIn) * span + outputRows * stepsPerOutputRow();
  }

  /** Takes the next of the {@link #rowsNeeded} rows, and delivers the output that it completes. */
  public void push(int[] argb, RowSink sink) throws FrondException {
    int box = rowsIn++ / vertical.box;
    meter.add(span);
    if (rowsOut == viewport.endRow || box < vertical.first(rowsOut)) {
      return;
    }
    if (copying) {
      if (left > origin) {
        System.arraycopy(argb, left - origin, output, 0, span);
      }
      deliver(left > origin ? output : argb, sink);
      return;
    }
    int[] row = recentRows[box % vertical.taps];
    System.arraycopy(argb, left - origin, row, 0, span);
    if (vertical.box > 1) {
      accumulate(row, 1);
      if (rowsIn % vertical.box != 0 && rowsIn < rows) {
        return;
      }
      averageBox(row, rowsIn - box * vertical.box);
    }
    while (rowsOut < viewport.endRow && vertical.first(rowsOut) + vertical.taps - 1 <= box) {
      filterRow();
      deliver(output, sink);
    }
  }

  private void deliver(int[] argb, RowSink sink) throws FrondException {
    Failures.deliver(sink, rowsOut++ - viewport.firstRow, argb);
  }

  /** Finishing a pixel takes as long as four taps, also where it has fewer. */
  private long stepsPerOutputRow() {
    long perPixel = Math.max(4, horizontal.taps);
    return copying ? 0 : (long) vertical.taps * span + perPixel * viewport.width;
  }

  private void filterRow() {
    for (int x = 0; rowsOut == viewport.firstRow && x < viewport.width; x++) {
      firstColumns[x] = horizontal.first(x) - left;
      horizontal.weights(x, columnWeights, x * horizontal.taps);
    }
    vertical.weights(rowsOut, rowWeights, 0);
    int first = vertical.first(rowsOut);
    for (int i = 0; i < vertical.taps; i++) {
      accumulate(recentRows[(first + i) % vertical.taps], rowWeights[i]);
    }
    for (int x = 0; x < viewport.width; x++) {
      output[x] = alpha ? translucentPixel(x) : opaquePixel(x);
    }
    clearSums();
    meter.add(stepsPerOutputRow());
  }

  /** Adds an ARGB row to the sums. In Q12 they reach 2^21, or 2^29 if weighted by alpha. */
  private void accumulate(int[] row, int weight) {
    for (int channel = 0; channel < sums.length; channel++) {
      int[] sum = sums[channel];
      int shift = 8 * channel;
      if (alpha && channel != ALPHA) {
        for (int x = 0; x < span; x++) {
          sum[x] += ((row[x] >>> shift) & 0xFF) * (row[x] >>> 24) * weight;
        }
      } else {
        for (int x = 0; x < span; x++) {
          sum[x] += ((row[x] >>> shift) & 0xFF) * weight;
        }
      }
    }
  }

  /** Replaces an ARGB row with the mean of the {@code count} rows in the sums, which are Q0. */
  private void averageBox(int[] row, int count) {
    for (int x = 0; x < span; x++) {
      int weight = alpha ? Math.max(1, sums[ALPHA][x]) : count;
      int pixel = alpha ? (sums[ALPHA][x] + count / 2) / count : 0xFF;
      for (int channel = 2; channel >= 0; channel--) {
        pixel = (pixel << 8) | ((sums[channel][x] + weight / 2) / weight);
      }
      row[x] = pixel;
    }
    clearSums();
  }

  private void clearSums() {
    for (int[] sum : sums) {
      Arrays.fill(sum, 0, span, 0);
    }
  }

  /** Filters the sums, cut from Q12 to Q8 (17 bits), with Q12 weights to Q20 colours. */
  private int opaquePixel(int x) {
    int[] blues = sums[0];
    int[] greens = sums[1];
    int[] reds = sums[2];
    int blue = 0;
    int green = 0;
    int red = 0;
    for (int i = 0, column = firstColumns[x], at = x * horizontal.taps; i < horizontal.taps; i++) {
      int weight = columnWeights[at + i];
      blue += (blues[column + i] >> (WEIGHT_BITS - 8)) * weight;
      green += (greens[column + i] >> (WEIGHT_BITS - 8)) * weight;
      red += (reds[column + i] >> (WEIGHT_BITS - 8)) * weight;
    }
    return 0xFF000000 | (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue);
  }

  private int translucentPixel(int x) {
    int coverage = filter(ALPHA, x, WEIGHT_BITS - 8);
    int pixel = toByte(coverage);
    if (pixel == 0) {
      return 0;
    }
    for (int channel = 2; channel >= 0; channel--) {
      long weighted = (long) filter(channel, x, WEIGHT_BITS) << 8;
      pixel = (pixel << 8) | Fixed.clamp((int) ((weighted + coverage / 2) / coverage), 0, 255);
    }
    return pixel;
  }

  /** Filters a channel's sums, first cut to 17 bits by {@code shift}, with Q12 weights. */
  private int filter(int channel, int x, int shift) {
    int[] sum = sums[channel];
    int total = 0;
    for (int i = 0, column = firstColumns[x], at = x * horizontal.taps; i < horizontal.taps; i++) {
      total += (sum[column + i] >> shift) * columnWeights[at + i];
    }
    return total;
  }

  private static int toByte(int q20) {
    return Fixed.clamp(Fixed.roundShift(q20, WEIGHT_BITS + 8), 0, 255);
  }
}
