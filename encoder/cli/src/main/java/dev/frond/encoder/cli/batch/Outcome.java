package dev.frond.encoder.cli.batch;

import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.rules.Skip;
import java.util.Map;

/** What became of one input of a batch. */
public sealed interface Outcome {
  /** Its output was written. The words are for a person, and the facts for a program. */
  record Done(String words, Map<String, Object> facts) implements Outcome {}

  /** It could not be read, converted or written. */
  record Failed(FileFailure failure) implements Outcome {}

  /** It was left alone, which is no error. */
  record Skipped(Skip why, Map<String, Object> facts) implements Outcome {
    public Skipped(Skip why) {
      this(why, Map.of());
    }
  }
}
