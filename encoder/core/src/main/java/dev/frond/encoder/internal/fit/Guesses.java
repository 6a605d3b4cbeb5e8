package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import java.util.List;
import java.util.SplittableRandom;

/** Starting points for a map that is to cover some of a remainder. */
final class Guesses {
  private static final int PATCH_SAMPLES = 128;

  private final Subset subset;
  private final Remainder remainder;
  private final List<Transform> kept;
  private final List<Transform> removed;
  private final List<Transform> hints;
  private final Loss loss;
  private final SplittableRandom random;
  private final Transform whitening;

  /** The remainder must have a point. */
  Guesses(
      Collage collage,
      Remainder remainder,
      List<Transform> removed,
      List<Transform> hints,
      SplittableRandom random) {
    subset = collage.subset;
    loss = collage.loss;
    kept = collage.maps();
    this.remainder = remainder;
    this.removed = removed;
    this.hints = hints;
    this.random = random;
    whitening = subset.ellipse.inverse();
  }

  /** A way of guessing that lacks its maps gives its turn to the moments of a patch. */
  Transform next() {
    boolean anyKnown = !kept.isEmpty() || !removed.isEmpty();
    return switch (random.nextInt(10)) {
      case 0, 1 -> spun(removed.isEmpty() ? patch() : pick(removed).after(subset.ellipse));
      case 2 -> anyKnown ? related() : spun(patch());
      case 3 -> anyKnown ? pinned(known()) : spun(patch());
      case 4 -> hints.isEmpty() ? spun(patch()) : pick(hints);
      case 5 -> throughTips();
      case 6 -> pinned(anyLinearMap());
      default -> spun(patch());
    };
  }

  /** Half of them are similarities. */
  private Transform anyLinearMap() {
    double scale = random.nextDouble(0.2, 0.9);
    double other = random.nextBoolean() ? scale : random.nextDouble(0.2, 0.9);
    return turn().after(Transform.scaling(scale, other)).after(turn());
  }

  /** Moments fix a map but for a turn or a reflection. */
  private Transform spun(Transform ellipse) {
    return ellipse.after(turn()).after(whitening);
  }

  /** Returns the moments of the remainder within a random ellipse about one of its points. */
  private Transform patch() {
    int centre = barePoint();
    double radius = subset.shape.reach * random.nextDouble(0.1, 1.2);
    Transform window =
        Transform.scaling(1 / radius, random.nextDouble(1, 2.5) / radius).after(turn());
    Moments moments = new Moments();
    moments.add(remainder.points.x[centre], remainder.points.y[centre], 1e-3);
    for (int i = 0; i < Math.min(PATCH_SAMPLES, remainder.size()); i++) {
      float x = remainder.points.x[i];
      float y = remainder.points.y[i];
      Point at =
          window.apply(new Point(x - remainder.points.x[centre], y - remainder.points.y[centre]));
      if (at.x() * at.x() + at.y() * at.y() < 1) {
        moments.add(x, y, loss.cost(remainder.misses[i]));
      }
    }
    // Other copies may hide some of the part.
    double growth = random.nextDouble(1, 1.4);
    return moments.ellipse().after(Transform.scaling(growth, growth));
  }

  /** Returns the map moved so that a tip of the shape lands on a bare point. */
  private Transform pinned(Transform map) {
    int from = tip();
    int to = barePoint();
    Point image = map.apply(new Point(subset.samples.x[from], subset.samples.y[from]));
    return Transform.translation(
            remainder.points.x[to] - image.x(), remainder.points.y[to] - image.y())
        .after(map);
  }

  /** Returns a similarity that sends two tips of the shape to two bare points. */
  private Transform throughTips() {
    double hand = random.nextBoolean() ? 1 : -1;
    Transform from = chord(subset.samples, tip(), tip()).after(Transform.scaling(1, hand));
    return chord(remainder.points, barePoint(), barePoint()).after(from.inverse());
  }

  /** Returns the similarity that sends 0 and 1 on the x axis to two points, or close by. */
  private static Transform chord(Points points, int start, int end) {
    double x = points.x[end] - points.x[start] + 0.1;
    double y = points.y[end] - points.y[start];
    return new Transform(x, -y, y, x, points.x[start], points.y[start]);
  }

  private int tip() {
    return random.nextInt(Math.min(subset.samples.size, 2 << random.nextInt(1, 6)));
  }

  /** A copy of a copy fits as well as a true map does, and the true map is then a quotient. */
  private Transform related() {
    Transform first = removed.isEmpty() ? known() : pick(removed);
    Transform second = known();
    return switch (random.nextInt(4)) {
      case 0 -> first.after(second.inverse());
      case 1 -> second.inverse().after(first);
      case 2 -> second.after(first).after(second.inverse());
      default -> second.after(known());
    };
  }

  private Transform known() {
    int index = random.nextInt(kept.size() + removed.size());
    return index < kept.size() ? kept.get(index) : removed.get(index - kept.size());
  }

  /** Prefers the coarse levels, and the points that are missed by most. */
  private int barePoint() {
    int range = Math.min(remainder.size(), 8 << random.nextInt(6));
    int first = random.nextInt(range);
    int second = random.nextInt(range);
    return remainder.misses[first] >= remainder.misses[second] ? first : second;
  }

  private Transform turn() {
    double x = random.nextGaussian();
    double y = random.nextGaussian();
    double length = Math.sqrt(x * x + y * y);
    double hand = random.nextBoolean() ? 1 : -1;
    return new Transform(x / length, -hand * y / length, y / length, hand * x / length, 0, 0);
  }

  private Transform pick(List<Transform> maps) {
    return maps.get(random.nextInt(maps.size()));
  }
}
