package dev.frond.decoder.pyramid;

/**
 * Trellis-coded quantisation. In an even state an index k stands for 2k steps, and in an odd state
 * for one less; the parity of k picks the next state. The encoder searches the paths, and so gets
 * most of the precision of one step for the bits of two.
 */
public final class Trellis {
  public static final int STATES = 8;

  // The parity checks of Ungerboeck's code for one dimension, without their lowest bits.
  private static final int FEEDBACK =
      (STATES == 4 ? 5 : STATES == 8 ? 013 : STATES == 16 ? 023 : STATES == 32 ? 045 : 0103) >> 1;
  private static final int INPUT =
      (STATES == 4 ? 2 : STATES == 8 ? 4 : STATES == 16 ? 4 : STATES == 32 ? 010 : 024) >> 1;

  private Trellis() {}

  /** Returns the state after an index. */
  public static int next(int state, int index) {
    return STATES == 1 ? 0 : (state >> 1) ^ (-(state & 1) & FEEDBACK) ^ (-(index & 1) & INPUT);
  }

  /** Returns the steps that an index from 1 stands for. */
  public static int multiple(int state, int index) {
    return 2 * index - (state & 1);
  }
}
