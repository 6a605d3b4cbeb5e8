package dev.frond.decoder.scene;

import static dev.frond.fixed.Affine.ONE;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Affine;
import java.util.List;

/** Draws layers, one at a time, in buffers that they share. */
public final class LayerPainter {
  /** The mass of a measure on its base. */
  public static final int MASS = (int) ONE;

  /** On its target, a measure has this much mass for each cell, so that faint parts keep bits. */
  private static final int MASS_PER_CELL = 1 << 14;

  private final int[] baseCells;
  private final int[] spareCells;
  private final int[] targetCells;
  private final Walk walk;
  private final Shapes shapes;
  private final DiscreteAttractor attractor;
  private final Affine map = new Affine();
  private long steps;

  /** Takes buffers that are large enough for each of the layers. */
  public LayerPainter(List<LayerPlan> plans, Arena arena) {
    long baseLength = 0;
    long targetLength = 0;
    int depth = 0;
    int maps = 0;
    for (LayerPlan plan : plans) {
      baseLength = Math.max(baseLength, Plane.length(plan.base, plan.layer.isMeasure()));
      targetLength = Math.max(targetLength, Plane.length(plan.target, plan.layer.isMeasure()));
      depth = Math.max(depth, Math.max(plan.system.depth, plan.stamps.depth));
      maps = Math.max(maps, plan.system.leaves);
    }
    baseCells = arena.ints((int) baseLength);
    spareCells = arena.ints((int) baseLength);
    targetCells = arena.ints((int) Math.max(baseLength, targetLength));
    walk = new Walk(arena.longs(depth * Walk.RECORD));
    shapes = new Shapes(arena);
    attractor =
        new DiscreteAttractor(arena, maps, walk, shapes, baseCells, targetCells, spareCells);
  }

  /** Returns the steps of all calls so far. */
  public long steps() {
    return steps + attractor.steps();
  }

  /** Returns a layer on its target grid. The plane is good until the next call. */
  public Plane draw(LayerPlan plan) {
    Plane base = drawBase(plan);
    Plane target = new Plane(plan.target, plan.layer.isMeasure(), targetCells);
    stamp(plan.stamps, base, target, Math.max(MASS, plan.target.cells() * MASS_PER_CELL));
    return target;
  }

  /** Returns a layer's whole attractor or measure. The plane is good until the next call. */
  public Plane drawBase(LayerPlan plan) {
    Layer layer = plan.layer;
    if (plan.stamps.leaves == 0) {
      return new Plane(plan.base, layer.isMeasure(), baseCells);
    } else if (layer.isMeasure()) {
      return invariantMeasure(plan);
    }
    return layer.method == Layer.PYRAMID
        ? attractor.removeBackground(plan.system, plan.base)
        : attractor.setForeground(plan.system, plan.base);
  }

  /**
   * Applies the Markov operator to a point mass, onto a grid twice as fine each time. Composed maps
   * shrink the error faster than the cells shrink, so one pass for each level is enough.
   */
  private Plane invariantMeasure(LayerPlan plan) {
    int passes = plan.measurePasses();
    Plane measure = new Plane(plan.measureGrid(passes), true, baseCells);
    measure.add(0, 0, MASS);
    while (passes-- > 0) {
      int[] cells = measure.cells == baseCells ? spareCells : baseCells;
      Plane next = new Plane(plan.measureGrid(passes), true, cells);
      stamp(plan.system, measure, next, MASS);
      measure = next;
    }
    return measure;
  }

  /** Draws a source through each leaf, and the condensation set through each branch. */
  private void stamp(WordTree tree, Plane source, Plane target, long mass) {
    boolean measure = tree.layer.isMeasure();
    long weight = 0;
    long shared = 0;
    for (walk.start(tree, target.grid); walk.next(); ) {
      // Shares are differences of a running total, so that they add up exactly.
      weight += walk.weight();
      long share = Affine.scale(weight, mass, Math.max(1, tree.weight)) - shared;
      shared += share;
      if (!walk.leaf) {
        steps += shapes.draw(tree.layer, walk.placed, target, share, walk.oversize());
      } else if (measure) {
        source.grid.fromCells(walk.placed, map);
        target.addMass(source, map, share, target.grid != tree.window);
        steps += source.grid.cells();
      } else {
        steps += target.addSet(source, source.grid.fromCells(walk.placed, map));
      }
    }
    steps += tree.words;
  }
}
