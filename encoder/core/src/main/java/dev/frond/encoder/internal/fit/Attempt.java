package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Transform;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * One run from some maps, or none, to a system of a given size: first a collage, then its
 * attractor. Each draws its own loss, since a trap under one is often a slope under another.
 *
 * @param hints maps of other systems, which may be right where these are not
 */
record Attempt(List<Transform> start, List<Transform> hints, int size, long seed) {
  private static final float SCALE = 10;
  private static final float OVERHANG = 2.5f;
  private static final double BY_OUTLINE = 0.7;

  /** The F1 from which a system is refined in half pixels, and that for whole ones. */
  private static final double CLOSE = 0.995;

  private static final double NEAR = 0.93;

  Candidate run(Shape shape, BooleanSupplier timeIsUp) {
    SplittableRandom random = new SplittableRandom(seed);
    Loss loss = new Loss(SCALE * spread(random), OVERHANG * spread(random));
    Subset subset = random.nextDouble() < BY_OUTLINE ? shape.outline : shape.whole;
    List<Transform> maps =
        new CollageSearch(hints, random, timeIsUp)
            .search(Collage.of(subset, loss, start), size)
            .maps();
    // Coarse cells are quick, but their bias would spoil a system that is already close.
    double f1 = Likeness.of(new Attractor(maps, shape.reach, 0.5).points, shape).pixels().f1();
    if (f1 > CLOSE) {
      return new Refinement(shape, 0.5).refined(maps, 4);
    }
    return f1 > NEAR
        ? new Refinement(shape, 1).refined(maps, 6)
        : new Refinement(shape, 2).refined(maps, 15);
  }

  /** Returns a factor between a half and two. */
  private static float spread(SplittableRandom random) {
    return (float) StrictMath.pow(2, random.nextDouble(-1, 1));
  }
}
