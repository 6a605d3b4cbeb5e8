package dev.frond.encoder.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.Progress;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BatchTest extends Workbench {
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void jobsRunTogetherAndThoseThatRunOutOfMemoryRunAgainAlone()
      throws IOException, InterruptedException {
    List<Job> jobs = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      jobs.add(
          new Job(
              new InputFile(put(name, new byte[1])), OutputFile.derived(at(name + ".out"), false)));
    }
    Phaser bothStarted = new Phaser(2);
    AtomicInteger attempts = new AtomicInteger();
    Conversion starving =
        (input, output) -> {
          if (attempts.incrementAndGet() <= 2) {
            bothStarted.arriveAndAwaitAdvance();
            throw new OutOfMemoryError();
          }
          output.write(input.bytes());
          return new Outcome.Done("", Map.of());
        };
    Ledger ledger = new Ledger(false);
    new Batch(starving, ledger, Progress.ofFiles(2, false)).run(jobs, 2);
    assertThat(ledger.close()).isEqualTo(ExitCode.DONE);
    assertThat(files()).containsExactly("a", "a.out", "b", "b.out");
  }
}
