package dev.frond.encoder.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file to read, or standard input for {@code -}. A parameter of this type needs no converter.
 *
 * @param path as the user typed it
 */
record Input(Path path) {
  /** Work on an input, which may fail. */
  interface Work<T> {
    T run() throws IOException;
  }

  boolean isPipe() {
    return path.toString().equals("-");
  }

  /** Returns what messages call it. */
  String name() {
    return isPipe() ? "standard input" : path.toString();
  }

  byte[] bytes() throws FileFailure {
    return blame(() -> isPipe() ? System.in.readAllBytes() : Files.readAllBytes(path));
  }

  /** Runs work on this input, so that whatever goes wrong is reported under its name. */
  <T> T blame(Work<T> work) throws FileFailure {
    try {
      return work.run();
    } catch (UsageException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw FileFailure.of(name(), e);
    }
  }

  void warn(String warning) {
    Messages.warn(name() + ": " + warning);
  }
}
