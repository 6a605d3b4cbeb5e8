package dev.frond.encoder.internal.graphic;

import dev.frond.encoder.internal.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** A lossless codec of Debian's, at the settings that give its smallest files. */
enum LosslessPeer {
  PNG("optipng -quiet -o2 -strip all in.png -out %s"),
  WEBP("cwebp -quiet -z 9 in.png -o %s");

  /** Peers are slow and do not change, so their files are kept between runs. */
  static final Path FOLDER = Path.of("encoder/target/peer-files");

  private final String command;

  LosslessPeer(String command) {
    this.command = command;
  }

  /** Returns the size of its file for a PNG file. */
  long bytes(Path png) throws IOException {
    String kept = UUID.nameUUIDFromBytes(stage(png)) + "-lossless-" + name();
    if (!Files.exists(FOLDER.resolve(kept))) {
      Shell.run(command.formatted(kept), FOLDER);
    }
    return Files.size(FOLDER.resolve(kept));
  }

  /** Copies a file to {@code in.png} in the {@link #FOLDER}, and returns its contents. */
  static byte[] stage(Path png) throws IOException {
    byte[] contents = Files.readAllBytes(png);
    Files.write(Files.createDirectories(FOLDER).resolve("in.png"), contents);
    return contents;
  }
}
