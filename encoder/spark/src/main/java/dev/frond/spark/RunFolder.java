package dev.frond.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The job's own folder in OUT: the manifest, work in progress, and the options of the last run. Its
 * name is hidden, so it is no input's subfolder, and readers of a table pass over it.
 */
record RunFolder(Storage out) {
  static final Name NAME = Name.ROOT.child(".frond");

  private static final Name OPTIONS = NAME.child("options");

  /** An empty file. Outputs that are older were made with other options, or before a --force. */
  private static final Name EPOCH = NAME.child("epoch");

  /** The application that last had --force, and the number of its first run in a table. */
  private static final Name FORCED = NAME.child("forced");

  /** Returns the run that {@link #recordForce} has on record for this application, if any. */
  OptionalInt forcedBy(String application) throws IOException {
    String line = out.find(FORCED).isEmpty() ? "" : new String(out.read(FORCED), UTF_8).strip();
    Matcher record = Pattern.compile(Pattern.quote(application) + " (\\d{1,9})").matcher(line);
    return record.matches()
        ? OptionalInt.of(Integer.parseInt(record.group(1)))
        : OptionalInt.empty();
  }

  /** Lets a later attempt at this application carry on, and not outdate everything again. */
  void recordForce(String application, int run) throws IOException {
    out.write(
        FORCED, true, stream -> stream.write((application + " " + run + "\n").getBytes(UTF_8)));
  }

  /** Returns the options of the last run, if there was one. */
  Optional<String> earlierOptions() throws IOException {
    return out.find(OPTIONS).isEmpty()
        ? Optional.empty()
        : Optional.of(new String(out.read(OPTIONS), UTF_8).strip());
  }

  /**
   * Prepares a run, and returns the time before which outputs are out of date. That time outlives
   * the run, so the next one finishes what this one leaves.
   */
  Instant begin(String options, boolean outdatesAll) throws IOException {
    sweep();
    out.createFolder(Storage.WORK);
    if (outdatesAll) {
      out.write(EPOCH, true, stream -> {});
    }
    out.write(OPTIONS, true, stream -> stream.write((options + "\n").getBytes(UTF_8)));
    return out.find(EPOCH).map(epoch -> epoch.times().modified()).orElse(Instant.MIN);
  }

  void sweep() throws IOException {
    out.delete(Storage.WORK);
  }
}
