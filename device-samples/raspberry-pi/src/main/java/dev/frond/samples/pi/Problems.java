package dev.frond.samples.pi;

import java.util.HashSet;
import java.util.Set;

/** Logs what goes wrong with the inputs, but not again in each round of a loop. */
final class Problems {
  private Set<String> lastRound = new HashSet<>();
  private Set<String> thisRound = new HashSet<>();
  private boolean anySkipped;

  /** Notes an input that was not shown. */
  void skip(Object input, String reason) {
    anySkipped = true;
    warn(input, reason);
  }

  void warn(Object input, String reason) {
    String line = input + ": " + reason;
    if (!lastRound.contains(line)) {
      Log.line(line);
    }
    thisRound.add(line);
  }

  void endRound() {
    lastRound = thisRound;
    thisRound = new HashSet<>();
  }

  boolean anySkipped() {
    return anySkipped;
  }
}
