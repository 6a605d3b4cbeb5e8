package dev.frond.encoder.cli.console;

import java.io.PrintStream;
import org.tinylog.Logger;

/**
 * What the command tells a person, one line at a time. Errors and warnings go through tinylog to
 * standard error. A status line, if there is one, stays below the rest.
 */
public final class Messages {
  private static String status = "";
  private static boolean quiet;

  private Messages() {}

  /**
   * Sets tinylog up without loading it. A tinylog.properties in the jar would also configure the
   * programs that use it as a library.
   */
  public static void configure() {
    setDefault("tinylog.writer", "console");
    setDefault("tinylog.writer.stream", "err");
    setDefault("tinylog.writer.format", "frond: {message}");
    setDefault("tinylog.level", "info");
  }

  public static synchronized void setQuiet(boolean quiet) {
    Messages.quiet = quiet;
  }

  public static synchronized boolean isQuiet() {
    return quiet;
  }

  public static void warn(String warning) {
    aboveStatus(() -> Logger.warn("warning: {}", oneLine(warning)));
  }

  public static void error(Throwable failure) {
    error(FileFailure.reason(failure));
    Logger.debug(failure);
  }

  public static void error(String message) {
    aboveStatus(() -> Logger.error("{}", oneLine(message)));
  }

  /** Prints what was done, unless the user asked for quiet. */
  public static void report(PrintStream stream, String line) {
    if (!isQuiet()) {
      print(stream, line);
    }
  }

  /** Prints what the user asked to see. */
  public static void print(PrintStream stream, String line) {
    aboveStatus(() -> stream.println(oneLine(line)));
  }

  /** Replaces the status line; "" removes it. */
  static synchronized void setStatus(String line) {
    if (!status.isEmpty()) {
      System.err.print("\r" + " ".repeat(status.length()) + "\r");
    }
    status = line;
    System.err.print(line);
    System.err.flush();
  }

  private static synchronized void aboveStatus(Runnable printing) {
    String shown = status;
    setStatus("");
    printing.run();
    setStatus(shown);
  }

  /** File names and contents may hold line breaks and a terminal's escape codes. */
  static String oneLine(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = '?';
      }
    }
    return new String(characters);
  }

  private static void setDefault(String property, String value) {
    System.getProperties().putIfAbsent(property, value);
  }
}
