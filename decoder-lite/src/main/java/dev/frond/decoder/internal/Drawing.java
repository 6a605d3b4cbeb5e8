package dev.frond.decoder.internal;

import dev.frond.decoder.FrondException;

/** A kind's plan for one viewport of one file. Immutable, since threads may share it. */
public interface Drawing {
  /** Returns how many segments, from the first, painting reads. */
  int segmentsNeeded();

  /** Returns the most steps that painting can take, whatever those segments hold. */
  long workBound();

  /**
   * Takes every buffer that painting needs from the arena, and touches none of them: a plan learns
   * its workspace by calling this with an arena that only measures and hands out empty arrays.
   */
  Painter prepare(Arena arena) throws FrondException;
}
