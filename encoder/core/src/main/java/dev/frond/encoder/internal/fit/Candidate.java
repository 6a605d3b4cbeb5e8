package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Transform;
import java.util.List;

/**
 * A system, and how its attractor lies over the shape.
 *
 * @param residual the mean {@link Loss}, which tells systems apart once the pixels no longer do
 */
record Candidate(List<Transform> maps, Likeness likeness, double residual) {
  /** One more map must cut the error by this part, roughly. */
  static final double PRICE_OF_A_MAP = 0.08;

  /** The error that pixels leave even of the true system. */
  private static final double NOISE = 0.002;

  /** Under this error a system fits, and what is left only breaks ties: it never buys a map. */
  private static final double FITS = 0.004;

  double f1() {
    return likeness.pixels().f1();
  }

  /** Returns the error and the length of the description in one number. Lower is better. */
  double cost() {
    return cost(likeness.error() + residual / 10, maps.size());
  }

  static double cost(double error, int maps) {
    double counted = error > FITS ? error : FITS - (FITS - error) / 10;
    return StrictMath.log(counted + NOISE) + PRICE_OF_A_MAP * maps;
  }
}
