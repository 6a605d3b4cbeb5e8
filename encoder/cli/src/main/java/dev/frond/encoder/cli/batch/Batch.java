package dev.frond.encoder.cli.batch;

import dev.frond.encoder.cli.batch.Outcome.Failed;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.Progress;
import dev.frond.encoder.cli.console.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs jobs on several threads, and enters them in order. One that fails stops no other. */
record Batch(Conversion conversion, Ledger ledger, Progress progress) {
  void run(List<Job> jobs, int threads) throws InterruptedException {
    List<Job> starved = round(jobs, threads);
    round(starved, 1);
  }

  /** Returns the jobs that ran out of memory while they shared it. */
  private List<Job> round(List<Job> jobs, int threads) throws InterruptedException {
    boolean shared = threads > 1 && jobs.size() > 1;
    List<Job> starved = new ArrayList<>();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<Outcome>> outcomes = new ArrayList<>();
      for (Job job : jobs) {
        outcomes.add(pool.submit(() -> convert(job)));
      }
      for (int i = 0; i < jobs.size(); i++) {
        Outcome outcome = await(jobs.get(i), outcomes.get(i));
        if (shared && outcome instanceof Failed failed && failed.failure().isForLackOfMemory()) {
          starved.add(jobs.get(i));
        } else {
          ledger.enter(jobs.get(i), outcome);
          progress.step();
        }
      }
    } finally {
      pool.shutdownNow();
    }
    return starved;
  }

  private Outcome convert(Job job) throws IOException {
    return conversion.convert(job.input(), job.output().sparing(job.input()));
  }

  private static Outcome await(Job job, Future<Outcome> outcome) throws InterruptedException {
    try {
      return outcome.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof UsageException usage) {
        throw usage;
      }
      return new Failed(FileFailure.of(job.input().name(), e));
    }
  }
}
