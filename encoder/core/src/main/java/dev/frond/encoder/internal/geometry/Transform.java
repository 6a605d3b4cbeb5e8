package dev.frond.encoder.internal.geometry;

import dev.frond.fixed.Affine;
import java.util.Optional;

/** The affine map x' = ax + by + e, y' = cx + dy + f, in floating point. */
public record Transform(double a, double b, double c, double d, double e, double f) {
  public static final Transform IDENTITY = scaling(1, 1);

  /**
   * A linear map as a turn by {@code first} degrees, a scaling along the axes, and a turn by {@code
   * second} degrees. {@code scaleX} is the contraction factor; {@code scaleY} is negative in a
   * reflection.
   */
  public record Decomposition(double first, double scaleX, double scaleY, double second) {}

  public static Transform of(Affine map) {
    double one = (double) Affine.ONE;
    return new Transform(
        map.a / one, map.b / one, map.c / one, map.d / one, map.e / one, map.f / one);
  }

  /** Returns a turn against the clock. */
  public static Transform rotation(double degrees) {
    double cosine = StrictMath.cos(Math.toRadians(degrees));
    double sine = StrictMath.sin(Math.toRadians(degrees));
    return new Transform(cosine, -sine, sine, cosine, 0, 0);
  }

  public static Transform scaling(double x, double y) {
    return new Transform(x, 0, 0, y, 0, 0);
  }

  public static Transform translation(double x, double y) {
    return new Transform(1, 0, 0, 1, x, y);
  }

  public Point apply(Point point) {
    return new Point(a * point.x() + b * point.y() + e, c * point.x() + d * point.y() + f);
  }

  public Transform after(Transform inner) {
    return new Transform(
        a * inner.a + b * inner.c,
        a * inner.b + b * inner.d,
        c * inner.a + d * inner.c,
        c * inner.b + d * inner.d,
        a * inner.e + b * inner.f + e,
        c * inner.e + d * inner.f + f);
  }

  /** Returns the map with this linear part that leaves a point where it is. */
  public Transform about(Point fixed) {
    return new Transform(
        a,
        b,
        c,
        d,
        fixed.x() - a * fixed.x() - b * fixed.y(),
        fixed.y() - c * fixed.x() - d * fixed.y());
  }

  public Transform inverse() {
    double det = determinant();
    return new Transform(
        d / det, -b / det, -c / det, a / det, (b * f - d * e) / det, (c * e - a * f) / det);
  }

  public double determinant() {
    return a * d - b * c;
  }

  /** Returns the contraction factor: the most by which any length grows. */
  public double factor() {
    return turningPart() + mirroringPart();
  }

  /** Returns by how much lengths grow at each step in the long run, if the map is repeated. */
  public double spectralRadius() {
    double halfTrace = (a + d) / 2;
    double discriminant = halfTrace * halfTrace - determinant();
    return discriminant < 0
        ? Math.sqrt(determinant())
        : Math.abs(halfTrace) + Math.sqrt(discriminant);
  }

  /** Whether it keeps angles, and so sends circles to circles. */
  boolean isSimilarity() {
    return Math.min(turningPart(), mirroringPart()) <= 1e-4 * factor();
  }

  /** Returns the fixed point, unless there is none or a whole line of them. */
  public Optional<Point> fixedPoint() {
    double det = (1 - a) * (1 - d) - b * c;
    return Math.abs(det) < 1e-12
        ? Optional.empty()
        : Optional.of(new Point(((1 - d) * e + b * f) / det, ((1 - a) * f + c * e) / det));
  }

  /**
   * Every linear map is the sum of a scaled turn and a scaled reflection, which give its angles.
   */
  public Decomposition decomposition() {
    double sum = Math.toDegrees(StrictMath.atan2(c - b, a + d));
    double difference = Math.toDegrees(StrictMath.atan2(c + b, a - d));
    double first = (sum - difference) / 2;
    double second = (sum + difference) / 2;
    if (Math.min(turningPart(), mirroringPart()) <= 1e-14 * factor()) {
      first = 0;
      second = turningPart() >= mirroringPart() ? sum : difference;
    }
    // Half a turn before and half a turn after cancel, so the first angle can be kept small.
    double halfTurns = 180 * Math.rint(first / 180);
    return new Decomposition(
        first - halfTurns,
        factor(),
        turningPart() - mirroringPart(),
        Math.IEEEremainder(second + halfTurns, 360));
  }

  private double turningPart() {
    return StrictMath.hypot(a + d, c - b) / 2;
  }

  private double mirroringPart() {
    return StrictMath.hypot(a - d, c + b) / 2;
  }
}
