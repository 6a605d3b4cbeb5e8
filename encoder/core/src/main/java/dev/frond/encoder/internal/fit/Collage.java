package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Transform;
import java.util.ArrayList;
import java.util.List;

/** Copies of a shape laid over it, and how far their union is from it. Immutable. */
final class Collage {
  /** A copy's overhang shows in fewer samples than the shape has, since it is smaller. */
  private static final int COPY_SAMPLES = 384;

  private static final int STEPS = 6;

  private record Piece(Copy copy, float[] misses, float overhang) {}

  final Subset subset;
  final Loss loss;
  private final Remainder whole;
  private final List<Piece> pieces;

  private Collage(Subset subset, Loss loss, Remainder whole, List<Piece> pieces) {
    this.subset = subset;
    this.loss = loss;
    this.whole = whole;
    this.pieces = pieces;
  }

  static Collage of(Subset subset, Loss loss, List<Transform> maps) {
    Collage collage =
        new Collage(subset, loss, Remainder.all(subset.samples, subset.samples.size), List.of());
    for (Transform map : maps) {
      collage = collage.with(new Copy(subset, map));
    }
    return collage;
  }

  int size() {
    return pieces.size();
  }

  List<Transform> maps() {
    return pieces.stream().map(piece -> piece.copy.map).toList();
  }

  Collage with(Copy copy) {
    List<Piece> more = new ArrayList<>(pieces);
    more.add(new Piece(copy, copy.misses(whole, loss), copy.overhang(COPY_SAMPLES, loss)));
    return new Collage(subset, loss, whole, more);
  }

  Collage without(int index) {
    List<Piece> fewer = new ArrayList<>(pieces);
    fewer.remove(index);
    return new Collage(subset, loss, whole, fewer);
  }

  /** Returns the collage without the copy that it misses least. */
  Collage withoutWeakest() {
    Collage best = without(0);
    double lowest = best.cost();
    for (int i = 1; i < size(); i++) {
      double cost = without(i).cost();
      if (cost < lowest) {
        lowest = cost;
        best = without(i);
      }
    }
    return best;
  }

  /** Returns the collage after each copy in turn has moved to suit the others. */
  Collage relaxed() {
    Collage collage = this;
    for (Piece piece : pieces) {
      Collage others = collage.without(0);
      collage =
          others.with(piece.copy.improved(others.remainder(), COPY_SAMPLES, loss, STEPS).copy());
    }
    return collage;
  }

  Remainder remainder() {
    return new Remainder(subset.samples, misses());
  }

  double cost() {
    float bare = 0;
    for (float miss : misses()) {
      bare += loss.cost(miss);
    }
    double cost = bare / whole.size();
    for (Piece piece : pieces) {
      cost += piece.overhang;
    }
    return cost;
  }

  private float[] misses() {
    float[] misses = whole.misses.clone();
    for (Piece piece : pieces) {
      for (int i = 0; i < misses.length; i++) {
        misses[i] = Math.min(misses[i], piece.misses[i]);
      }
    }
    return misses;
  }
}
