package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Transform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** The best system so far of each size, and from them what to try next. */
final class Archive {
  /** Under this error more maps cannot help, so only fewer are tried. */
  private static final double EXACT = 0.002;

  /** A new best counts as progress if it is worth half a map. */
  private static final double PROGRESS = Candidate.PRICE_OF_A_MAP / 2;

  /** From this F1 on, the true size is likely to be near that of the best system. */
  private static final double GOOD = 0.95;

  /** From this F1 on, a system is more often shrunk than grown. */
  private static final double VERY_GOOD = 0.98;

  /** Attempts without progress that settle it: so many a map, and so many for an error of 1. */
  private static final int PATIENCE_A_MAP = 15;

  private static final int PATIENCE_BY_ERROR = 30_000;

  private static final double FRESH_STARTS = 0.3;
  private static final double MAPS_DROPPED = 0.17;
  private static final int LARGEST_AT_FIRST = 7;

  private final int fewest;
  private final int most;
  private final SplittableRandom random;
  private final Map<Integer, Candidate> bestBySize = new TreeMap<>();
  private List<Transform> latest = List.of();
  private int idle;

  Archive(int fewest, int most, long seed) {
    this.fewest = fewest;
    this.most = most;
    random = new SplittableRandom(seed);
  }

  void add(Candidate candidate) {
    idle = bestBySize.isEmpty() || candidate.cost() < best().cost() - PROGRESS ? 0 : idle + 1;
    latest = candidate.maps();
    bestBySize.merge(
        candidate.maps().size(), candidate, (old, next) -> next.cost() < old.cost() ? next : old);
  }

  /** There must be one. */
  Candidate best() {
    return ranked().get(0);
  }

  /** The worse the best system is, the more attempts are given to finding a better one. */
  boolean isSettled() {
    return idle
        > PATIENCE_A_MAP * best().maps().size() + PATIENCE_BY_ERROR * best().likeness().error();
  }

  /** Starts afresh, or from most of a good system and with a few maps more or fewer. */
  Attempt nextAttempt() {
    if (bestBySize.isEmpty()) {
      return attempt(List.of(), List.of(), random.nextInt(2, LARGEST_AT_FIRST + 1));
    }
    Candidate best = best();
    int size = best.maps().size();
    int largest = best.likeness().error() < EXACT ? size : best.f1() > GOOD ? size + 4 : most;
    if (random.nextDouble() < FRESH_STARTS) {
      return attempt(List.of(), List.of(), random.nextInt(2, largest + 1));
    }
    Candidate parent = parent();
    List<Transform> start = new ArrayList<>(parent.maps());
    start.removeIf(map -> random.nextDouble() < MAPS_DROPPED);
    List<Transform> hints = new ArrayList<>(latest);
    hints.addAll(parent().maps());
    int change =
        parent.likeness().error() < EXACT
            ? -1
            : random.nextInt(-2, parent.f1() > VERY_GOOD ? 2 : 4);
    return attempt(start, hints, Math.min(largest, parent.maps().size() + change));
  }

  private Attempt attempt(List<Transform> start, List<Transform> hints, int size) {
    return new Attempt(start, hints, Math.max(fewest, Math.min(most, size)), random.nextLong());
  }

  /** Prefers the better systems. */
  private Candidate parent() {
    List<Candidate> ranked = ranked();
    double draw = random.nextDouble();
    return ranked.get((int) (ranked.size() * draw * draw * draw));
  }

  /** Returns the best of each size, from the best of all down. */
  List<Candidate> ranked() {
    return bestBySize.values().stream()
        .sorted(Comparator.comparingDouble(Candidate::cost))
        .toList();
  }
}
