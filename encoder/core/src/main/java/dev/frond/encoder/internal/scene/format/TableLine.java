package dev.frond.encoder.internal.scene.format;

import dev.frond.encoder.internal.text.Decimals;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a pasted table as words, without the markup of the page, spreadsheet or program that
 * it came from.
 *
 * @param number counted from 1
 * @param comment whether the words are those of a comment, which can name columns but hold no map
 */
record TableLine(int number, List<String> words, boolean comment) {
  /** A line with so many numbers is meant as a map, even if it is a faulty one. */
  private static final int LEAST_NUMBERS = 4;

  private static final int COEFFICIENTS = 6;

  /** A spreadsheet's error, such as #DIV/0!, starts no comment. */
  private static final Pattern COMMENT_LINE =
      Pattern.compile("^ *+(?:#++(?![A-Z/0]++[!?]|N/A)|//++|;++|%++|/\\*++)");

  private static final Pattern COMMENT = Pattern.compile("#|//|/\\*| %(?= *+\\p{L})");
  private static final Pattern END_OF_LIST = Pattern.compile("(?<=[\\]})]) *+,");
  private static final Pattern COMMA_DECIMAL =
      Pattern.compile("[+-]?\\d++,\\d++(?:[eE][+-]?\\d++)?%?");

  private record Rewrite(Pattern from, String to) {
    Rewrite(String from, String to) {
      this(Pattern.compile(from), to);
    }
  }

  /** In this order, these leave words and numbers, between spaces and commas. */
  private static final List<Rewrite> MARKUP =
      List.of(
          // LaTeX and HTML
          new Rewrite("\\\\[dt]?frac\\{([^{}]*+(?:\\{\\d++\\})?)\\}\\{(\\d++)\\}", "$1/$2"),
          new Rewrite("\\\\?sqrt[({](\\d++)[)}]", "√$1"),
          new Rewrite("\\\\(?:hline|(?:top|mid|bottom)rule|\\\\)|</?t[dhr]\\b[^<>]*+>", " "),
          new Rewrite("_\\{(\\w++)\\}", "_$1"),
          new Rewrite("</?\\w++>|[$\\\\`]|\\*\\*", ""),
          // An array's length or a footnote, and a float's suffix
          new Rewrite("(?<=[\\w\\]])\\[\\d*+\\]", ""),
          new Rewrite("(?<=\\d)[fF]\\b", ""),
          // A raised decimal point, and decimals that go on
          new Rewrite("(?<=\\d)·(?=\\d)", "."),
          new Rewrite("(?<=\\d)\\.{3}", ""),
          // A spreadsheet quotes a number with a decimal comma.
          new Rewrite("\"([+-]?\\d++),(\\d++)\"", "$1.$2"),
          new Rewrite("(?<=\\d) ?/ ?(?=\\d)", "/"),
          // Brackets round one number may mean a label, or a negative: it is left as no number.
          new Rewrite("(\\([\\d.]++\\))|[()]", " $1 "),
          new Rewrite("[\\[\\]{}|&;:=\"'\\u2500-\\u257f]", " "));

  /** Splits a text's line into the rows that it holds, which is usually one. */
  static List<TableLine> parse(int number, String line) {
    String text = plain(line);
    Matcher comment = COMMENT_LINE.matcher(text);
    if (comment.find()) {
      return List.of(new TableLine(number, split(text.substring(comment.end())), true));
    }
    String body = COMMENT.split(text, 2)[0];
    List<TableLine> rows = new ArrayList<>();
    for (String row : rows(body)) {
      rows.add(new TableLine(number, split(row), false));
    }
    // In "Map #1" or "Leaf; left" the mark is a label's, and the map must not be lost behind it.
    TableLine uncut = new TableLine(number, split(text), false);
    boolean cutOff =
        rows.stream().noneMatch(TableLine::isRow) && uncut.numbers() >= COEFFICIENTS - 1;
    return cutOff ? List.of(uncut) : rows;
  }

  /**
   * Spells out ½, ₁, wide digits and HTML's entities, but makes neither 11/2 of 1½ nor 102 of 10².
   */
  private static String plain(String line) {
    String guarded =
        line.replaceAll("(?<=\\d)(?=[¼-¾⅐-⅞])", "+")
            .replaceAll("(?<=\\d)(?=[¹²³⁰⁴-⁹])", "^")
            .replaceAll("(?<=\\p{L})[¹²³⁰⁴-⁹]++", "")
            .replaceAll("&(?:minus|ndash|#8722|#x2212);", "-")
            .replaceAll("&(?:[nt]\\w*sp|e[mn]sp|amp|#160);", " ");
    return Normalizer.normalize(guarded, Normalizer.Form.NFKC)
        .replace('\u2044', '/')
        .replaceAll("[\\u2010-\\u2015]", "-");
  }

  /** A semicolon separates a spreadsheet's cells or a matrix's rows, or else starts a comment. */
  private static List<String> rows(String body) {
    List<String> parts = List.of(body.split(";", -1));
    if (parts.size() >= COEFFICIENTS && numbersIn(split(parts.get(0))) < LEAST_NUMBERS) {
      return List.of(body);
    }
    boolean matrix = body.contains("[") || body.contains("]");
    if (matrix && parts.stream().skip(1).allMatch(part -> isNumbersOnly(split(part)))) {
      return parts.stream().flatMap(part -> lists(part).stream()).toList();
    }
    return lists(parts.get(0));
  }

  /** Splits a list of lists, if each of those is a whole map. */
  private static List<String> lists(String text) {
    List<String> lists =
        Arrays.stream(END_OF_LIST.split(text, -1)).filter(list -> !split(list).isEmpty()).toList();
    return lists.size() > 1 && lists.stream().allMatch(l -> numbersIn(split(l)) >= COEFFICIENTS)
        ? lists
        : List.of(text);
  }

  /** A comma is a decimal point only if the spaces alone separate a whole map. */
  private static List<String> split(String text) {
    String bare = text;
    for (Rewrite rewrite : MARKUP) {
      bare = rewrite.from().matcher(bare).replaceAll(rewrite.to());
    }
    List<String> spaced = Arrays.stream(bare.split(",? ++|,$")).filter(w -> !w.isEmpty()).toList();
    List<String> pointed = spaced.stream().map(TableLine::withDecimalPoint).toList();
    if (numbersIn(pointed) >= COEFFICIENTS - 1) {
      // Beside decimal points a comma may group thousands, so there it is left as no number.
      boolean hasPoints = spaced.stream().anyMatch(w -> w.matches("[+-]?\\d*+\\.\\d++"));
      return hasPoints ? splitAtCommas(spaced, true) : splitAtCommas(pointed, false);
    }
    return splitAtCommas(spaced, false);
  }

  private static String withDecimalPoint(String word) {
    return COMMA_DECIMAL.matcher(word).matches() ? word.replace(',', '.') : word;
  }

  private static List<String> splitAtCommas(List<String> spaced, boolean keepCommaDecimals) {
    List<String> words = new ArrayList<>();
    for (String word : spaced) {
      boolean keep = keepCommaDecimals && COMMA_DECIMAL.matcher(word).matches();
      words.addAll(keep ? List.of(word) : List.of(word.split(",")));
    }
    words.removeIf(String::isEmpty);
    return words;
  }

  private static boolean isNumbersOnly(List<String> words) {
    return numbersIn(words) == words.size();
  }

  private static int numbersIn(List<String> words) {
    return (int) words.stream().filter(TableLine::isNumber).count();
  }

  static boolean isNumber(String word) {
    return Decimals.evaluate(word).isPresent();
  }

  int numbers() {
    return numbersIn(words);
  }

  /** Returns the index of the first number, or the count of words if there is none. */
  int firstNumber() {
    return (int) words.stream().takeWhile(word -> !isNumber(word)).count();
  }

  /** Returns the longest run of numbers that no word breaks. */
  List<String> longestRun() {
    List<String> longest = List.of();
    for (int start = 0, end = 0; end < words.size(); end++) {
      if (!isNumber(words.get(end))) {
        start = end + 1;
      } else if (end + 1 - start > longest.size()) {
        longest = words.subList(start, end + 1);
      }
    }
    return longest;
  }

  /** Whether it is meant as a map. A sentence may have a few numbers too, but not side by side. */
  boolean isRow() {
    return !comment && numbers() >= (longestRun().size() > 2 ? LEAST_NUMBERS : COEFFICIENTS);
  }

  /** Whether it has words, as a title or a header does, unlike a rule or a page number. */
  boolean isProse() {
    return !comment && !isRow() && words.stream().anyMatch(word -> word.matches(".*\\p{L}.*"));
  }
}
