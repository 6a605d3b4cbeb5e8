package dev.frond.encoder.internal.scene.reference;

import dev.frond.encoder.internal.scene.Composition;
import java.util.Arrays;

/**
 * What rounds of a Markov operator make of an even measure on its states.
 *
 * <p>A round takes a Hutchinson distance d from the true invariant measure to at most factor * d +
 * F, so an invariant one lies within F / (1 - factor) (Neuhauser 1992, theorem 4.10). F is
 * 1/sqrt(2) for centres and for squares alike. His 0.7024 for squares is too small: mass on a
 * corner is 0.7071 from every centre.
 */
final class MarkovIterate {
  /** A measure of which a round moves less than this much is invariant. */
  private static final double SETTLED = 1e-8;

  private static final int MAX_ROUNDS = 1 << 12;

  /** Rounding can send mass round a cycle of cells for ever. Holding a part back ends that. */
  private static final double HELD_BACK = 1.0 / 8;

  private final MarkovOperator operator;
  private final double[] masses;
  private double[] image;
  private long rounds;

  /** How much of the start's distance from the invariant measure can be left. */
  private double remaining = 1;

  private MarkovIterate(MarkovOperator operator) {
    this.operator = operator;
    masses = new double[operator.states()];
    Arrays.fill(masses, 1.0 / masses.length);
    image = operator.apply(masses);
  }

  /** Applies an operator so many times, or until that changes nothing more. */
  static MarkovIterate after(MarkovOperator operator, long rounds) {
    return new MarkovIterate(operator).advance(rounds, 0);
  }

  /** Returns a solution of equation 4.51, unless {@link #MAX_ROUNDS} do not reach one. */
  static MarkovIterate invariant(MarkovOperator operator) {
    return new MarkovIterate(operator).advance(MAX_ROUNDS, HELD_BACK);
  }

  double mass(int state) {
    return masses[state];
  }

  long rounds() {
    return rounds;
  }

  boolean isInvariant() {
    return movingMass() < SETTLED;
  }

  /**
   * Returns the most that the Hutchinson distance to the true measure can be, in cells. An
   * unfinished iteration adds what is left of its start, or else its own collage error's bound.
   */
  double bound() {
    double unfinished = Math.min(remaining, movingMass() / (1 - operator.factor));
    return Composition.errorBound(operator.factor)
        + unfinished * StrictMath.hypot(operator.width, operator.height);
  }

  private MarkovIterate advance(long limit, double heldBack) {
    for (; rounds < limit && !isInvariant(); rounds++) {
      for (int state = 0; state < masses.length; state++) {
        masses[state] = heldBack * masses[state] + (1 - heldBack) * image[state];
      }
      image = operator.apply(masses);
      remaining *= heldBack + (1 - heldBack) * operator.factor;
    }
    return this;
  }

  /** Returns how much mass the next round would move. */
  private double movingMass() {
    double sum = 0;
    for (int state = 0; state < masses.length; state++) {
      sum += Math.abs(image[state] - masses[state]);
    }
    return sum / 2;
  }
}
