package dev.frond.encoder.internal.table;

import dev.frond.encoder.signal.TableOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the readings of a column that its sensor cannot have meant. Gaps are NaN. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Outliers(Table table, int column, double[] values) {
  /** The usual readings are all but this share at either end. */
  private static final double TAIL = 0.05;

  /** So many times their range away, one reading takes most of a file's precision from them. */
  private static final int WILD = 200;

  private static final int FEWEST_TO_JUDGE = 5;

  /** Turns each reading outside a range into a gap, or fails unless gaps are filled. */
  void remove(TableOptions.Range valid, boolean fills, Consumer<String> warnings)
      throws IOException {
    int[] outside = outside(valid.min(), valid.max());
    if (outside.length == 0) {
      return;
    } else if (outside.length == known().count()) {
      throw new IOException("no reading in column " + table.name(column) + " is within --valid");
    } else if (!fills) {
      throw new IOException(
          first(outside) + " is outside --valid; fill such gaps with " + Readings.WAY_OUT);
    }
    IntStream.of(outside).forEach(row -> values[row] = Double.NaN);
    warnings.accept(first(outside) + " is outside --valid, and is filled as a gap");
  }

  void warnOfWild(Consumer<String> warnings) {
    double[] sorted = known().sorted().toArray();
    if (sorted.length < FEWEST_TO_JUDGE) {
      return;
    }
    int tail = (int) Math.ceil(TAIL * sorted.length);
    double low = sorted[tail];
    double high = sorted[sorted.length - 1 - tail];
    double range = high > low ? high - low : Math.abs(low);
    int[] wild = outside(low - WILD * range, high + WILD * range);
    if (range > 0 && wild.length > 0) {
      warnings.accept(
          "%s is far from the usual %s to %s, whose detail may be lost though the SNR looks high; if it is a fault, add --valid MIN,MAX and %s"
              .formatted(first(wild), plain(low), plain(high), Readings.WAY_OUT));
    }
  }

  private DoubleStream known() {
    return DoubleStream.of(values).filter(value -> !Double.isNaN(value));
  }

  private int[] outside(double min, double max) {
    return IntStream.range(0, values.length)
        .filter(row -> values[row] < min || values[row] > max)
        .toArray();
  }

  private String first(int[] rows) {
    Row row = table.data().get(rows[0]);
    String others = rows.length == 1 ? "" : " (like " + (rows.length - 1) + " more)";
    return "line " + row.line() + ": " + Cells.quoted(row.cell(column)) + others;
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
