package dev.frond.decoder;

/** Receives a picture row by row, from the top, on the thread that decodes. */
public interface RowSink {
  /**
   * Takes one row.
   *
   * @param y the row's number in the output, from 0
   * @param argb the pixels, not premultiplied, from index 0. The array may be longer than the row,
   *     and the decoder uses it again: copy what you keep, and change nothing.
   * @return false to cancel decoding
   */
  boolean accept(int y, int[] argb);
}
