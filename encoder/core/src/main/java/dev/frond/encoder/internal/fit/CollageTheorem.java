package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.fit.NearestField.Metric;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import java.util.List;

/**
 * Both sides of the Collage Theorem for a shape's pixel centres, as Hausdorff distances.
 *
 * @param error from the shape to the attractor
 * @param bound from the shape to its collage, over 1 less the contraction factor
 */
public record CollageTheorem(double error, double bound) {
  private static final double ATTRACTOR_CELL = 0.25;

  static CollageTheorem of(Shape shape, List<Transform> maps) {
    Points collage = new Points();
    for (Transform map : maps) {
      for (int i = 0; i < shape.pixels.size; i++) {
        Point image = map.apply(new Point(shape.pixels.x[i], shape.pixels.y[i]));
        collage.add(image.x(), image.y());
      }
    }
    double factor = maps.stream().mapToDouble(Transform::factor).max().orElseThrow();
    Points attractor = new Attractor(maps, 2 * shape.reach, ATTRACTOR_CELL).points;
    return new CollageTheorem(distance(shape, attractor), distance(shape, collage) / (1 - factor));
  }

  private static double distance(Shape shape, Points points) {
    NearestField field = new NearestField(points, Metric.EUCLIDEAN, shape.reach, 1);
    return Math.max(
        farthest(points, shape.pixels, shape.field), farthest(shape.pixels, points, field));
  }

  /** The field's answer is near enough to rule most points out. The others try every point. */
  private static double farthest(Points from, Points to, NearestField field) {
    float farthest = 0;
    for (int i = 0; i < from.size; i++) {
      float x = from.x[i];
      float y = from.y[i];
      float nearest = to.squaredDistance(field.nearest(x, y), x, y);
      for (int j = 0; j < to.size && nearest > farthest; j++) {
        nearest = Math.min(nearest, to.squaredDistance(j, x, y));
      }
      farthest = Math.max(farthest, nearest);
    }
    return Math.sqrt(farthest);
  }
}
