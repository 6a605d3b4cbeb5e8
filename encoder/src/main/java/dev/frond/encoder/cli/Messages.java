package dev.frond.encoder.cli;

import org.tinylog.Logger;

/** Errors and warnings: one line each, through tinylog to standard error. */
final class Messages {
  private Messages() {}

  /**
   * Sets tinylog up without loading it. A tinylog.properties in the jar would also configure the
   * programs that use it as a library.
   */
  static void configure() {
    setDefault("tinylog.writer", "console");
    setDefault("tinylog.writer.stream", "err");
    setDefault("tinylog.writer.format", "frond: {message}");
    setDefault("tinylog.level", "info");
  }

  static void warn(String warning) {
    Logger.warn("warning: {}", oneLine(warning));
  }

  static void error(Throwable failure) {
    error(FileFailure.reason(failure));
    Logger.debug(failure);
  }

  static void error(String message) {
    Logger.error("{}", oneLine(message));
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
