package dev.frond.encoder.internal.geometry;

/** A point of the plane. */
public record Point(double x, double y) {
  public static final Point ORIGIN = new Point(0, 0);

  public double distanceTo(Point other) {
    return StrictMath.hypot(x - other.x, y - other.y);
  }
}
