package dev.frond.encoder.rules;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.Kind;
import dev.frond.encoder.FrondReport;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;

/** What a second run finds in the place of a picture's output. */
public enum EarlierOutput {
  /** No file, or one that {@code encode} cannot have written. */
  NONE,
  /** One that is older than its picture, or is cut off or damaged. */
  STALE,
  CURRENT;

  public static EarlierOutput of(Path picture, Path output) throws IOException {
    return Files.isRegularFile(output)
        ? of(FileTimes.of(picture), FileTimes.of(output), output)
        : NONE;
  }

  /** Judges an output on any file system, given a local file with the same {@code contents}. */
  public static EarlierOutput of(FileTimes picture, FileTimes output, Path contents)
      throws IOException {
    if (!startsAsFrond(contents)) {
      return Files.size(contents) == 0 ? STALE : NONE;
    }
    byte[] file = Files.readAllBytes(contents);
    try {
      Kind kind = Frond.open(file).kind();
      if (!kind.isPicture()) {
        return NONE;
      }
      FrondReport.verify(file);
    } catch (FrondException e) {
      return e.reason() == FrondException.Reason.NEWER_VERSION ? NONE : STALE;
    }
    return picture.changedSince(output) ? STALE : CURRENT;
  }

  /**
   * Makes an output stale, for a picture that changed after it was read and before that was
   * written.
   */
  public static void outdate(Path output) throws IOException {
    Files.setLastModifiedTime(output, FileTime.from(Instant.EPOCH));
  }

  /** Asked first, since a file of another type may be too large to read. */
  private static boolean startsAsFrond(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Frond.open(in);
      return true;
    } catch (FrondException e) {
      if (e.reason() == FrondException.Reason.UNREADABLE) {
        throw e;
      }
      return e.reason() != FrondException.Reason.NOT_FROND;
    }
  }
}
