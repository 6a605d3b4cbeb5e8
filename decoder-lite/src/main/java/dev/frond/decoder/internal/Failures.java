package dev.frond.decoder.internal;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.Limits;
import dev.frond.decoder.RowSink;

/** The failures that every kind can meet, worded once. */
public final class Failures {
  private Failures() {}

  /** Returns the failure for a file that holds what no encoder writes. */
  public static FrondException damaged(String cause) {
    return new FrondException(Reason.DAMAGED, "damaged: " + cause);
  }

  /** Returns the failure for a checksum, at a position in the file, that does not match. */
  public static FrondException badChecksum(int position) {
    return damaged("the checksum at byte " + position + " does not match");
  }

  /** Returns the failure for an index of tiles that does not add up. */
  public static FrondException badIndex() {
    return damaged("the index of the tiles is impossible");
  }

  /** Returns the failure for an allocation that the heap refused. */
  public static FrondException outOfMemory(long bytes) {
    return new FrondException(Reason.OVER_LIMIT, "no room in the heap for " + bytes + " bytes");
  }

  /** Fails if a count of {@code things}, such as "maps", is over its limit. */
  public static void checkLimit(String things, long count, long limit) throws FrondException {
    if (count > limit) {
      throw new FrondException(
          Reason.OVER_LIMIT, count + " " + things + " are over the limit of " + limit);
    }
  }

  /** Fails if so many steps are over the limit on work. */
  public static void checkWork(long steps, Limits limits) throws FrondException {
    checkLimit("steps of work", steps, limits.work());
  }

  /** Hands a row to a sink, and fails if the sink cancels. */
  public static void deliver(RowSink sink, int y, int[] argb) throws FrondException {
    if (!sink.accept(y, argb)) {
      throw new FrondException(Reason.CANCELLED, "cancelled at row " + y);
    }
  }
}
