package dev.frond.encoder.scene;

import dev.frond.encoder.internal.scene.LayerStyle;

/**
 * How a layer is drawn, as {@link Scene#withStyle} lends it out for changing. Each setter refuses a
 * bad value with an {@link IllegalArgumentException}.
 */
public final class Style {
  /** How density picks a colour of the gradient. */
  public enum Density {
    /** In proportion to the peak density. */
    LINEAR,
    /** By an equal step for each halving. This is the default. */
    LOG
  }

  private final LayerStyle layer;

  /**
   * Makes a style that belongs to no layer.
   *
   * @deprecated nothing can draw with it; use {@link Scene#withStyle}
   */
  @Deprecated
  public Style() {
    layer = new LayerStyle();
  }

  Style(LayerStyle layer) {
    this.layer = layer;
  }

  /** Sets the colour of a set, from its top to its bottom, and drops any gradient. */
  public void recolour(Gradient value) {
    layer.recolour(value.ramp);
  }

  /** Sets the colours of a measure, from its faintest part to its densest. */
  public void gradient(Gradient value) {
    layer.gradient(value.ramp);
  }

  /** Sets the space in which the colours given so far are joined. */
  public void space(ColourSpace space) {
    layer.space(space);
  }

  /** Sets the method, which is otherwise the measure if there is a gradient. */
  public void method(Method value) {
    layer.method(value);
  }

  /** Sets how density picks a colour. */
  public void density(Density value) {
    layer.logarithmic(value == Density.LOG);
  }

  /** Sets how many halvings of density the gradient spans: 1 to 24, and 7 by default. */
  public void octaves(int value) {
    layer.octaves(value);
  }

  /**
   * Sets how many cells a side each pixel is drawn as: 1, 2 or 4. The default is 1, but 4 for an
   * attractor with no method or gradient in a picture or panel whose shorter side is at most 192
   * pixels.
   */
  public void antialias(int cells) {
    layer.antialias(cells);
  }

  /** Sets the cap on maps after weak ones are composed: up to 1024, and 256 by default. */
  public void maxMaps(int value) {
    layer.maxMaps(value);
  }

  /** Sets the most decimals that a coefficient keeps: 1 to 9. */
  public void digits(int value) {
    layer.digits(value);
  }
}
