package dev.frond.encoder.internal.pyramid;

/** One picture's encoder under one aim: it picks the tools and weights for each fineness. */
interface TunedEncoder {
  /**
   * Returns the fineness at which a quality from 0 to 100 looks about as it does in a JPEG file.
   */
  double fineness(double quality);

  /**
   * Returns a pass at the step of a fineness, which spends bits as if it were {@code more} finer.
   */
  PyramidPass pass(double fineness, double more);

  /** Returns the whole file. */
  default byte[] encode(double fineness) {
    return pass(fineness, 0).finish();
  }

  /**
   * Fits its choices to the picture at a fineness, if the effort allows; returns whether it did.
   */
  boolean refine(double fineness);

  /** Interpolates in a table of qualities from 0 to 100, each with its fineness. */
  static double lookUp(double[][] table, double quality) {
    int i = 1;
    while (quality > table[i][0]) {
      i++;
    }
    double[] low = table[i - 1];
    double[] high = table[i];
    return low[1] + (high[1] - low[1]) * (quality - low[0]) / (high[0] - low[0]);
  }
}
