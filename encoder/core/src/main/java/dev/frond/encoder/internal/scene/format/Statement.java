package dev.frond.encoder.internal.scene.format;

import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.text.Decimals;
import dev.frond.encoder.internal.text.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The words of one line of a scene file, taken from the left. Faults are illegal arguments. */
public final class Statement {
  private final List<String> words = new ArrayList<>();
  private int next;

  /** A comment starts at a semicolon, or at a # that cannot start a colour. */
  public Statement(String line) {
    for (String word : line.split(";", 2)[0].strip().split(" +", -1)) {
      if (word.isEmpty() || word.equals("#") || (words.isEmpty() && word.startsWith("#"))) {
        break;
      }
      words.add(word);
    }
  }

  public boolean hasMore() {
    return next < words.size();
  }

  boolean hasNumber() {
    return hasMore() && words.get(next).matches("[-+.0-9].*");
  }

  String word() {
    if (!hasMore()) {
      throw new IllegalArgumentException("something is missing after " + last());
    }
    return words.get(next++);
  }

  public String keyword() {
    return word().toLowerCase(Locale.ROOT);
  }

  boolean isAt(String keyword) {
    return hasMore() && words.get(next).equalsIgnoreCase(keyword);
  }

  /** Takes the next word if it is this keyword. */
  public boolean takes(String keyword) {
    boolean found = isAt(keyword);
    next += found ? 1 : 0;
    return found;
  }

  String rest() {
    StringBuilder rest = new StringBuilder(word());
    while (hasMore()) {
      rest.append(' ').append(word());
    }
    return rest.toString();
  }

  /** Takes a decimal number, or a fraction of two. */
  public double number() {
    if (!hasMore()) {
      throw new IllegalArgumentException("a number is missing after " + last());
    }
    String word = word();
    return Decimals.evaluate(word)
        .orElseThrow(() -> new IllegalArgumentException(Decimals.complaint(word)));
  }

  double number(double least, double most) {
    double value = number();
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          last()
              + (most == Decimals.MAX_SIZE
                  ? " must be at least " + Decimals.brief(least)
                  : " must be " + Decimals.brief(least) + " to " + Decimals.brief(most)));
    }
    return value;
  }

  double length() {
    return number(0, Decimals.MAX_SIZE);
  }

  public int whole() {
    double value = number();
    if (value != (int) value) {
      throw new IllegalArgumentException(last() + " is not a small whole number");
    }
    return (int) value;
  }

  Point point() {
    return new Point(number(), number());
  }

  public void end() {
    if (hasMore()) {
      throw new IllegalArgumentException(
          Quoting.quoted(words.get(next)) + " was not expected here");
    }
  }

  private String last() {
    return Quoting.quoted(words.get(next - 1));
  }
}
