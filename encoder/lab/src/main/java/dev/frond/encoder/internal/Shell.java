package dev.frond.encoder.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs another codec's commands. */
public final class Shell {
  private Shell() {}

  /** Runs a line in a folder, and returns all that it prints. */
  public static String run(String line, Path folder) throws IOException {
    Process shell =
        new ProcessBuilder("bash", "-c", line)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (shell.onExit().join().exitValue() != 0) {
      throw new IOException(line + " failed: " + output);
    }
    return output;
  }
}
