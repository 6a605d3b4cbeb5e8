package dev.frond.encoder.internal.geometry;

import dev.frond.encoder.internal.text.Quoting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * An iterated function system, perhaps with condensation.
 *
 * @param probabilities one for each map; what they lack of 1 belongs to the shapes
 */
public record Ifs(
    List<Transform> maps, List<Double> probabilities, List<CondensationShape> shapes) {
  /** The least share of the determinants that a map gets, so that a stem is drawn at all. */
  private static final double LEAST_SHARE = 0.01;

  /** Whether weights can be scaled into probabilities under which every map is used. */
  public static boolean areUsable(List<Double> weights, int maps) {
    return weights.size() == maps && weights.stream().allMatch(weight -> weight > 0);
  }

  /**
   * Returns a system whose probabilities follow the weights or, if those are missing or unusable,
   * the areas of the maps' images.
   *
   * @param condensation the shapes' probability, if there are any
   */
  public static Ifs of(
      List<Transform> maps,
      List<Double> weights,
      List<CondensationShape> shapes,
      double condensation) {
    List<Double> used = areUsable(weights, maps.size()) ? weights : byDeterminant(maps);
    double scale = (shapes.isEmpty() ? 1 : 1 - condensation) / sum(used);
    return new Ifs(
        List.copyOf(maps),
        used.stream().map(weight -> weight * scale).toList(),
        List.copyOf(shapes));
  }

  /** Returns a system of maps alone, and warns if its weights are missing or unusable. */
  public static Ifs weighted(
      String name, List<Transform> maps, List<Double> weights, Consumer<String> warnings) {
    if (!areUsable(weights, maps.size())) {
      warnings.accept(
          "the probabilities of "
              + Quoting.quoted(name)
              + " are "
              + (weights.size() < maps.size() ? "missing" : "not all above 0")
              + ", so they follow the determinants");
    }
    return of(maps, weights, List.of(), 0);
  }

  private static List<Double> byDeterminant(List<Transform> maps) {
    List<Double> areas = maps.stream().map(map -> Math.abs(map.determinant())).toList();
    double least = sum(areas) > 0 ? sum(areas) * Math.min(LEAST_SHARE, 0.1 / maps.size()) : 1;
    return areas.stream().map(area -> Math.max(least, area)).toList();
  }

  /** Adds from the left: how a stream's own sum rounds differs between JDKs. */
  public static double sum(List<Double> values) {
    return values.stream().reduce(0.0, Double::sum);
  }

  public double condensation() {
    return shapes.isEmpty() ? 0 : 1 - sum(probabilities);
  }

  /** Returns the largest of the maps' contraction factors. */
  public double factor() {
    return maps.stream().mapToDouble(Transform::factor).max().orElse(0);
  }

  /** Returns the system whose attractor is this one's image under an invertible map. */
  public Ifs placed(Transform placement) {
    Transform back = placement.inverse();
    return new Ifs(
        maps.stream().map(map -> placement.after(map).after(back)).toList(),
        probabilities,
        shapes.stream().map(shape -> shape.transformed(placement)).toList());
  }

  /** Returns the same system with each map once. Some files repeat one to give it more weight. */
  public Ifs withoutRepeats() {
    Map<Transform, Double> distinct = new LinkedHashMap<>();
    for (int i = 0; i < maps.size(); i++) {
      distinct.merge(maps.get(i), probabilities.get(i), Double::sum);
    }
    return new Ifs(List.copyOf(distinct.keySet()), List.copyOf(distinct.values()), shapes);
  }

  /** Returns the running sums of the probabilities. */
  public double[] cumulative() {
    double[] sums = probabilities.stream().mapToDouble(Double::doubleValue).toArray();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }
}
