package dev.frond.encoder.internal.scene.format;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.text.TextLines;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each number in a row of a table means. */
record TableColumns(List<Column> order) {
  /** The columns that books and programs use, each with its names in lower case. */
  enum Column {
    // x' = ax + by + e, y' = cx + dy + f
    A("a a11 m11"),
    B("b a12 m12"),
    C("c a21 m21"),
    D("d a22 m22"),
    E("e h b1 t1 tx dx x0"),
    F("f k b2 t2 ty dy y0"),
    // The x axis is scaled by r and turned by theta degrees, and the y axis by s and phi.
    R("r"),
    S("s"),
    THETA("theta θ ϑ"),
    PHI("phi φ ϕ psi ψ"),
    P("p prob probs probability probabilities weight weights");

    private final String names;

    Column(String names) {
      this.names = names;
    }

    private List<String> names() {
      return List.of(names.split(" "));
    }

    /** Returns the column that a word names, perhaps with a subscript such as a_i. */
    static Optional<Column> named(String word) {
      String name = word.toLowerCase(Locale.ROOT).replaceAll("^(.)[in]$|_[ijkn]$|[_.*]", "$1");
      return Stream.of(values()).filter(column -> column.names().contains(name)).findFirst();
    }

    @Override
    public String toString() {
      return names().get(0);
    }
  }

  /** The order of Barnsley's tables, and of Fractint. */
  static final TableColumns USUAL = spelled("a b c d e f");

  /** The two rows of the matrix in turn, each with its shift. */
  static final TableColumns BY_ROWS = spelled("a b e c d f");

  /** The matrix column by column, as PostScript and SVG have it. */
  static final TableColumns BY_COLUMNS = spelled("a c b d e f");

  private static final TableColumns POLAR = spelled("r s theta phi e f");

  /** So many names make a line a header, even if it lacks some. */
  private static final int LEAST_NAMES = 4;

  private static TableColumns spelled(String names) {
    return of(List.of(names.split(" ")));
  }

  /** Returns the columns that some of these words name, each where it first comes. */
  static TableColumns of(List<String> words) {
    return new TableColumns(
        words.stream().flatMap(word -> Column.named(word).stream()).distinct().toList());
  }

  boolean isHeader() {
    return order.size() >= LEAST_NAMES;
  }

  /** Whether it has all that a map needs. */
  boolean isComplete() {
    return missing().isEmpty();
  }

  void requireComplete(int line) throws EncodeException {
    if (!isComplete()) {
      throw TextLines.errorAt(
          line, "the table has no column " + new TableColumns(List.copyOf(missing())));
    }
  }

  private Set<Column> missing() {
    Set<Column> missing = EnumSet.copyOf(isPolar() ? POLAR.order : USUAL.order);
    order.forEach(missing::remove);
    return missing;
  }

  private boolean isPolar() {
    return order.contains(Column.THETA) && !order.containsAll(USUAL.order);
  }

  /** Whether the letters a to f come in that order, as they do whatever a book means by them. */
  boolean isAlphabetical() {
    return order.stream().filter(column -> column != Column.P).toList().equals(USUAL.order);
  }

  int size() {
    return order.size();
  }

  /** Returns these columns with one for probabilities before or after them. */
  TableColumns withProbability(boolean first) {
    List<Column> longer = new ArrayList<>(order);
    longer.add(first ? 0 : longer.size(), Column.P);
    return new TableColumns(longer);
  }

  /** Returns what these columns mean in a text whose letters a to f stand in another order. */
  TableColumns meaning(TableColumns letters) {
    if (isPolar()) {
      return this;
    }
    List<Column> meant = new ArrayList<>(order);
    meant.replaceAll(c -> USUAL.order.contains(c) ? letters.order.get(USUAL.order.indexOf(c)) : c);
    return new TableColumns(meant);
  }

  Transform map(List<Double> row) {
    Map<Column, Double> cells = new EnumMap<>(Column.class);
    for (int i = 0; i < order.size(); i++) {
      cells.put(order.get(i), row.get(i));
    }
    double[] v =
        (isPolar() ? POLAR : USUAL)
            .order.stream().mapToDouble(column -> cells.getOrDefault(column, 0.0)).toArray();
    if (!isPolar()) {
      return new Transform(v[0], v[1], v[2], v[3], v[4], v[5]);
    }
    Point xAxis = Transform.rotation(v[2]).apply(new Point(v[0], 0));
    Point yAxis = Transform.rotation(v[3]).apply(new Point(0, v[1]));
    return new Transform(xAxis.x(), yAxis.x(), xAxis.y(), yAxis.y(), v[4], v[5]);
  }

  /** Whether the table has angles, and none is over a full turn in radians. */
  boolean mayBeInRadians(List<List<Double>> rows) {
    List<Double> angles = new ArrayList<>(values(Column.THETA, rows));
    angles.addAll(values(Column.PHI, rows));
    double largest = angles.stream().mapToDouble(Math::abs).max().orElse(0);
    return isPolar() && largest > 0 && largest <= 2 * Math.PI;
  }

  /** Returns one column of the rows, or nothing if there is no such column. */
  List<Double> values(Column column, List<List<Double>> rows) {
    int index = order.indexOf(column);
    return index < 0 ? List.of() : rows.stream().map(r -> r.get(index)).toList();
  }

  @Override
  public String toString() {
    return order.stream().map(Column::toString).collect(Collectors.joining(" "));
  }
}
