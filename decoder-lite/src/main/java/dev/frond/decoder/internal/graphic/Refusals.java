package dev.frond.decoder.internal.graphic;

/** The colours that a pixel is known not to have, so that none is asked about twice. */
final class Refusals {
  private final int[] colours = new int[8];
  int count;

  void add(int colour) {
    colours[count++] = colour;
  }

  boolean has(int colour) {
    for (int i = 0; i < count; i++) {
      if (colours[i] == colour) {
        return true;
      }
    }
    return false;
  }
}
