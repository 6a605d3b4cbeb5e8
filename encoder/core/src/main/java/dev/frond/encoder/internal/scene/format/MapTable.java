package dev.frond.encoder.internal.scene.format;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.format.TableColumns.Column;
import dev.frond.encoder.internal.text.Decimals;
import dev.frond.encoder.internal.text.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bare table with a map in each row. A header says what its columns mean; without one they are
 * taken in the usual order, and any doubt of that becomes a warning.
 */
final class MapTable {
  private static final int COEFFICIENTS = 6;

  /** Books round probabilities to two places, so their sum may be off by this much. */
  static final double ROUNDING = 0.025;

  final List<TableLine> rows = new ArrayList<>();

  /** What finding the table gave cause to warn of. */
  final List<String> notes = new ArrayList<>();

  private final @Nullable TableLine title;
  private final @Nullable TableLine header;

  /** What the letters a to f mean, if the text has a formula that says so. */
  private final @Nullable TableColumns letters;

  MapTable(@Nullable TableLine title, @Nullable TableLine header, @Nullable TableColumns letters) {
    this.title = title;
    this.header = header;
    this.letters = letters;
  }

  /** Returns the last line of words above it, or else the first comment there. */
  Optional<String> title() {
    return Optional.ofNullable(title).map(l -> Quoting.printable(String.join(" ", l.words())));
  }

  boolean hasHeader() {
    return header != null;
  }

  /** Returns the sum of the rows' probabilities, or NaN if they have none or cannot be read. */
  double probabilitySum() {
    try {
      TableNumbers numbers = TableNumbers.of(rows, header);
      TableColumns columns =
          numbers.columns().orElseGet(() -> unnamed(numbers.rows(), new ArrayList<>()));
      List<Double> column = columns.values(Column.P, numbers.rows());
      return column.isEmpty() ? Double.NaN : Ifs.sum(column);
    } catch (EncodeException toldWhenItIsRead) {
      return Double.NaN;
    }
  }

  static boolean isOne(double sum) {
    return Math.abs(sum - 1) <= ROUNDING;
  }

  Ifs read(String name, Consumer<String> warnings) throws EncodeException {
    List<String> doubts = new ArrayList<>(notes);
    TableNumbers numbers = TableNumbers.of(rows, header);
    TableColumns columns = numbers.columns().orElseGet(() -> unnamed(numbers.rows(), doubts));
    columns = letters == null ? likeliest(columns, numbers, doubts) : columns.meaning(letters);
    if (TableNumbers.areBulleted(rows)) {
      doubts.add("the dash that opens each row is taken as a bullet; join a minus to its number");
    }
    if (columns.mayBeInRadians(numbers.rows())) {
      doubts.add("the angles are taken as degrees, small as they are; convert any radians");
    }
    List<Transform> maps = numbers.rows().stream().map(columns::map).toList();
    List<Double> weights = weights(columns.values(Column.P, numbers.rows()), doubts);
    doubts.forEach(warnings);
    return Ifs.weighted(name, maps, weights, warnings);
  }

  /** Returns the columns of a table without a header. */
  private TableColumns unnamed(List<List<Double>> numbers, List<String> doubts) {
    int count = numbers.get(0).size();
    TableColumns columns = TableColumns.USUAL;
    if (count > COEFFICIENTS) {
      TableColumns first = columns.withProbability(true);
      TableColumns last = columns.withProbability(false);
      boolean comesFirst =
          areProbabilities(first.values(Column.P, numbers))
              && !areProbabilities(last.values(Column.P, numbers))
              && plausible(first, numbers) > plausible(last, numbers);
      columns = comesFirst ? first : last;
      if (comesFirst) {
        doubts.add(takenAs(columns, "since the first sums to 1"));
      }
    }
    int words = title == null || title.comment() ? 0 : title.words().size();
    if (words >= count && words <= count + 2) {
      doubts.add(takenAs(columns, "since the words above them are no names that Frond knows"));
    }
    return columns;
  }

  /**
   * Some books write x' = ax + by + c, y' = dx + ey + f. Read in the usual order, their maps are
   * mostly flat or do not contract.
   */
  private static TableColumns likeliest(
      TableColumns columns, TableNumbers numbers, List<String> doubts) {
    TableColumns byRows = columns.meaning(TableColumns.BY_ROWS);
    long usual = plausible(columns, numbers.rows());
    long other = plausible(byRows, numbers.rows());
    boolean named = numbers.columns().isPresent();
    if (other > usual && 4 * other >= 3L * numbers.rows().size() && columns.isAlphabetical()) {
      doubts.add(
          "the maps are taken as x' = ax + by + c, y' = dx + ey + f, under which more of them"
              + " contract; add the line x' = ax + by + e for the usual order");
      return byRows;
    } else if (other == usual && other > 0 && !named) {
      doubts.add(takenAs(columns, "although " + byRows + " would fit as well"));
    }
    return columns;
  }

  /** Returns how many of the maps contract and have an area. */
  private static long plausible(TableColumns columns, List<List<Double>> numbers) {
    return numbers.stream()
        .map(columns::map)
        .filter(map -> map.factor() < 1 && Math.abs(map.determinant()) > 1e-9)
        .count();
  }

  private static String takenAs(TableColumns columns, String reason) {
    return "the columns are taken as " + columns + ", " + reason + "; a header row names them";
  }

  private static List<Double> weights(List<Double> column, List<String> doubts) {
    if (column.isEmpty()
        || !Ifs.areUsable(column, column.size())
        || areProbabilities(column)
        || Math.abs(Ifs.sum(column) - 100) <= 100 * ROUNDING) {
      return column;
    }
    List<Double> steps =
        IntStream.range(0, column.size())
            .mapToObj(i -> column.get(i) - (i == 0 ? 0 : column.get(i - 1)))
            .toList();
    if (areProbabilities(steps)) {
      doubts.add("the probabilities rise to 1, so they are taken as running totals");
      return steps;
    }
    doubts.add(
        "the probabilities sum to "
            + Decimals.brief(Ifs.sum(column))
            + ", so they are scaled; check that no row is missing or belongs to another table");
    return column;
  }

  private static boolean areProbabilities(List<Double> values) {
    return Ifs.areUsable(values, values.size()) && isOne(Ifs.sum(values));
  }
}
