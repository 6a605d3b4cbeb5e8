package dev.frond.encoder.cli.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints for a person what {@code --json} prints for a program. */
public final class FactSheet {
  private static final MathContext DIGITS = new MathContext(4);

  private FactSheet() {}

  /** Prints a fact a line. The maps in a list get a line each. */
  public static void print(Map<String, Object> facts) {
    int width = facts.keySet().stream().mapToInt(key -> words(key).length()).max().orElse(0);
    facts.forEach(
        (key, value) -> {
          if (value instanceof Collection<?> list
              && list.stream().anyMatch(Map.class::isInstance)) {
            System.out.println(words(key));
            list.forEach(item -> System.out.println("  " + text(item)));
          } else {
            System.out.println(
                words(key) + " ".repeat(width + 2 - words(key).length()) + text(value));
          }
        });
  }

  private static String text(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> words(entry.getKey().toString()) + " " + nested(entry.getValue()))
          .collect(Collectors.joining(", "));
    } else if (value instanceof Collection<?> list) {
      return list.stream().map(FactSheet::nested).collect(Collectors.joining(", "));
    } else if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    } else if (value instanceof Double || value instanceof Float) {
      return rounded(((Number) value).doubleValue());
    }
    return Messages.oneLine(value.toString());
  }

  private static String nested(Object value) {
    return value instanceof Map || value instanceof Collection
        ? "(" + text(value) + ")"
        : text(value);
  }

  /** Keeps four significant digits, and all before the point. */
  private static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : "infinite";
    }
    return Math.abs(value) >= 1000
        ? String.format(Locale.ROOT, "%.0f", value)
        : BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  private static String words(String camelCase) {
    return Messages.oneLine(camelCase)
        .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
        .toLowerCase(Locale.ROOT);
  }
}
