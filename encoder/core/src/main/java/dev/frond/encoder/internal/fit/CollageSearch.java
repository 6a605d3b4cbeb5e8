package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.fit.Copy.Rated;
import dev.frond.encoder.internal.geometry.Transform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Improves a collage by taking out a copy or two, and finding the best ones for the gap. */
final class CollageSearch {
  /** One round of a knock-out: so many guesses take so many steps on so many samples. */
  private record Round(int guesses, int steps, int samples) {}

  private static final List<Round> ROUNDS =
      List.of(new Round(96, 5, 32), new Round(16, 6, 96), new Round(2, 8, 320));

  /**
   * A new copy pays only once its neighbours have made room. Each round of that is spent on a
   * collage that costs under so many times the best.
   */
  private static final List<Double> WORTH_RELAXING = List.of(1.5, 1.17, 1.06);

  /** The search ends after so many moves in a row that leave more than this part of the cost. */
  private static final int PATIENCE = 6;

  private static final double PROGRESS = 0.97;

  private final List<Transform> hints;
  private final SplittableRandom random;
  private final BooleanSupplier timeIsUp;

  CollageSearch(List<Transform> hints, SplittableRandom random, BooleanSupplier timeIsUp) {
    this.hints = hints;
    this.timeIsUp = timeIsUp;
    this.random = random;
  }

  /** Returns the best collage of so many copies that it reaches from a start of any size. */
  Collage search(Collage start, int copies) {
    Collage best = resized(start, copies, List.of()).relaxed();
    double lowest = best.cost();
    for (int idle = 0; idle < PATIENCE && !timeIsUp.getAsBoolean(); idle++) {
      Collage moved = moved(best);
      double cost = moved.cost();
      for (double times : WORTH_RELAXING) {
        if (cost < times * lowest) {
          moved = moved.relaxed();
          cost = moved.cost();
        }
      }
      if (cost < lowest) {
        idle = cost < PROGRESS * lowest ? -1 : idle;
        best = moved;
        lowest = cost;
      }
    }
    return best;
  }

  /** Adds a copy and drops the weakest, or replaces two copies, or most often one. */
  private Collage moved(Collage collage) {
    int move = random.nextInt(4);
    if (move == 0) {
      return grown(collage, collage.maps()).withoutWeakest();
    }
    List<Transform> removed = new ArrayList<>();
    Collage rest = collage;
    for (int i = 0; i < (move == 1 ? 2 : 1) && rest.size() > 0; i++) {
      int index = random.nextInt(rest.size());
      removed.add(rest.maps().get(index));
      rest = rest.without(index);
    }
    return resized(rest, collage.size(), removed);
  }

  private Collage resized(Collage start, int copies, List<Transform> removed) {
    Collage collage = start;
    while (collage.size() < copies) {
      collage = grown(collage, removed);
    }
    while (collage.size() > copies) {
      collage = collage.withoutWeakest();
    }
    return collage;
  }

  /** Adds the best of many guesses. Most drop out on the coarsest level. */
  private Collage grown(Collage collage, List<Transform> removed) {
    Remainder bare = collage.remainder();
    Remainder remainder = bare.size() > 0 ? bare : Remainder.all(collage.subset.samples, 1);
    Guesses guesses = new Guesses(collage, remainder, removed, hints, random);
    List<Rated> field = new ArrayList<>();
    while (field.size() < ROUNDS.get(0).guesses) {
      field.add(new Rated(new Copy(collage.subset, guesses.next()), 0));
    }
    for (Round round : ROUNDS) {
      List<Rated> next = new ArrayList<>();
      for (Rated rated : field.subList(0, round.guesses)) {
        next.add(rated.copy().improved(remainder, round.samples, collage.loss, round.steps));
      }
      next.sort(Comparator.comparingDouble(Rated::cost));
      field = next;
    }
    return collage.with(field.get(0).copy());
  }
}
