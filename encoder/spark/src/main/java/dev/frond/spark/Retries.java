package dev.frond.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.ParentNotDirectoryException;
import org.apache.hadoop.security.AccessControlException;

/**
 * Tries a remote storage again after an error that may pass. Failing the task instead would encode
 * its whole batch again, and end the job at a file that can never be read.
 */
final class Retries {
  private static final List<Long> PAUSES_MILLIS = List.of(100L, 1000L, 5000L);

  private static final List<Class<? extends IOException>> LASTING =
      List.of(
          FileNotFoundException.class,
          AccessControlException.class,
          AccessDeniedException.class,
          FileAlreadyExistsException.class,
          ParentNotDirectoryException.class);

  private Retries() {}

  /** The work must be safe to repeat. */
  static <T> T of(Failures.Work<T> work) throws IOException {
    for (long pause : PAUSES_MILLIS) {
      try {
        return work.run();
      } catch (IOException e) {
        if (Failures.isTaskEnding() || LASTING.stream().anyMatch(type -> type.isInstance(e))) {
          throw e;
        }
        sleep(pause);
      }
    }
    return work.run();
  }

  private static void sleep(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
