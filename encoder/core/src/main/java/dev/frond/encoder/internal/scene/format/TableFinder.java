package dev.frond.encoder.internal.scene.format;

import dev.frond.encoder.internal.scene.format.TableColumns.Column;
import dev.frond.encoder.internal.scene.format.TablePieces.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the tables of maps among the titles, notes and rules of a pasted text. */
final class TableFinder {
  private static final Pattern SUMMARY_LABEL =
      Pattern.compile("(sub)?totals?|sum|mean|average|σ|∑");

  // What the letters mean, in a text that says so with x' = ax + by + c or x' = ax + cy + e.
  private static final Pattern FORMULA_BY_ROWS = Pattern.compile("axn?\\+byn?\\+c(?!x)");
  private static final Pattern FORMULA_BY_COLUMNS = Pattern.compile("axn?\\+cyn?\\+e");
  private static final Pattern USUAL_FORMULA = Pattern.compile("axn?\\+byn?\\+e");

  private final TablePieces pieces = new TablePieces();
  private final List<String> skipped = new ArrayList<>();
  private final @Nullable TableColumns letters;
  private @Nullable TableLine header;
  private @Nullable TableLine title;

  /** What has come since the last row. */
  private Gap gap = Gap.WORDS;

  private TableFinder(@Nullable TableColumns letters) {
    this.letters = letters;
  }

  /**
   * Returns the tables in the order of the text.
   *
   * @param firstLine the number of the first of these lines in its file
   */
  static List<MapTable> find(List<String> text, int firstLine) {
    List<TableLine> lines = new ArrayList<>();
    for (int i = 0; i < text.size(); i++) {
      boolean formula = letters(text.subList(i, i + 1)) != null;
      for (TableLine line : TableLine.parse(firstLine + i, text.get(i))) {
        // A formula's letters are no header, but a row or a header may have a formula beside it.
        if (!formula || line.isRow() || startsWithAHeader(line)) {
          lines.add(line);
        }
      }
    }
    TableFinder finder = new TableFinder(letters(text));
    if (!finder.findTransposed(lines)) {
      lines.forEach(finder::scan);
    }
    List<MapTable> tables = finder.pieces.joined();
    tables.forEach(table -> table.notes.addAll(finder.skipped));
    return tables;
  }

  private static boolean startsWithAHeader(TableLine line) {
    return TableColumns.of(line.words().stream().takeWhile(w -> !w.startsWith("x")).toList())
        .isComplete();
  }

  private static @Nullable TableColumns letters(List<String> text) {
    String formulas = String.join("\n", text).toLowerCase(Locale.ROOT).replaceAll("[ *·⋅×_ₙ]", "");
    if (USUAL_FORMULA.matcher(formulas).find()) {
      return TableColumns.USUAL;
    } else if (FORMULA_BY_ROWS.matcher(formulas).find()) {
      return TableColumns.BY_ROWS;
    }
    return FORMULA_BY_COLUMNS.matcher(formulas).find() ? TableColumns.BY_COLUMNS : null;
  }

  private void scan(TableLine line) {
    if (line.words().isEmpty()) {
      widenGap(line.comment() ? Gap.NONE : Gap.BLANK);
    } else if (isSummary(line)) {
      skip(line);
    } else if (line.isRow()) {
      addRow(line);
    } else if (namesColumns(line)) {
      TableLine names = withoutLabelColumn(line);
      // A header that is repeated, as on a book's next page, starts nothing by itself.
      widenGap(header != null && header.words().equals(names.words()) ? Gap.BLANK : Gap.HEADER);
      header = names;
    } else if (line.isProse() && !mayBeAFaultyRow(line)) {
      title = line;
      widenGap(Gap.WORDS);
    } else if (line.comment()) {
      title = title == null && gap != Gap.NONE ? line : title;
    } else if (line.numbers() > 0 && !isIndex(line)) {
      skip(line);
    }
  }

  private void addRow(TableLine line) {
    if (gap != Gap.NONE) {
      pieces.start(gap, new MapTable(title, header, letters));
    }
    pieces.addRow(line);
    gap = Gap.NONE;
    title = null;
  }

  private void widenGap(Gap least) {
    gap = least.compareTo(gap) > 0 ? least : gap;
  }

  private static boolean isSummary(TableLine line) {
    String first = line.words().get(0).toLowerCase(Locale.ROOT);
    return !line.comment() && SUMMARY_LABEL.matcher(first).matches();
  }

  /**
   * Words with a few numbers are a title above a table, but in one they may be a row with holes.
   */
  private boolean mayBeAFaultyRow(TableLine line) {
    return line.numbers() > 1 && (gap == Gap.NONE || gap == Gap.HEADER);
  }

  /** The rows' labels may be headed by a letter that also names a column, as in k a b c d e f. */
  private static TableLine withoutLabelColumn(TableLine header) {
    List<String> words = new ArrayList<>(header.words());
    int first = (int) words.stream().takeWhile(word -> Column.named(word).isEmpty()).count();
    if (Column.named(words.get(first)).orElseThrow() != Column.P
        && TableColumns.of(words.subList(first + 1, words.size())).isComplete()) {
      words.set(first, "label");
    }
    return new TableLine(header.number(), words, header.comment());
  }

  /** A comment or a sentence may have a few such words by chance, so it must have them all. */
  private static boolean namesColumns(TableLine line) {
    TableColumns columns = TableColumns.of(line.words());
    boolean mostlyNames = !line.comment() && 2 * columns.size() >= line.words().size();
    return columns.isComplete() || (columns.isHeader() && mostlyNames);
  }

  /** A lone whole number is that of a page or an equation. */
  private static boolean isIndex(TableLine line) {
    return line.words().size() == 1 && line.words().get(0).matches("\\d++");
  }

  private void skip(TableLine line) {
    skipped.add("line " + line.number() + " is not a map, and is skipped");
  }

  /** Takes a table that has a line for each coefficient and a column for each map, if it is one. */
  private boolean findTransposed(List<TableLine> lines) {
    List<TableLine> labelled = lines.stream().filter(TableFinder::startsWithAColumnName).toList();
    List<String> names = labelled.stream().map(TableFinder::label).toList();
    TableColumns columns = TableColumns.of(names);
    if (!columns.isComplete()
        || columns.size() != names.size()
        || lines.stream().anyMatch(TableFinder::namesColumns)
        || labelled.stream().map(TableLine::numbers).distinct().count() > 1) {
      return false;
    }
    int line = labelled.get(0).number();
    MapTable table = new MapTable(null, new TableLine(line, names, false), letters);
    for (int map = 0; map < labelled.get(0).numbers(); map++) {
      int index = map;
      List<String> cells =
          labelled.stream().map(row -> row.words().get(row.firstNumber() + index)).toList();
      table.rows.add(new TableLine(line, cells, false));
    }
    if (table.rows.size() == 6 || table.rows.size() == 7) {
      table.notes.add(
          "each column is taken as a map, since the rows are labelled "
              + columns
              + "; remove those labels if each row is one");
    }
    pieces.start(Gap.HEADER, table);
    return true;
  }

  private static boolean startsWithAColumnName(TableLine line) {
    return !line.comment()
        && line.firstNumber() > 0
        && line.numbers() > 0
        && line.firstNumber() + line.numbers() == line.words().size()
        && Column.named(label(line)).isPresent();
  }

  private static String label(TableLine line) {
    return line.words().get(line.firstNumber() - 1);
  }
}
