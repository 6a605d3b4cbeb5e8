package dev.frond.decoder;

/**
 * What a file holds. Every kind can be drawn at any size. Later releases may add values, so give a
 * {@code switch} over them a default.
 */
public enum Kind {
  /** A photo as maps across levels plus coded corrections. */
  PYRAMID,
  /** A photo as block maps alone. */
  COLLAGE,
  /** Fractals of iterated function systems, with their colouring. */
  SCENE,
  /** A series of samples as interpolation maps; its picture is a sparkline. */
  SIGNAL,
  /** Text, icons or a dashboard, pixel by pixel; also any picture that must come back exact. */
  GRAPHIC;

  /**
   * Returns whether such a file was encoded from pixels, and so has no more detail than its own
   * size shows. A scene or a signal is instead drawn afresh at each size.
   */
  public boolean isPicture() {
    return this != SCENE && this != SIGNAL;
  }
}
