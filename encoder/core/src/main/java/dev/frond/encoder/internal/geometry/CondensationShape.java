package dev.frond.encoder.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * A part of a condensation set. Two points are a stroke, everything within the radius of the
 * segment between them, which makes a disc if they are equal. More points are a filled polygon.
 */
public record CondensationShape(List<Point> points, double radius) {
  private static final int OUTLINE_CORNERS = 128;

  public static CondensationShape stroke(Point from, Point to, double radius) {
    return new CondensationShape(List.of(from, to), radius);
  }

  public static CondensationShape polygon(List<Point> corners) {
    return new CondensationShape(List.copyOf(corners), 0);
  }

  public static CondensationShape rectangle(Box box) {
    return polygon(
        List.of(
            new Point(box.minX(), box.minY()),
            new Point(box.maxX(), box.minY()),
            new Point(box.maxX(), box.maxY()),
            new Point(box.minX(), box.maxY())));
  }

  public CondensationShape transformed(Transform map) {
    return radius > 0 && !map.isSimilarity()
        ? outline().transformed(map)
        : new CondensationShape(points.stream().map(map::apply).toList(), radius * map.factor());
  }

  /** Returns how far the shape reaches along a unit vector. */
  double support(double x, double y) {
    return radius + points.stream().mapToDouble(p -> p.x() * x + p.y() * y).max().orElseThrow();
  }

  private CondensationShape outline() {
    Point from = points.get(0);
    Point to = points.get(1);
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < OUTLINE_CORNERS; i++) {
      Point spoke = Transform.rotation(360.0 * i / OUTLINE_CORNERS).apply(new Point(radius, 0));
      Point end = spoke.x() * (to.x() - from.x()) + spoke.y() * (to.y() - from.y()) > 0 ? to : from;
      corners.add(new Point(end.x() + spoke.x(), end.y() + spoke.y()));
    }
    return polygon(corners);
  }
}
