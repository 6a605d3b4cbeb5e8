package dev.frond.encoder.cli.console;

import dev.frond.decoder.FrondException;
import dev.frond.encoder.rules.Causes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.ExecutionException;

/**
 * A file cannot be read, understood or written. The message names it and the cause. Exit code 1.
 */
public final class FileFailure extends IOException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public FileFailure(String name, String reason) {
    super(name + ": " + reason);
    this.reason = reason;
  }

  /** Blames a file for a failure, unless that already names one. */
  public static FileFailure of(String name, Throwable cause) {
    boolean wrapper = cause instanceof UncheckedIOException || cause instanceof ExecutionException;
    if (wrapper && cause.getCause() != null) {
      return of(name, cause.getCause());
    }
    if (cause instanceof FileFailure named) {
      return named;
    }
    FileFailure failure = new FileFailure(name, reason(cause));
    failure.initCause(cause);
    return failure;
  }

  public String withoutName() {
    return reason;
  }

  public boolean isForLackOfMemory() {
    return getCause() instanceof OutOfMemoryError
        || (getCause() instanceof FrondException refusal
            && refusal.reason() == FrondException.Reason.OVER_LIMIT);
  }

  /** Puts a failure into words for a person. */
  public static String reason(Throwable cause) {
    return Causes.words(cause, "JAVA_OPTS=-Xmx...");
  }
}
