package dev.frond.encoder.internal.table;

import static dev.frond.encoder.internal.table.Cells.quoted;

import dev.frond.encoder.signal.TableOptions;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * The values of a column.
 *
 * @param table with just the rows that the values come from
 * @param values NaN for a gap that is to be filled
 * @param unit empty if the values have none
 */
@SuppressWarnings("ArrayRecordComponent") // readings are never compared
record Readings(Table table, double[] values, String unit) {
  static final String WAY_OUT = "--gaps linear or --gaps hold";

  /** Refuses a gap unless the options fill it, or the sensor had not yet started. */
  static Readings of(Table whole, int column, TableOptions options, Consumer<String> warnings)
      throws IOException {
    boolean fills = options.gaps().isPresent();
    Table table = fills ? whole : trimmed(whole, column, warnings);
    Numbers numbers = new Numbers(table, column, options.decimal().orElse(null), warnings);
    double[] values = new double[table.data().size()];
    int gaps = 0;
    Row odd = null;
    for (int i = 0; i < values.length; i++) {
      Row row = table.data().get(i);
      String number = numbers.plain(row);
      values[i] = number == null ? Double.NaN : Double.parseDouble(number);
      if (number != null) {
        continue;
      }
      String cell = row.cell(column);
      gaps++;
      if (Cells.isGap(cell) && !fills) {
        throw new IOException(
            "line %d: a gap%s in column %s; fill gaps with %s"
                .formatted(
                    row.line(),
                    cell.isEmpty() ? "" : " (" + cell + ")",
                    table.name(column),
                    WAY_OUT));
      } else if (!Cells.isGap(cell)) {
        if (!fills) {
          throw numbers.fault(row, "is not a number; correct it, or fill it with " + WAY_OUT);
        }
        odd = odd == null ? row : odd;
      }
    }
    if (gaps == values.length) {
      throw new IOException("column " + table.name(column) + " holds no numbers");
    } else if (odd != null) {
      warnings.accept(
          "line %d: %s is not a number; it and any like it are filled as gaps"
              .formatted(odd.line(), quoted(odd.cell(column))));
    }
    Outliers outliers = new Outliers(table, column, values);
    if (options.valid().isPresent()) {
      outliers.remove(options.valid().get(), fills, warnings);
    } else {
      outliers.warnOfWild(warnings);
    }
    return new Readings(table, values, numbers.unit);
  }

  /** Leaves out the rows before a sensor's first value, and a log's last row if it is cut off. */
  private static Table trimmed(Table table, int column, Consumer<String> warnings) {
    List<Row> rows = table.data();
    int first = 0;
    while (first < rows.size() && isBeforeStart(table, first, column)) {
      first++;
    }
    if (first == rows.size()) {
      return table;
    } else if (first > 0) {
      String cell = rows.get(0).cell(column);
      warnings.accept(
          "line %d: dropped %s without a value%s, so the series starts at line %d; %s keeps every row in its place"
              .formatted(
                  rows.get(0).line(),
                  first == 1 ? "1 leading row" : first + " leading rows",
                  cell.isEmpty() ? "" : " (" + cell + ")",
                  rows.get(first).line(),
                  WAY_OUT));
    }
    Row last = rows.get(rows.size() - 1);
    boolean cut = table.isLabelled() && last.cell(column).isEmpty();
    if (cut) {
      warnings.accept("line %d: dropped the last row, which is cut off".formatted(last.line()));
    }
    return table.withData(rows.subList(first, rows.size() - (cut ? 1 : 0)));
  }

  private static boolean isBeforeStart(Table table, int row, int column) {
    String cell = table.data().get(row).cell(column);
    return (row < table.leadIn() && !Cells.isQuantity(cell))
        || Cells.isOffline(cell)
        || (table.isLabelled() && Cells.isMissing(cell));
  }
}
