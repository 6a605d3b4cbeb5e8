package dev.frond.encoder.internal.picture;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * A program that is called as {@code PROGRAM IN OUT.png}. It runs without a shell, in a folder of
 * its own, on a copy whose name is not the user's and so cannot pass for a flag.
 */
record ExternalProgram(Path executable, Duration limit) {
  private static final int MAX_LOG_BYTES = 4096;

  /** Returns the first of these names that one of the folders has. */
  static Optional<ExternalProgram> find(List<String> names, List<Path> folders, Duration limit) {
    return names.stream()
        .flatMap(name -> Stream.of(name, name + ".exe"))
        .flatMap(name -> folders.stream().map(folder -> folder.resolve(name)))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(file -> new ExternalProgram(file.toAbsolutePath(), limit));
  }

  /** Returns the PNG file that it makes. */
  byte[] convert(byte[] file, String extension, String format, Warnings warnings)
      throws IOException {
    Path folder = Files.createTempDirectory("frond-");
    try {
      Files.write(folder.resolve("in." + extension), file);
      Path log = folder.resolve("log");
      int exitCode =
          run(
              new ProcessBuilder(executable.toString(), "in." + extension, "out.png")
                  .directory(folder.toFile())
                  .redirectErrorStream(true)
                  .redirectOutput(log.toFile()));
      Path only = folder.resolve("out.png");
      Path firstOfSeveral = folder.resolve("out-1.png");
      if (exitCode == 0 && Files.exists(only)) {
        return Files.readAllBytes(only);
      } else if (exitCode == 0 && Files.exists(firstOfSeveral)) {
        warnings.severalFrames();
        return Files.readAllBytes(firstOfSeveral);
      }
      throw new IOException(
          "damaged or unsupported %s file: %s says: %s"
              .formatted(
                  format, executable.getFileName(), lastLine(log).orElse("exit code " + exitCode)));
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private int run(ProcessBuilder command) throws IOException {
    Process process = command.start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new IOException(
            "%s was stopped at the time limit of %d s; convert the file to PNG or JPEG first"
                .formatted(executable.getFileName(), limit.toSeconds()));
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
      }
    }
  }

  private static Optional<String> lastLine(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      return new String(in.readNBytes(MAX_LOG_BYTES), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank())
          .reduce((earlier, later) -> later)
          .map(String::strip);
    }
  }
}
