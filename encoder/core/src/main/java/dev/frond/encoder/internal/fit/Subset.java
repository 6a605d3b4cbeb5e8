package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.fit.NearestField.Metric;
import dev.frond.encoder.internal.geometry.Transform;
import java.util.List;
import java.util.stream.IntStream;

/** Pixels of a shape that their own copies are to cover, while those stay inside the shape. */
final class Subset {
  private static final int SAMPLES = 1024;
  private static final int DIRECTIONS = 8;
  private static final double MILD_RATIO = 2.2;
  private static final double STRONG_RATIO = 6;

  final Shape shape;
  final Points pixels;

  /** Some of the pixels, from coarse to fine. */
  final Points samples;

  /** Gives points of mean 0 and variance 1 the moments of the samples. */
  final Transform ellipse;

  final NearestField plainField;
  private final List<NearestField> squeezedFields;
  private final Points directions = new Points();

  Subset(Shape shape, Points pixels) {
    this.shape = shape;
    this.pixels = pixels;
    samples = pixels.farthestFirst(SAMPLES);
    Moments moments = new Moments();
    for (int i = 0; i < samples.size; i++) {
      moments.add(samples.x[i], samples.y[i], 1);
    }
    ellipse = moments.ellipse();
    for (int i = 0; i < DIRECTIONS; i++) {
      directions.add(StrictMath.cos(angle(i)), StrictMath.sin(angle(i)));
    }
    plainField = new NearestField(pixels, Metric.EUCLIDEAN, shape.reach, 1);
    squeezedFields =
        IntStream.range(0, 2 * DIRECTIONS)
            .mapToObj(i -> Metric.along(angle(i), i < DIRECTIONS ? MILD_RATIO : STRONG_RATIO))
            .map(metric -> new NearestField(pixels, metric, shape.reach, 1))
            .toList();
  }

  /**
   * Returns the field that measures most nearly as the pixels' image under such a map does. The
   * nearest point of any image is thus found without drawing it.
   */
  NearestField fieldFor(Stretch stretch) {
    double ratio = stretch.most() / stretch.least();
    if (ratio * ratio < MILD_RATIO) {
      return plainField;
    }
    int closest = 0;
    for (int i = 1; i < DIRECTIONS; i++) {
      if (alignment(stretch, i) > alignment(stretch, closest)) {
        closest = i;
      }
    }
    boolean mild = ratio * ratio < MILD_RATIO * STRONG_RATIO;
    return squeezedFields.get(mild ? closest : DIRECTIONS + closest);
  }

  private double alignment(Stretch stretch, int direction) {
    return Math.abs(
        stretch.axisX() * directions.x[direction] + stretch.axisY() * directions.y[direction]);
  }

  private static double angle(int direction) {
    return Math.PI * direction / DIRECTIONS;
  }
}
