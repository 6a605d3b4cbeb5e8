package dev.frond.encoder.internal.scene;

import dev.frond.decoder.internal.scene.Grid;
import dev.frond.decoder.internal.scene.Layer;
import dev.frond.decoder.internal.scene.LayerPlan;
import dev.frond.decoder.internal.scene.SceneSyntax;
import dev.frond.decoder.internal.scene.Walk;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.fixed.Affine;
import java.util.ArrayList;
import java.util.List;

/**
 * The maps that a decoder gets by composing a layer's weak ones, and the error that is left. A
 * discrete attractor lies within E / (1 - factor) of the true one (Neuhauser 1992, theorem 4.8).
 *
 * @param leaves the composed maps, in the frame's coordinates
 * @param branches the words through which the condensation set is drawn
 */
public record Composition(List<Transform> leaves, List<Transform> branches) {
  /** E: how far a point can be from the centre of its cell. */
  public static final double ROUNDING_ERROR = Math.sqrt(0.5);

  /** The stored limit under which nothing is composed. */
  public static final int LOOSEST = (1 << SceneSyntax.FACTOR_BITS) - 1;

  public static Composition of(Layer layer) {
    Composition composition = new Composition(new ArrayList<>(), new ArrayList<>());
    for (Walk walk = walk(layer, layer.factorLimit); walk.next(); ) {
      (walk.leaf ? composition.leaves : composition.branches).add(Transform.of(walk.word));
    }
    return composition;
  }

  /** Returns the stored limit that brings the error to a pixel, or as near as the cap allows. */
  static int chooseLimit(Layer layer, int maxMaps) {
    // A measure's base is coarser than the view however fine the view's cells are.
    double error = layer.measure ? ROUNDING_ERROR : ROUNDING_ERROR / (1 << layer.supersampling);
    int low = (int) ((1 - error) * (1 << SceneSyntax.FACTOR_BITS));
    int high = LOOSEST;
    while (low < high) {
      int middle = (low + high) / 2;
      if (walk(layer, Layer.factorInQ30(middle)).finish(maxMaps)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private static Walk walk(Layer layer, long factorLimit) {
    return Walk.composing(Grid.around(layer, Affine.ONE, 0, 0), factorLimit);
  }

  public double factor() {
    return leaves.stream().mapToDouble(Transform::factor).max().orElse(0);
  }

  /** Returns the bound in pixels for a layer as a whole. */
  public static double errorBound(Layer layer) {
    return errorBound(of(layer).factor()) / (1 << layer.supersampling);
  }

  /** Returns the bound in pixels for one view, where stamps may scale the base and round again. */
  static double errorBound(LayerPlan plan) {
    Layer layer = plan.layer;
    double scale = (double) plan.stamps.limit / plan.base.placement.a;
    if (scale == 1 || layer.maps.length == 0) {
      return errorBound(layer);
    }
    double rounding = ROUNDING_ERROR * (scale > 1 ? 1 + scale : 1);
    return scale * errorBound(layer) + rounding / (1 << layer.supersampling);
  }

  /** Returns the bound in cells for maps of a contraction factor under 1. */
  public static double errorBound(double factor) {
    return ROUNDING_ERROR / (1 - factor);
  }
}
