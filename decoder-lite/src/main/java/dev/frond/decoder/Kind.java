package dev.frond.decoder;

/** What a file holds. Every kind decodes to a picture of any size. */
public enum Kind {
  // The ordinal is the kind's number in the header.

  /** A photo as maps across levels plus coded corrections. */
  PYRAMID,
  /** A photo as block maps alone. */
  COLLAGE,
  /** Fractals of iterated function systems, with their colouring. */
  SCENE,
  /** A series of samples as interpolation maps; its picture is a sparkline. */
  SIGNAL
}
