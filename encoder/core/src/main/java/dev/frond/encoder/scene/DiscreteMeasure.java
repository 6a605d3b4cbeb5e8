package dev.frond.encoder.scene;

import dev.frond.encoder.internal.scene.reference.MarkovLayer;

/** A layer's measure as {@link Method#MARKOV} or {@link Method#MARKOV_SQUARES} drew it. */
public final class DiscreteMeasure {
  private final MarkovLayer layer;

  DiscreteMeasure(MarkovLayer layer) {
    this.layer = layer;
  }

  /** Returns the layer's name. */
  public String layer() {
    return layer.name;
  }

  /**
   * Returns the mass on a pixel of the picture, counted from its top left. All masses add up to 1,
   * less what is out of sight.
   */
  public double mass(int x, int y) {
    return layer.mass(x, y);
  }

  /** Returns how often the operator was applied. */
  public long rounds() {
    return layer.rounds;
  }

  /** Whether another round would move less than a hundred-millionth of the mass. */
  public boolean isInvariant() {
    return layer.invariant;
  }

  /** Returns the largest of the maps' contraction factors. */
  public double factor() {
    return layer.factor;
  }

  /**
   * Returns the most that the Hutchinson distance to the true invariant measure can be, in pixels.
   * That is 0.7071 / (1 - factor) cells once the measure is invariant, and more before.
   */
  public double bound() {
    return layer.bound;
  }
}
