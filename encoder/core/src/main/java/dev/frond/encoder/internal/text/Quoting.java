package dev.frond.encoder.internal.text;

/** Makes words from a user's text fit to be shown. */
public final class Quoting {
  private static final int MAX_QUOTED = 40;

  private Quoting() {}

  /** Returns a word for a message: short, and with nothing that a terminal would obey. */
  public static String quoted(String word) {
    String shown = word.length() > MAX_QUOTED ? word.substring(0, MAX_QUOTED) + "..." : word;
    return "'" + printable(shown) + "'";
  }

  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
