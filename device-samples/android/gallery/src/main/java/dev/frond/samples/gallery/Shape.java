package dev.frond.samples.gallery;

/** How a picture meets its view. */
enum Shape {
  /** The view is square, and the picture's middle fills it. */
  TILE,
  /** The whole picture fits inside the view. */
  WHOLE
}
