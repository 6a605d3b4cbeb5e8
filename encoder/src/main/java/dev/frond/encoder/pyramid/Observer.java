package dev.frond.encoder.pyramid;

import dev.frond.decoder.pyramid.Band;

/** Watches an encoding, to learn from it. */
interface Observer {
  Observer NONE = new Observer() {};

  /** A decision was coded with a model. */
  default void decision(int context, int bit) {}

  /** A row's corrections were coded, as so many steps for each column. */
  default void row(Band band, int[] multiples) {}

  /** A cell took maps of these strengths; the arrays hold each band's 16 samples, in steps. */
  default void cell(int[] strengths, float[][][] blends, float[][] wanted) {}
}
