package dev.frond.encoder.internal.scene.format;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.text.Decimals;
import dev.frond.encoder.internal.text.Quoting;
import dev.frond.encoder.internal.text.TextLines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads and writes Fractint's {@code .ifs} files: {@code name { a b c d e f p ... }}. */
public final class FractintFile {
  private static final Pattern THREE_D = Pattern.compile("\\( *3D *\\)", Pattern.CASE_INSENSITIVE);
  private static final Pattern BRACE = Pattern.compile("[{}]");
  private static final Pattern COMMENT = Pattern.compile("#|//");
  private static final Pattern NAME = Pattern.compile("[^=,&$\\\\]*[\\p{L}\\p{N}][^=,&$\\\\]*");
  private static final Pattern NUMBERS = Pattern.compile(" *+[-+.\\d][-+./,\\deE ]*+");
  private static final int COEFFICIENTS = 6;

  /** The part of one line that lies between an entry's braces. */
  private record Row(int line, String text) {
    List<String> words() {
      return Arrays.stream(text.split("[ ,]+")).filter(word -> !word.isEmpty()).toList();
    }

    long numberCount() {
      return words().stream().filter(TableLine::isNumber).count();
    }
  }

  /** An entry whose numbers are read when it is asked for, so that a bad one spoils no other. */
  static final class Entry {
    final String name;
    final int line;
    private final String title;
    private final List<Row> rows = new ArrayList<>();
    private boolean threeDimensional;
    private boolean closed;

    private Entry(String title, int line) {
      String bare = Quoting.printable(THREE_D.matcher(title).replaceAll("").strip());
      name = bare.isEmpty() ? "unnamed" : bare;
      threeDimensional = THREE_D.matcher(title).find();
      this.line = line;
      this.title = title;
    }

    boolean isThreeDimensional() {
      return threeDimensional;
    }

    Ifs read(Consumer<String> warnings) throws EncodeException {
      if (threeDimensional) {
        throw new EncodeException(
            "entry " + Quoting.quoted(name) + " is three-dimensional, and Frond draws only in two");
      } else if (!closed) {
        throw TextLines.errorAt(line, "entry " + Quoting.quoted(name) + " has no closing }");
      }
      Optional<Ifs> numbered = isNumbered() ? readAsTable(warnings) : Optional.empty();
      try {
        return numbered.isPresent() ? numbered.get() : readPlain(warnings);
      } catch (EncodeException fault) {
        return readAsTable(warnings).orElseThrow(() -> fault);
      }
    }

    private Ifs readPlain(Consumer<String> warnings) throws EncodeException {
      List<Transform> maps = new ArrayList<>();
      List<Double> weights = new ArrayList<>();
      for (List<Double> numbers : groups()) {
        maps.add(TableColumns.USUAL.map(numbers));
        weights.addAll(numbers.subList(COEFFICIENTS, numbers.size()));
      }
      misalignedRow()
          .ifPresent(
              row ->
                  warnings.accept(
                      "line "
                          + row.line()
                          + " has "
                          + row.words().size()
                          + " numbers, but maps are taken by sevens; check for a stray or lost one"));
      return Ifs.weighted(name, maps, weights, warnings);
    }

    /** Returns the first line that is one number off, where each line seems meant as a map. */
    private Optional<Row> misalignedRow() {
      boolean mapToALine =
          rows.stream().allMatch(row -> Math.abs(row.words().size() - (COEFFICIENTS + 1)) <= 1)
              && rows.stream().anyMatch(row -> row.words().size() > COEFFICIENTS);
      return rows.stream()
          .filter(row -> mapToALine && row.words().size() != COEFFICIENTS + 1)
          .findFirst();
    }

    /** Whether the lines start with 1, 2, 3 and so on, as the rows of a table do. */
    private boolean isNumbered() {
      return rows.size() > 1
          && IntStream.range(0, rows.size())
              .allMatch(i -> rows.get(i).words().get(0).equals(String.valueOf(i + 1)));
    }

    /** People also paste a table between the braces, with its header and its labels. */
    private Optional<Ifs> readAsTable(Consumer<String> warnings) throws EncodeException {
      List<String> text = new ArrayList<>();
      for (Row row : rows) {
        text.addAll(Collections.nCopies(row.line() - line - text.size(), "#"));
        text.add(row.text());
      }
      List<MapTable> tables = TableFinder.find(text, line);
      // One row alone gives nothing to tell a label from a mistyped number by.
      if (tables.size() != 1 || tables.get(0).rows.size() < 2 || !tables.get(0).notes.isEmpty()) {
        return Optional.empty();
      }
      try {
        return Optional.of(tables.get(0).read(name, warnings));
      } catch (EncodeException fault) {
        if (tables.get(0).hasHeader()) {
          throw fault;
        }
        return Optional.empty();
      }
    }

    /**
     * Whether it is no more than a row of an array or a part of a formula, rather than a system.
     */
    private boolean isFragment() {
      return !NAME.matcher(title).matches() && numberCount() <= COEFFICIENTS + 2;
    }

    private long numberCount() {
      return rows.stream().mapToLong(Row::numberCount).sum();
    }

    /** Returns the numbers of each map: a line each if all lines look like one, else by sevens. */
    private List<List<Double>> groups() throws EncodeException {
      List<List<Double>> lines = new ArrayList<>();
      for (Row row : rows) {
        lines.add(numbers(row));
      }
      if (lines.isEmpty()) {
        throw TextLines.errorAt(line, "entry " + Quoting.quoted(name) + " has no maps");
      }
      List<Double> all = lines.stream().flatMap(List::stream).toList();
      if (lines.stream().allMatch(numbers -> numbers.size() == COEFFICIENTS)) {
        return lines;
      } else if (all.size() % (COEFFICIENTS + 1) != 0) {
        throw miscount(all.size());
      }
      List<List<Double>> groups = new ArrayList<>();
      for (int at = 0; at < all.size(); at += COEFFICIENTS + 1) {
        groups.add(all.subList(at, at + COEFFICIENTS + 1));
      }
      return groups;
    }

    /** Blames the first odd line of an entry that has a map to a line, else the last line. */
    private EncodeException miscount(int count) {
      Row blamed = rows.get(rows.size() - 1);
      if (rows.stream().anyMatch(row -> row.words().size() == COEFFICIENTS + 1)) {
        blamed =
            rows.stream()
                .filter(row -> row.words().size() % (COEFFICIENTS + 1) != 0)
                .findFirst()
                .orElse(blamed);
      }
      return TextLines.errorAt(
          blamed.line(),
          "entry "
              + Quoting.quoted(name)
              + " has "
              + count
              + " numbers, "
              + blamed.words().size()
              + " on this line; each map takes 7");
    }

    private static List<Double> numbers(Row row) throws EncodeException {
      // Split at its commas, a line with decimal commas could pass for some other maps.
      String[] spaced = row.text().strip().split(" +", -1);
      if ((spaced.length == COEFFICIENTS || spaced.length == COEFFICIENTS + 1)
          && !row.text().contains(".")) {
        for (String word : spaced) {
          if (word.matches("[+-]?\\d+,\\d+")) {
            throw TextLines.errorAt(row.line(), Decimals.complaint(word));
          }
        }
      }
      List<Double> numbers = new ArrayList<>();
      for (String word : row.words()) {
        numbers.add(
            Decimals.evaluate(word)
                .orElseThrow(() -> TextLines.errorAt(row.line(), Decimals.complaint(word))));
      }
      return numbers;
    }

    private void add(int number, String text) {
      Matcher mark = THREE_D.matcher(text);
      threeDimensional |= number == line && mark.find();
      Row row = new Row(number, COMMENT.split(threeDimensional ? mark.replaceAll("") : text, 2)[0]);
      if (!row.words().isEmpty()) {
        rows.add(row);
      }
    }

    /** Braces around words alone are somebody's note, with or without the name "comment". */
    private boolean isComment() {
      return name.equalsIgnoreCase("comment")
          || (closed && isRemark(title) && numberCount() < COEFFICIENTS)
          || (!rows.isEmpty()
              && rows.stream().allMatch(row -> Decimals.evaluate(row.words().get(0)).isEmpty())
              && rows.stream().allMatch(row -> row.numberCount() < 4));
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private @Nullable Entry open;

  /** The last text outside an entry, which is the name if a brace starts the next line. */
  private String title = "";

  private FractintFile() {}

  /** Returns the entries, without comments. */
  static List<Entry> entries(List<String> lines) {
    FractintFile file = new FractintFile();
    for (int i = 0; i < lines.size(); i++) {
      file.scan(i + 1, file.withoutComment(lines.get(i)));
    }
    return file.entries.stream().filter(entry -> !entry.isComment()).toList();
  }

  /** Whether the braces are those of a program's arrays or of LaTeX, so that this is a table. */
  static boolean areFragments(List<Entry> entries) {
    return entries.size() > 1
        && entries.stream().skip(1).allMatch(Entry::isFragment)
        && entries.stream().noneMatch(entry -> entry.rows.size() > 1 && entry.closed);
  }

  /** Elsewhere than among maps, # and // may be part of a name or a note whose braces count. */
  private String withoutComment(String line) {
    String text = line.split(";", 2)[0];
    String before = COMMENT.split(text, 2)[0];
    boolean amongMaps =
        open != null
            && !open.isComment()
            && !before.contains("}")
            && (!open.rows.isEmpty() || NUMBERS.matcher(before).matches());
    return amongMaps ? before : text;
  }

  private void scan(int line, String text) {
    int from = 0;
    for (Matcher brace = BRACE.matcher(text); brace.find(); from = brace.end()) {
      String before = text.substring(from, brace.start());
      if (brace.group().equals("{")) {
        open = new Entry(before.isBlank() ? title : before, line);
        entries.add(open);
      } else if (open != null) {
        open.add(line, before);
        open.closed = true;
        open = null;
      }
      title = "";
    }
    String rest = text.substring(from);
    if (open != null) {
      open.add(line, rest);
    } else if (!rest.isBlank() && !(isRemark(rest) && !title.isEmpty())) {
      title = rest;
    }
  }

  private static boolean isRemark(String text) {
    return COMMENT.matcher(text.strip()).lookingAt();
  }

  /** Returns a scene's layers as entries, which hold maps and nothing else. */
  public static String write(SceneModel scene) throws EncodeException {
    StringBuilder text = new StringBuilder();
    for (SceneModel.LayerModel layer : scene.layers()) {
      if (!layer.ifs().shapes().isEmpty()) {
        throw new EncodeException(
            "layer "
                + Quoting.quoted(layer.name())
                + " has a condensation set, which an .ifs file cannot hold");
      }
      text.append(text.isEmpty() ? "" : "\n").append(write(layer.name(), layer.ifs()));
    }
    return text.toString();
  }

  /** Returns one entry's text. */
  static String write(String name, Ifs ifs) {
    StringBuilder text = new StringBuilder(name.replaceAll("[\\s{};()]+", "_")).append(" {\n");
    for (int i = 0; i < ifs.maps().size(); i++) {
      Transform map = ifs.maps().get(i);
      double noise = 1e-15 * map.factor();
      for (double value : new double[] {map.a(), map.b(), map.c(), map.d()}) {
        text.append(column(Math.abs(value) < noise ? 0 : value));
      }
      text.append(column(map.e())).append(column(map.f()));
      text.append(column(ifs.probabilities().get(i))).append('\n');
    }
    return text.append("}\n").toString();
  }

  private static String column(double value) {
    return String.format(Locale.ROOT, " %9s", Decimals.full(value));
  }
}
