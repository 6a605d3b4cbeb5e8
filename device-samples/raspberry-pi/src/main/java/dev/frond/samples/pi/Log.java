package dev.frond.samples.pi;

import java.util.regex.Pattern;

/** Lines on standard error. A logging library would need more of Java than java.base. */
final class Log {
  /** With these, a file's name could forge a line of the log or steer the terminal. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

  private Log() {}

  static void line(String message) {
    System.err.println("frond-pi: " + UNPRINTABLE.matcher(message).replaceAll("?"));
  }
}
