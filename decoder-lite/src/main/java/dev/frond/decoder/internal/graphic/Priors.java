package dev.frond.decoder.internal.graphic;

/** The weights that every graphic starts with. */
public final class Priors {
  /** A weight is its character less this one, in eighths of a bit. */
  public static final char ZERO = 'P';

  /** From an eighth of a bit to Q16. */
  public static final int SHIFT = 13;

  private Priors() {}

  static void load(boolean palette, int[] weights) {
    String text = palette ? TrainedWeights.PALETTE : TrainedWeights.FULL_COLOUR;
    for (int i = 0; i < text.length(); i++) {
      weights[i] = (text.charAt(i) - ZERO) << SHIFT;
    }
  }
}
