package dev.frond.encoder.internal.scene;

import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/** An attractor in floating point, as discs within discs. It shares nothing with the decoder. */
public final class TrueAttractor {
  /** The attractor's image under a word: one of its points, and a radius that holds the rest. */
  private record Part(Transform word, Point point, double radius) {}

  private final List<Transform> maps;
  private final Point seed;
  private final double radius;
  private final Part whole;

  /** Takes contracting maps, and the map from their coordinates to pixels. */
  TrueAttractor(List<Transform> maps, Transform toPixels) {
    this.maps = maps;
    seed = maps.get(0).fixedPoint().orElseThrow();
    radius =
        maps.stream()
            .mapToDouble(map -> map.apply(seed).distanceTo(seed) / (1 - map.factor()))
            .max()
            .orElseThrow();
    whole = part(toPixels);
  }

  /** Visits points of the attractor, so that none of it in a window is further than a gap away. */
  public void sample(Box window, double gap, Consumer<Point> visitor) {
    List<Part> open = new ArrayList<>(List.of(whole));
    while (!open.isEmpty()) {
      Part part = open.remove(open.size() - 1);
      Point point = part.point();
      double outside =
          Math.max(
              Math.abs(point.x() - window.centre().x()) - window.width() / 2,
              Math.abs(point.y() - window.centre().y()) - window.height() / 2);
      if (part.radius() > gap && outside <= part.radius()) {
        maps.forEach(map -> open.add(part(part.word().after(map))));
      } else if (outside <= 0) {
        visitor.accept(point);
      }
    }
  }

  /** Whether some point of the attractor is within a distance of a target. */
  public boolean comesWithin(double distance, Point target) {
    PriorityQueue<Part> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(part -> part.point().distanceTo(target) + part.radius()));
    for (open.add(whole); !open.isEmpty(); ) {
      Part part = open.remove();
      double away = part.point().distanceTo(target);
      if (away <= distance) {
        return true;
      } else if (away - part.radius() <= distance) {
        maps.forEach(map -> open.add(part(part.word().after(map))));
      }
    }
    return false;
  }

  private Part part(Transform word) {
    return new Part(word, word.apply(seed), word.factor() * radius);
  }
}
