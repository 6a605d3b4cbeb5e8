package dev.frond.spark;

import dev.frond.encoder.rules.Causes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;

/** Turns the failure of one file into a result, so that its task goes on. */
final class Failures {
  /** Work on a file, which may fail. */
  interface Work<T> {
    T run() throws IOException;
  }

  static final String HEAP_OPTION = "--executor-memory";

  private Failures() {}

  /** Returns the result of the work, or else what {@code fallback} makes of its failure. */
  static <T> T recover(Work<T> work, Function<Throwable, T> fallback) {
    try {
      return work.run();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (isTaskEnding()) {
        // That is no fault of the file's, and the next attempt must not be spared it.
        throw new TaskKilledException(words(e));
      }
      return fallback.apply(e);
    }
  }

  static <T> T unchecked(Work<T> work) {
    try {
      return work.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String words(Throwable cause) {
    return Causes.words(cause, HEAP_OPTION);
  }

  static boolean isTaskEnding() {
    TaskContext task = TaskContext.get();
    return task != null
        && (task.isInterrupted() || ShutdownHookManager.get().isShutdownInProgress());
  }
}
