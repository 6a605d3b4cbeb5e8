package dev.frond.encoder.cli.console;

import java.io.Console;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is known of the terminal. Java can only say whether standard input and output are both one,
 * so the rest is asked of a shell, where there is one.
 */
public final class Terminal {
  private static final int USUAL_COLUMNS = 80;
  private static final Pattern LAST_NUMBER = Pattern.compile("\\b([1-9]\\d{0,3})\\s*$");

  private Terminal() {}

  public static boolean showsStandardOutput() {
    try {
      return shell("test -t 1").redirectOutput(Redirect.INHERIT).start().onExit().join().exitValue()
          == 0;
    } catch (IOException noShell) {
      return hasConsole();
    }
  }

  /** Every run asks this, so the launcher tells it, which spares starting a shell. */
  static boolean showsStandardError() {
    String told = System.getProperty("frond.terminal");
    return told == null ? hasConsole() : Boolean.parseBoolean(told);
  }

  /** Returns the width of the terminal that shows standard error: $COLUMNS, or its own word. */
  static int columns() {
    String told = System.getenv("COLUMNS");
    Matcher columns = LAST_NUMBER.matcher(told == null ? rowsAndColumns() : told);
    return columns.find() ? Integer.parseInt(columns.group(1)) : USUAL_COLUMNS;
  }

  private static String rowsAndColumns() {
    try {
      Process stty = shell("stty size <&2 2>/dev/null").redirectError(Redirect.INHERIT).start();
      return new String(stty.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
    } catch (IOException noShell) {
      return "";
    }
  }

  private static ProcessBuilder shell(String script) {
    return new ProcessBuilder("/bin/sh", "-c", script);
  }

  /** From Java 22 there can be a console without a terminal, and a new method to ask it. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
