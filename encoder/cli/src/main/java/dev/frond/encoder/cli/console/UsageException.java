package dev.frond.encoder.cli.console;

import java.util.function.Supplier;

/** The command line asks for what no input could satisfy. Exit code 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  /** Builds a value from flags, and takes the library's refusal of an argument as bad usage. */
  public static <T> T check(Supplier<T> fromFlags) {
    try {
      return fromFlags.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException(FileFailure.reason(e));
    }
  }
}
