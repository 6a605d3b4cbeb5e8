package dev.frond.decoder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;

/** The conformance streams, which also serve other tests as files to decode. */
final class Streams {
  static final Path FOLDER = Paths.get("src/test/resources/conformance");

  private Streams() {}

  /** Takes a name such as {@code scene/fern.frond}. */
  static byte[] read(String name) throws IOException {
    return Files.readAllBytes(FOLDER.resolve(name));
  }
}
