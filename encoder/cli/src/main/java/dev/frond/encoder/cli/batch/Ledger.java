package dev.frond.encoder.cli.batch;

import dev.frond.encoder.cli.batch.Outcome.Done;
import dev.frond.encoder.cli.batch.Outcome.Failed;
import dev.frond.encoder.cli.batch.Outcome.Skipped;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.Messages;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.Json;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.rules.Tally;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Accounts for each input of a batch: in lines and a sum for a person, or else in JSON. */
public final class Ledger {
  private record Entry(InputFile input, @Nullable OutputFile output, Outcome outcome) {}

  private final boolean json;
  private final List<Entry> entries = new ArrayList<>();

  public Ledger(boolean json) {
    this.json = json;
  }

  /** Enters an input that has no output. */
  void enter(InputFile input, Outcome outcome) {
    add(new Entry(input, null, outcome));
  }

  void enter(Job job, Outcome outcome) {
    add(new Entry(job.input(), outcome instanceof Failed ? null : job.output(), outcome));
    if (!json && outcome instanceof Done done) {
      job.output().report(job.input().name() + " -> " + job.output().name() + ": " + done.words());
    }
  }

  /** Prints the sum or the JSON, and returns the exit code. */
  int close() throws IOException {
    Tally tally = entries.stream().map(Ledger::tally).reduce(Tally.NONE, Tally::plus);
    if (json) {
      entries.sort(Comparator.comparing(entry -> entry.input().path()));
      Json.print(entries.stream().map(Ledger::facts).toList());
    } else if (entries.size() > 1 || !tally.skips().isEmpty()) {
      Messages.report(System.out, tally.words());
    }
    return tally.failed() == 0 ? ExitCode.DONE : ExitCode.BAD_INPUT;
  }

  private void add(Entry entry) {
    entries.add(entry);
    if (entry.outcome() instanceof Failed failed) {
      Messages.error(failed.failure());
    }
  }

  private static Tally tally(Entry entry) {
    if (entry.outcome() instanceof Skipped skipped) {
      return Tally.oneSkipped(skipped.why());
    }
    return entry.outcome() instanceof Done ? Tally.ONE_WRITTEN : Tally.ONE_FAILED;
  }

  private static Map<String, Object> facts(Entry entry) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("input", entry.input().name());
    if (entry.output() != null) {
      facts.put("output", entry.output().name());
    }
    if (entry.outcome() instanceof Done done) {
      facts.put("status", "done");
      facts.putAll(done.facts());
    } else if (entry.outcome() instanceof Skipped skipped) {
      facts.put("status", "skipped");
      facts.put("reason", skipped.why().reason());
      facts.putAll(skipped.facts());
    } else if (entry.outcome() instanceof Failed failed) {
      facts.put("status", "failed");
      facts.put("reason", FileFailure.reason(failed.failure()));
    }
    facts.put("warnings", entry.input().warnings());
    return facts;
  }
}
