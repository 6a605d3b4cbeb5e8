package dev.frond.encoder;

/** The choices of the collage model. Immutable. */
public final class CollageOptions {
  /** The defaults. */
  public static final CollageOptions DEFAULT = new CollageOptions();

  private CollageOptions() {}
}
