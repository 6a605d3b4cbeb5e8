package dev.frond.decoder.internal.graphic;

/**
 * An encoder's answers about the row that is being coded. A lossless encoder compares with its
 * picture, and a lossy one takes what is near enough. A decoder has none.
 */
public interface Chooser {
  /** Whether the pixels between two of the window's indices are to {@link RowWindow#carriedOn}. */
  boolean carriesOn(RowWindow rows, int from, int to);

  /** Whether a pixel is to be this colour, which has a Q15 chance of it; or to be this index. */
  boolean accepts(int x, int colour, int chance);

  /** Returns the log of the step in which a pixel's new colour is to be coded. */
  int shift(int x);

  /**
   * Returns the channel whose lowest bit is {@code at}; only its bits from {@code shift} up count.
   */
  int value(int x, int at, int shift);

  /** Returns how many steps of 2^shift a pixel's channel is to lie above its prediction. */
  int miss(int x, int at, int predicted, int shift);

  /** Learns what a pixel became. */
  void settled(int x, int colour);
}
