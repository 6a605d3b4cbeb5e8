package dev.frond.encoder.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The pictures that a benchmark runs on. */
public final class Corpus {
  private Corpus() {}

  /** Returns a folder's PNG files in the order of their names. */
  public static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> files = all.filter(path -> path.toString().endsWith(".png")).sorted().toList();
      if (files.isEmpty()) {
        throw new IOException("no PNG files in " + folder);
      }
      return files;
    }
  }
}
