package dev.frond.encoder.internal.scene.format;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.scene.format.TableColumns.Column;
import dev.frond.encoder.internal.text.Decimals;
import dev.frond.encoder.internal.text.TextLines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a table's maps, without its labels, notes and further columns.
 *
 * @param rows all of one length: that of the columns or, without a header, 6 or 7
 * @param columns what the header says of them
 */
record TableNumbers(List<List<Double>> rows, Optional<TableColumns> columns) {
  private static final int COEFFICIENTS = 6;
  private static final String TOO_FEW_OR_MANY =
      " numbers, and a map is a line of 6, or 7 with its probability";
  private static final Pattern MEANT_AS_A_NUMBER =
      Pattern.compile("[-+.]*+\\d.*|#\\D.*|nan|[-+]?inf|n/a", Pattern.CASE_INSENSITIVE);

  static TableNumbers of(List<TableLine> table, @Nullable TableLine header) throws EncodeException {
    List<TableLine> lines = withMinusSignsJoined(table);
    if (lines.stream().allMatch(TableNumbers::namesItsNumbers)) {
      return named(lines);
    }
    List<List<Double>> rows = header == null ? runs(lines) : cells(lines);
    if (startsWithAnIndex(rows)) {
      rows = slice(rows, 1, rows.get(0).size());
    }
    int count = rows.get(0).size();
    if (header != null) {
      TableColumns columns = TableColumns.of(header.words());
      columns.requireComplete(header.number());
      return new TableNumbers(underHeader(rows, header, lines.get(0)), Optional.of(columns));
    } else if (count != COEFFICIENTS && count != COEFFICIENTS + 1) {
      throw fault(lines.get(0), count + TOO_FEW_OR_MANY);
    }
    return new TableNumbers(rows, Optional.empty());
  }

  /** A minus may stand apart from its number, but a dash that opens every row is a bullet. */
  private static List<TableLine> withMinusSignsJoined(List<TableLine> lines) {
    boolean bullets = areBulleted(lines);
    List<TableLine> joined = new ArrayList<>();
    for (TableLine line : lines) {
      List<String> words = new ArrayList<>(line.words());
      if (bullets) {
        words.remove(line.firstNumber() - 1);
      }
      for (int i = words.size() - 2; i >= 0; i--) {
        if (words.get(i).equals("-") && TableLine.isNumber("-" + words.get(i + 1))) {
          words.set(i, "-" + words.remove(i + 1));
        }
      }
      joined.add(new TableLine(line.number(), words, false));
    }
    return joined;
  }

  static boolean areBulleted(List<TableLine> lines) {
    return lines.stream().allMatch(TableNumbers::opensWithADash);
  }

  private static boolean opensWithADash(TableLine line) {
    return line.firstNumber() > 0 && line.words().get(line.firstNumber() - 1).equals("-");
  }

  private static boolean namesItsNumbers(TableLine line) {
    return TableColumns.of(keys(line)).isHeader();
  }

  /** Returns the names of columns that stand directly before a number, as in a = 0.5. */
  private static List<String> keys(TableLine line) {
    List<String> words = line.words();
    return IntStream.range(1, words.size())
        .filter(i -> TableLine.isNumber(words.get(i)))
        .mapToObj(i -> words.get(i - 1))
        .filter(word -> Column.named(word).isPresent())
        .toList();
  }

  private static TableNumbers named(List<TableLine> lines) throws EncodeException {
    TableColumns columns = TableColumns.of(keys(lines.get(0)));
    columns.requireComplete(lines.get(0).number());
    List<List<Double>> rows = new ArrayList<>();
    for (TableLine line : lines) {
      List<Double> row = new ArrayList<>();
      for (Column column : columns.order()) {
        List<Double> values = valuesAfter(column, line.words());
        if (values.size() != 1) {
          throw TextLines.errorAt(line.number(), "a map's line needs one number for " + column);
        }
        row.add(values.get(0));
      }
      rows.add(row);
    }
    return new TableNumbers(rows, Optional.of(columns));
  }

  private static List<Double> valuesAfter(Column column, List<String> words) {
    return values(
        IntStream.range(1, words.size())
            .filter(i -> Column.named(words.get(i - 1)).equals(Optional.of(column)))
            .mapToObj(words::get)
            .toList());
  }

  /** Under a header, columns of words may stand between those of numbers. */
  private static List<List<Double>> cells(List<TableLine> lines) throws EncodeException {
    List<List<Double>> rows = lines.stream().map(line -> values(line.words())).toList();
    boolean even = rows.stream().map(List::size).distinct().count() == 1;
    boolean broken = lines.stream().allMatch(line -> line.longestRun().size() < COEFFICIENTS + 1);
    return even && broken ? rows : runs(lines);
  }

  /** Returns each line's longest run of numbers, since a label or a note may have one too. */
  private static List<List<Double>> runs(List<TableLine> lines) throws EncodeException {
    List<List<Double>> rows = lines.stream().map(line -> values(line.longestRun())).toList();
    List<Integer> sizes = rows.stream().map(List::size).toList();
    int usual =
        Collections.max(
            sizes.stream().distinct().toList(),
            Comparator.<Integer>comparingInt(size -> Collections.frequency(sizes, size))
                .thenComparing(Comparator.naturalOrder()));
    for (int i = 0; i < rows.size(); i++) {
      // Broken rows may be the most, and then they are still the ones to blame.
      if (usual < COEFFICIENTS ? sizes.get(i) < COEFFICIENTS : sizes.get(i) != usual) {
        throw fault(
            lines.get(i),
            sizes.get(i)
                + (usual < COEFFICIENTS
                    ? TOO_FEW_OR_MANY
                    : " numbers, and other rows have " + usual));
      }
    }
    return rows;
  }

  private static List<Double> values(List<String> words) {
    return words.stream().flatMapToDouble(w -> Decimals.evaluate(w).stream()).boxed().toList();
  }

  /** Blames a word that breaks the line's numbers, if there is one, and else their count. */
  private static EncodeException fault(TableLine line, String count) {
    List<String> words = line.words();
    for (int i = 0; i < words.size(); i++) {
      boolean amid =
          i > line.firstNumber() && i + 1 < words.size() && TableLine.isNumber(words.get(i + 1));
      if (!TableLine.isNumber(words.get(i))
          && (amid || MEANT_AS_A_NUMBER.matcher(words.get(i)).matches())) {
        return TextLines.errorAt(line.number(), Decimals.complaint(words.get(i)));
      }
    }
    return TextLines.errorAt(line.number(), "this row has " + count);
  }

  /** Whether the first column counts the rows. Its 2 could be no coefficient of a bounded map. */
  private static boolean startsWithAnIndex(List<List<Double>> rows) {
    double first = rows.get(0).get(0);
    boolean counts = IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).get(0) == first + i);
    boolean evident = first + rows.size() > 2 || rows.get(0).size() > COEFFICIENTS + 1;
    return counts && evident && (first == 0 || first == 1);
  }

  /** Drops further columns of numbers, if the header has other words on just one side. */
  private static List<List<Double>> underHeader(
      List<List<Double>> rows, TableLine header, TableLine firstRow) throws EncodeException {
    List<String> words = header.words();
    int wanted = TableColumns.of(words).size();
    int count = rows.get(0).size();
    int before = (int) words.stream().takeWhile(word -> Column.named(word).isEmpty()).count();
    int after = words.size() - before - wanted;
    boolean together =
        words.stream().skip(before).limit(wanted).allMatch(w -> Column.named(w).isPresent());
    // Words before the names head the rows' labels, if the rows have any.
    boolean labelled = firstRow.firstNumber() > 0 || firstRow.numbers() > count;
    if (count == wanted) {
      return rows;
    } else if (count > wanted && together && after > 0 && (before == 0 || labelled)) {
      return slice(rows, 0, wanted);
    } else if (count > wanted && together && after == 0 && before > 0) {
      return slice(rows, count - wanted, count);
    }
    throw fault(firstRow, count + " numbers, and the header names " + TableColumns.of(words));
  }

  private static List<List<Double>> slice(List<List<Double>> rows, int from, int to) {
    return rows.stream().map(row -> row.subList(from, to)).toList();
  }
}
