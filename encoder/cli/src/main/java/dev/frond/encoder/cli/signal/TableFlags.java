package dev.frond.encoder.cli.signal;

import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.signal.TableOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that take a series from a table, as a picocli mixin. */
final class TableFlags {
  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column's name or label, or its number from 1.")
  private @Nullable String column;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where the numbers leave it open.")
  private TableOptions.@Nullable Decimal decimal;

  @Option(
      names = "--where",
      paramLabel = "NAME=VALUE",
      description = "Take only the rows with this value in a column. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      description = "Order and resample the rows by this column, and store the times.")
  private @Nullable String time;

  @Option(
      names = "--gaps",
      paramLabel = "linear|hold",
      description = "Fill missing values and, with --time, missing rows.")
  private TableOptions.@Nullable Gaps gaps;

  @Option(
      names = "--valid",
      paramLabel = "MIN,MAX",
      description = "Take a reading outside this range for a gap.")
  private @Nullable String valid;

  boolean given() {
    return column != null
        || decimal != null
        || !where.isEmpty()
        || time != null
        || gaps != null
        || valid != null;
  }

  TableOptions options() {
    TableOptions options = TableOptions.DEFAULT;
    for (String condition : where) {
      String[] sides = condition.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        throw new UsageException("--where takes NAME=VALUE, not '" + condition + "'");
      } else if (options.where().containsKey(sides[0].strip())) {
        throw new UsageException("--where names '" + sides[0] + "' twice; a file holds one series");
      }
      options = options.withWhere(sides[0], sides[1]);
    }
    options = column == null ? options : options.withColumn(column);
    options = decimal == null ? options : options.withDecimal(decimal);
    options = time == null ? options : options.withTime(time);
    options = valid == null ? options : withValid(options, valid);
    return gaps == null ? options : options.withGaps(gaps);
  }

  private static TableOptions withValid(TableOptions options, String range) {
    String[] ends = range.split(",", -1);
    String complaint = "--valid takes MIN,MAX such as -40,85.5, not '" + range + "'";
    if (ends.length != 2) {
      throw new UsageException(complaint);
    }
    try {
      return options.withValid(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]));
    } catch (IllegalArgumentException e) {
      throw new UsageException(complaint);
    }
  }
}
