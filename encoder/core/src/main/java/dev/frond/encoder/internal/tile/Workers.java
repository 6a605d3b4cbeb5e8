package dev.frond.encoder.internal.tile;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on several threads, and hands their results over in order, on the caller's thread. Few
 * jobs wait at a time, so their inputs take little memory.
 */
public final class Workers<T> implements AutoCloseable {
  /** The jobs that run at once may take one part in so many of the heap. */
  private static final int HEAP_SHARE = 3;

  private final int threads;
  private final @Nullable ExecutorService pool;
  private final Consumer<T> results;
  private final Queue<CompletableFuture<T>> pending = new ArrayDeque<>();

  /** Uses up to so many threads, if the heap has room for each one's job. */
  public Workers(int mostThreads, long bytesPerJob, Consumer<T> results) {
    this.results = results;
    threads = affordable(mostThreads, bytesPerJob);
    pool = threads > 1 ? Executors.newFixedThreadPool(threads) : null;
  }

  /** Returns how many of so many threads the heap has room for. */
  public static int affordable(int threads, long bytesPerJob) {
    long room = Runtime.getRuntime().maxMemory() / HEAP_SHARE;
    return (int) Math.max(1, Math.min(threads, room / bytesPerJob));
  }

  /** Starts a job, after waiting for earlier ones if there are many. */
  public void submit(Supplier<T> job) {
    if (pool == null) {
      results.accept(job.get());
    } else {
      leavePending(2 * threads - 1);
      pending.add(CompletableFuture.supplyAsync(job, pool));
    }
  }

  /** Waits for all jobs, and throws what the first one to fail threw. */
  public void finish() {
    leavePending(0);
  }

  /** Drops the jobs that have not started. */
  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }

  private void leavePending(int most) {
    try {
      while (pending.size() > most) {
        results.accept(pending.remove().join());
      }
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
