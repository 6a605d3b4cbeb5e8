package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Subband;

/** How much an error counts at each place of a picture's subbands. */
interface ErrorWeights {
  /**
   * Multiplies the cost of an error in each column of a subband's row in hand by its weight. Here,
   * that row is row y from column {@code left} on.
   */
  void scale(int level, Subband band, int left, int y, ResidualRow row);

  /** Returns by how much to overstate luma's detail, since quantising it loses contrast. */
  float boost(int level);

  /** Returns whether errors count in red, green and blue, rather than in each plane alone. */
  boolean isInRgb();
}
