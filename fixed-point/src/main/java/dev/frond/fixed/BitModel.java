package dev.frond.fixed;

import java.util.Arrays;

/**
 * The adaptive probability of a binary decision, packed in an int so that a set of contexts is a
 * plain array. Bits 9 to 30 hold the probability of a one; bits 0 to 8 count the evidence behind
 * it, and the model moves toward each new bit by one part in that count's highest power of two.
 */
public final class BitModel {
  /** Probabilities are Q15. */
  public static final int PROBABILITY_BITS = 15;

  /** Even odds and no evidence: the model that learns fastest. */
  public static final int UNTRAINED = (1 << 30) | 2;

  private static final int EVIDENCE_MASK = 0x1FF;
  private static final int MAX_EVIDENCE = 256;

  private static final int STEADY_RATE = 6;

  private BitModel() {}

  /** Returns a model with a Q15 probability of a one, trusted like 2 to 256 observed bits. */
  public static int of(int probability, int evidence) {
    return (probability << 16) | evidence;
  }

  /** Makes every model in the array {@link #UNTRAINED}, and returns the array. */
  public static int[] untrained(int[] models) {
    Arrays.fill(models, UNTRAINED);
    return models;
  }

  /** Returns the probability of a one, from 1 to 32767 in Q15. */
  public static int probability(int model) {
    return (model >>> 16) | 1;
  }

  /**
   * Returns the model after it has seen {@code bit}, moved at a fixed rate. That is faster and
   * suits a model that starts out trained. It overwrites the evidence, so never mix it with {@link
   * #update}.
   */
  public static int updateSteadily(int model, int bit) {
    return bit == 0
        ? model - (model >> STEADY_RATE)
        : model + ((Integer.MAX_VALUE - model) >> STEADY_RATE);
  }

  /** Returns the model after it has seen {@code bit}. */
  public static int update(int model, int bit) {
    int evidence = model & EVIDENCE_MASK;
    int target = -bit & (Integer.MAX_VALUE - EVIDENCE_MASK);
    int move = (target - (model - evidence)) >> (31 - Integer.numberOfLeadingZeros(evidence));
    return model + (move & ~EVIDENCE_MASK) + ((evidence - MAX_EVIDENCE) >>> 31);
  }
}
