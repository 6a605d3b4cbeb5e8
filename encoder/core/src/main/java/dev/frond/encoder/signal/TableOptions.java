package dev.frond.encoder.signal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How {@link TimeSeries#read} takes a series from a table. Start from {@link #DEFAULT}; each change
 * returns a new one. A column is given by its name or label in any case, or by its number from 1.
 */
public final class TableOptions {
  /** What separates a number's fraction. The other mark, a space or an apostrophe groups digits. */
  public enum Decimal {
    /** 1,234.5 */
    POINT,
    /** 1.234,5 */
    COMMA
  }

  /** What fills a gap. One at either end takes the nearest value. */
  public enum Gaps {
    /** A straight line between the values on both sides. */
    LINEAR,
    /** The value before it. */
    HOLD
  }

  /** The readings that a sensor can give, with both ends. */
  public record Range(double min, double max) {
    /** Refuses an empty range. */
    public Range {
      if (!(min <= max)) {
        throw new IllegalArgumentException("no reading lies from " + min + " up to " + max);
      }
    }
  }

  /** The only column that can be meant, from all rows in their order, with gaps refused. */
  public static final TableOptions DEFAULT =
      new TableOptions(null, null, Map.of(), null, null, null);

  private final @Nullable String column;
  private final @Nullable Decimal decimal;
  private final Map<String, String> where;
  private final @Nullable String time;
  private final @Nullable Gaps gaps;
  private final @Nullable Range valid;

  private TableOptions(
      @Nullable String column,
      @Nullable Decimal decimal,
      Map<String, String> where,
      @Nullable String time,
      @Nullable Gaps gaps,
      @Nullable Range valid) {
    this.column = column;
    this.decimal = decimal;
    this.where = where;
    this.time = time;
    this.gaps = gaps;
    this.valid = valid;
  }

  /** Takes the samples from this column. */
  public TableOptions withColumn(String column) {
    return new TableOptions(column.strip(), decimal, where, time, gaps, valid);
  }

  /** Settles the decimal mark, where the numbers leave it open. */
  public TableOptions withDecimal(Decimal decimal) {
    return new TableOptions(column, Objects.requireNonNull(decimal), where, time, gaps, valid);
  }

  /** Keeps only the rows that have this value in a column. Conditions on other columns stay. */
  public TableOptions withWhere(String name, String value) {
    Map<String, String> conditions = new LinkedHashMap<>(where);
    conditions.put(name.strip(), value.strip());
    return new TableOptions(
        column, decimal, Collections.unmodifiableMap(conditions), time, gaps, valid);
  }

  /** Orders the rows by this column, resamples them at even times, and keeps those times. */
  public TableOptions withTime(String time) {
    return new TableOptions(column, decimal, where, time.strip(), gaps, valid);
  }

  /** Fills missing values and, {@link #withTime with times}, missing rows. */
  public TableOptions withGaps(Gaps gaps) {
    return new TableOptions(column, decimal, where, time, Objects.requireNonNull(gaps), valid);
  }

  /** Takes a reading outside this range for a gap. */
  public TableOptions withValid(double min, double max) {
    return new TableOptions(column, decimal, where, time, gaps, new Range(min, max));
  }

  /** Returns the range of valid readings, if one was given. */
  public Optional<Range> valid() {
    return Optional.ofNullable(valid);
  }

  /** Returns the column of the samples, if one was given. */
  public Optional<String> column() {
    return Optional.ofNullable(column);
  }

  /** Returns the decimal mark, if one was given. */
  public Optional<Decimal> decimal() {
    return Optional.ofNullable(decimal);
  }

  /** Returns the value that a row must have in each of some columns. */
  public Map<String, String> where() {
    return where;
  }

  /** Returns the column of the times, if one was given. */
  public Optional<String> time() {
    return Optional.ofNullable(time);
  }

  /** Returns what fills gaps, if that was given. */
  public Optional<Gaps> gaps() {
    return Optional.ofNullable(gaps);
  }
}
