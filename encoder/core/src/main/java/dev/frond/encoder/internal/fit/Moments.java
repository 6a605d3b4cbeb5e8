package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Transform;

/** The first and second moments of weighted points. */
final class Moments {
  /** A pixel's own variance, which gives even a line some width. */
  private static final double LEAST_VARIANCE = 0.25;

  private double mass;
  private double sumX;
  private double sumY;
  private double sumXx;
  private double sumXy;
  private double sumYy;

  void add(double x, double y, double weight) {
    mass += weight;
    sumX += weight * x;
    sumY += weight * y;
    sumXx += weight * x * x;
    sumXy += weight * x * y;
    sumYy += weight * y * y;
  }

  /**
   * Returns a map that gives these moments to points of mean 0 and variance 1. Every other such map
   * is this one after a turn or a reflection. There must be a point of some weight.
   */
  Transform ellipse() {
    double meanX = sumX / mass;
    double meanY = sumY / mass;
    double a = Math.sqrt(sumXx / mass - meanX * meanX + LEAST_VARIANCE);
    double c = (sumXy / mass - meanX * meanY) / a;
    double d = Math.sqrt(sumYy / mass - meanY * meanY + LEAST_VARIANCE - c * c);
    return new Transform(a, 0, c, d, meanX, meanY);
  }
}
