package dev.frond.encoder.internal.table;

import dev.frond.encoder.internal.text.TextDecoding;
import dev.frond.encoder.signal.TableOptions.Decimal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Finds a file's encoding and its delimiter, and splits it into rows. */
final class TableText {
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\t ]*");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern COMMENT = Pattern.compile("#(\\s.*)?|#[^\\p{Lu}].*");

  /** Stands for "no delimiter": text that holds it is refused. */
  private static final char NONE = 0;

  /** Colours, and the end of a DOS file. */
  private static final Pattern TERMINAL_CODES = Pattern.compile("\\e\\[[\\d;]*m|\\x1A");

  private static final int SAMPLED_LINES = 1000;

  final char delimiter;
  private final String text;

  TableText(byte[] bytes, @Nullable Decimal mark) throws IOException {
    text = TERMINAL_CODES.matcher(TextDecoding.decode(bytes)).replaceAll("");
    if (text.indexOf(NONE) >= 0) {
      throw new IOException("not a text file; save a workbook as CSV, or give a picture a --row");
    }
    delimiter =
        findDelimiter(
            text.lines().filter(line -> !line.isBlank()).limit(SAMPLED_LINES).toList(), mark);
  }

  /** Returns every line, for text that is no table. */
  Stream<String> lines() {
    return text.lines();
  }

  /** Returns the rows that are neither blank nor a comment. */
  List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter == ' ' ? NONE : delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = cells(record);
        // A table of one column writes a gap as a pair of quotes.
        boolean gap =
            record.size() == 1 && text.startsWith("\"\"", (int) record.getCharacterPosition());
        if (cells.isEmpty() ? gap : !isRemark(cells.get(0), rows.isEmpty())) {
          rows.add(new Row(line, cells));
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw new IOException("line " + line + ": a quote is not closed", e);
    }
    return rows;
  }

  private static boolean isRemark(String firstCell, boolean atTop) {
    if (firstCell.startsWith("```")) {
      return true;
    }
    return atTop
        ? firstCell.regionMatches(true, 0, "sep=", 0, 4)
        : firstCell.startsWith("#") && COMMENT.matcher(firstCell).matches();
  }

  private List<String> cells(CSVRecord record) {
    String[] cells = delimiter == ' ' ? SPACES.split(record.get(0), -1) : record.values();
    int width = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cells[i].strip();
      width = cells[i].isEmpty() ? width : i + 1;
    }
    return List.of(Arrays.copyOf(cells, width));
  }

  private static char findDelimiter(List<String> lines, @Nullable Decimal mark) {
    Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (declared.matches()) {
      return declared.group(1).charAt(0);
    }
    List<String> bare = lines.stream().map(line -> QUOTED.matcher(line).replaceAll("q")).toList();
    List<String> body = bare.subList(bare.size() / 2, bare.size());
    for (char candidate : new char[] {';', '\t', '|'}) {
      if (most(body, line -> line.indexOf(candidate) >= 0)) {
        return candidate;
      }
    }
    if (isOneColumn(bare, body, mark) || isDecimalsWithUnits(bare, body)) {
      return NONE;
    }
    if (most(body, line -> line.contains(",") && !isSpacedNumbers(line))) {
      return ',';
    }
    if (most(body, line -> line.strip().contains(" "))) {
      return ' ';
    }
    return body.stream().anyMatch(line -> line.endsWith(",")) ? ',' : NONE;
  }

  /** "20,5 V" on every line is one column, unless a header names two or the first part counts. */
  private static boolean isDecimalsWithUnits(List<String> lines, List<String> body) {
    if (!most(body, line -> line.contains(",") && Cells.hasUnit(line.strip()))
        || lines.stream().anyMatch(line -> line.contains(",") && !Cells.isQuantity(line.strip()))) {
      return false;
    }
    List<String> wholes = lines.stream().map(line -> line.split(",", -1)[0]).toList();
    return !lines.get(0).contains(",") || wholes.stream().distinct().count() < wholes.size();
  }

  private static boolean isSpacedNumbers(String line) {
    String[] words = SPACES.split(line.strip(), -1);
    return words.length > 1
        && !line.contains(", ")
        && Arrays.stream(words).allMatch(Cells::isNumber);
  }

  private static boolean most(List<String> lines, Predicate<String> test) {
    return 2 * lines.stream().filter(test).count() > lines.size();
  }

  /** "1,5" on every line is one column under a header of one name, and two without a header. */
  private static boolean isOneColumn(
      List<String> lines, List<String> body, @Nullable Decimal mark) {
    List<String> numbers = body.stream().map(String::strip).filter(Cells::isNumber).toList();
    if (2 * numbers.size() <= body.size() || lines.size() == 1) {
      return false;
    }
    String header = "";
    for (int i = 0; i < lines.size() && !Cells.isNumber(lines.get(i).strip()); i++) {
      header = lines.get(i).chars().anyMatch(Character::isLetter) ? lines.get(i) : header;
    }
    if (most(numbers, number -> number.contains(" "))) {
      return !header.isEmpty() && !header.strip().contains(" ");
    }
    boolean ragged = !numbers.stream().allMatch(number -> number.contains(","));
    return header.contains(",")
        ? !most(numbers, number -> number.contains(","))
        : mark == Decimal.COMMA || ragged || !header.isEmpty();
  }
}
