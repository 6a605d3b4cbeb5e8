package dev.frond.decoder.internal;

import dev.frond.decoder.Cancellation;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Counts the steps of one planning or decoding, and stops it when the caller cancels. Every loop
 * weighs its work so that a step takes about the same time at worst, and reports it in small parts.
 */
public final class Meter {
  /** For a byte of the file: reading it, its checksum, and the decisions that it can hold. */
  public static final int BYTE_STEPS = 32;

  private static final int STEPS_BETWEEN_POLLS = 1 << 16;

  private final @Nullable Cancellation cancellation;
  private long steps;
  private long nextPoll;

  /** Starts at zero. Without a cancellation it only counts. */
  public Meter(@Nullable Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** Returns the steps so far. */
  public long steps() {
    return steps;
  }

  /**
   * Counts some steps.
   *
   * @throws Stop if the caller has cancelled
   */
  public void add(long taken) {
    steps += taken;
    if (steps >= nextPoll) {
      poll();
    }
  }

  private void poll() {
    nextPoll = steps + STEPS_BETWEEN_POLLS;
    if (cancellation != null && cancellation.isCancelled()) {
      throw new Stop(new FrondException(Reason.CANCELLED, "cancelled"));
    }
  }

  /**
   * Unwinds work that is cancelled, or that meets a bad tile, as far as the API. It is unchecked
   * since the encoders run the same loops, and never do either.
   */
  public static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final FrondException failure;

    /** Carries a failure. */
    public Stop(FrondException failure) {
      this.failure = failure;
    }

    /** Returns what the API throws instead. */
    public FrondException failure() {
      return failure;
    }
  }
}
