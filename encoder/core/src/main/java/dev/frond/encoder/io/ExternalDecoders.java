package dev.frond.encoder.io;

import dev.frond.encoder.internal.picture.ExternalFormat;
import dev.frond.encoder.internal.picture.InputFormat;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Leave for {@link PictureFile} to run other programs: libheif's {@code heif-dec} or {@code
 * heif-convert} for HEIC, libavif's {@code avifdec} for AVIF, and libjxl's {@code djxl} for JPEG
 * XL. They are native code, run with this process's rights and in memory of their own. Immutable.
 */
public final class ExternalDecoders {
  private static final Duration DEFAULT_LIMIT = Duration.ofMinutes(1);

  private final List<Path> folders;
  private final Duration limit;

  private ExternalDecoders(List<Path> folders, Duration limit) {
    this.folders = folders;
    this.limit = limit;
  }

  /** Allows the programs in the absolute folders of the PATH, for a minute a file. */
  public static ExternalDecoders onPath() {
    List<Path> folders = new ArrayList<>();
    for (String entry : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      // A relative entry could find a program among the pictures.
      File folder = new File(entry);
      if (folder.isAbsolute() && folder.isDirectory()) {
        folders.add(folder.toPath());
      }
    }
    return in(folders);
  }

  /** Allows the programs in these folders, for a minute a file. */
  public static ExternalDecoders in(List<Path> folders) {
    return new ExternalDecoders(List.copyOf(folders), DEFAULT_LIMIT);
  }

  /** Stops a program after this time, which must be above 0, and fails its file. */
  public ExternalDecoders withTimeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the time limit must be above 0");
    }
    return new ExternalDecoders(folders, limit);
  }

  /** Returns the name of a file's format, such as "HEIC", if reading it takes a program. */
  public static Optional<String> neededFor(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      ByteBuffer start = ByteBuffer.wrap(in.readNBytes(InputFormat.SIGNATURE_BYTES));
      return ExternalFormat.of(start).map(ExternalFormat::label);
    }
  }

  /** Returns the file itself, or a PNG file in its place if it takes a program. */
  ByteBuffer readable(ByteBuffer file, Consumer<String> warnings) throws IOException {
    Optional<ExternalFormat> format = ExternalFormat.of(file);
    return format.isEmpty() ? file : format.get().toPng(file, folders, limit, warnings);
  }
}
