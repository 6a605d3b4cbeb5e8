package dev.frond.encoder.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decimal numbers as the text formats spell them, whatever the locale. */
public final class Decimals {
  /** Far beyond any drawing, and far from overflow when a few are multiplied. */
  public static final double MAX_SIZE = 1e15;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");

  private static final Pattern ROOT = Pattern.compile("([+-]?)(?:(\\d++)\\*?)?√(\\d++)");

  private Decimals() {}

  public static OptionalDouble parse(String word) {
    if (!DECIMAL.matcher(word).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(word);
    return Math.abs(value) <= MAX_SIZE ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Reads a number as a book may print it: also 1/3, √3/4 or 85%. */
  public static OptionalDouble evaluate(String word) {
    String fraction = word.endsWith("%") ? word.substring(0, word.length() - 1) + "/100" : word;
    String[] parts = fraction.split("/", 2);
    double value = term(parts[0]) / (parts.length == 1 ? 1 : term(parts[1]));
    return Math.abs(value) <= MAX_SIZE ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static double term(String word) {
    Matcher root = ROOT.matcher(word);
    if (!root.matches()) {
      return parse(word).orElse(Double.NaN);
    }
    double factor =
        Double.parseDouble(root.group(1) + (root.group(2) == null ? "1" : root.group(2)));
    return factor * Math.sqrt(Double.parseDouble(root.group(3)));
  }

  /** Says why {@link #parse} or {@link #evaluate} gave nothing. */
  public static String complaint(String word) {
    return Quoting.quoted(word)
        + (DECIMAL.matcher(word).matches()
            ? " is too large"
            : word.matches("[+-]?\\d*,\\d+")
                ? " needs a decimal point, not a comma"
                : " is not a number");
  }

  /** Returns six significant digits, for people. */
  public static String brief(double value) {
    return Double.isFinite(value) ? digits(value, 6) : String.valueOf(value);
  }

  /** Returns every digit that a person typed, and none of the noise of arithmetic. */
  public static String full(double value) {
    return digits(value, 15);
  }

  /** Rounds to six significant digits, and what is only noise beside 1 to zero. */
  public static double rounded(double value) {
    return Math.abs(value) < 1e-13 ? 0 : Double.parseDouble(brief(value));
  }

  private static String digits(double value, int count) {
    BigDecimal decimal =
        BigDecimal.valueOf(value).round(new MathContext(count)).stripTrailingZeros();
    return Math.abs(value) < 1e-9 ? decimal.toString() : decimal.toPlainString();
  }
}
