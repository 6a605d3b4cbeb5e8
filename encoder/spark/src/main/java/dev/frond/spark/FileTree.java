package dev.frond.spark;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.rules.EarlierOutput;
import dev.frond.encoder.rules.FileTimes;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A {@code .frond} file for each picture, in folders that mirror the input's.
 *
 * @param epoch outputs that are older are out of date
 * @param force whether any file in an output's place may be replaced
 * @param forcesAll whether even an output that is up to date is
 */
record FileTree(Storage out, Instant epoch, boolean force, boolean forcesAll)
    implements Destination {
  @Override
  public JavaRDD<Entry> earlier(JavaSparkContext spark) throws IOException {
    return new Manifest(out).read(spark).filter(entry -> entry.output() != null);
  }

  @Override
  public Step plan(Item picture, Optional<Entry> earlier) throws IOException {
    Item output = out.find(picture.name().output()).orElse(null);
    if (output == null) {
      return new Pending(picture, null);
    } else if (output.type() == Item.Type.FOLDER) {
      throw new IOException("is a folder");
    } else if (forcesAll || (force && output.type() != Item.Type.FILE)) {
      return new Pending(picture, output.times());
    } else if (output.type() != Item.Type.FILE) {
      throw inTheWay();
    }
    try (LocalFile contents = out.fetch(output.name())) {
      EarlierOutput state = EarlierOutput.of(picture.times(), output.times(), contents.path());
      if (state == EarlierOutput.NONE && !force) {
        throw inTheWay();
      } else if (state != EarlierOutput.CURRENT
          || output.times().modified().isBefore(epoch)
          || earlier.filter(entry -> !entry.describes(picture)).isPresent()) {
        return new Pending(picture, output.times());
      }
      FrondFile file = Frond.open(Files.readAllBytes(contents.path()));
      Size size = new Size(file.width(), file.height());
      List<String> warnings = earlier.map(Entry::warnings).orElse(List.of());
      return Entry.done(picture, size, file.sizeBytes(), warnings).upToDate();
    }
  }

  @Override
  public BatchWriter open(long batch) {
    return (pending, entry, frond) ->
        Failures.recover(
            () -> {
              write(pending, frond);
              return entry;
            },
            cause ->
                Entry.failed(
                    pending.picture(),
                    entry.output() + ": " + Failures.words(cause),
                    entry.warnings()));
  }

  /**
   * Replaces only the file that the plan saw. An object store deletes before it renames, so an
   * attempt that replaced another attempt's output, and was then killed, would leave none.
   */
  private void write(Pending pending, byte[] frond) throws IOException {
    Name output = pending.picture().name().output();
    FileTimes stale = pending.replaces();
    boolean replace =
        stale != null && out.find(output).filter(now -> now.times().equals(stale)).isPresent();
    if (!out.write(output, replace, stream -> stream.write(frond)) && !holds(output, frond)) {
      throw new IOException("something else wrote it during this run; run again");
    }
  }

  private boolean holds(Name output, byte[] frond) throws IOException {
    return out.find(output).filter(now -> now.bytes() == frond.length).isPresent()
        && Arrays.equals(out.read(output), frond);
  }

  private static IOException inTheWay() {
    return new IOException("already exists, and is not an encoded photo; add --force");
  }
}
