package dev.frond.encoder.internal.scene.reference;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.Limits;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.Meter;
import dev.frond.decoder.internal.Viewport;
import dev.frond.decoder.internal.scene.CellSet;
import dev.frond.decoder.internal.scene.DiscreteAttractor;
import dev.frond.decoder.internal.scene.Grid;
import dev.frond.decoder.internal.scene.Layer;
import dev.frond.decoder.internal.scene.LayerPlan;
import dev.frond.decoder.internal.scene.Raster;
import dev.frond.decoder.internal.scene.SceneDrawing;
import dev.frond.decoder.internal.scene.ScenePainter;
import dev.frond.decoder.internal.scene.ShapeRasteriser;
import dev.frond.decoder.internal.scene.Walk;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.Composition;
import dev.frond.encoder.internal.scene.EncodedScene;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.scene.reference.MarkovOperator.Pixels;
import dev.frond.encoder.scene.Method;
import dev.frond.fixed.Affine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** The textbook algorithms, to compare the decoder's with. They share its viewport and colours. */
public final class ReferencePainter extends ScenePainter {
  private static final int MAX_CELLS = 1 << 28;
  private static final int MAX_ITERATIONS = 1 << 12;
  private static final int POINTS_PER_CELL = 20;

  /** The mass of one hit, which leaves bits for averaging over a pixel's cells. */
  private static final int HIT = 16;

  private static final int CONDENSATION_SIDE = 1024;

  /**
   * Which reference to draw.
   *
   * @param iterations an operator's rounds or the chaos game's points; 0 for enough
   */
  public record Settings(Method method, long iterations, long seed) {}

  private final List<Layer> layers;
  private final EncodedScene encoded;
  private final Settings settings;
  private final Consumer<MarkovLayer> measures;

  private ReferencePainter(
      SceneDrawing drawing,
      EncodedScene encoded,
      Settings settings,
      Consumer<MarkovLayer> measures) {
    super(drawing, Arena.allocating());
    layers = drawing.scene.layers;
    this.encoded = encoded;
    this.settings = settings;
    this.measures = measures;
  }

  /** Draws a viewport of a scene whose styles have been given the method of the settings. */
  public static Picture render(SceneModel scene, Viewport viewport, Settings settings)
      throws IOException {
    return render(scene, viewport, settings, measure -> {});
  }

  /** Does the same, and passes on each layer that a Markov operator draws. */
  public static Picture render(
      SceneModel scene, Viewport viewport, Settings settings, Consumer<MarkovLayer> measures)
      throws IOException {
    EncodedScene encoded = EncodedScene.of(scene);
    SceneDrawing drawing =
        SceneDrawing.plan(EncodedScene.containerOf(encoded.file()), viewport, Limits.DEFAULT);
    int[] argb = new int[viewport.width * viewport.height];
    new ReferencePainter(drawing, encoded, settings, measures)
        .paint(
            (y, row) -> {
              System.arraycopy(row, 0, argb, y * viewport.width, viewport.width);
              return true;
            });
    return Picture.ofArgb(viewport.width, viewport.height, argb);
  }

  @Override
  protected Raster draw(LayerPlan plan) throws FrondException {
    Layer layer = plan.layer;
    if (layer.maps.length == 0) {
      return super.draw(plan);
    } else if (settings.method() == Method.CHAOS) {
      return chaosGame(plan);
    } else if (settings.method() == Method.MARKOV) {
      return markov(plan, Pixels.CENTRES);
    } else if (settings.method() == Method.MARKOV_SQUARES) {
      return markov(plan, Pixels.SQUARES);
    }
    Grid grid = plan.target.whole(0);
    Failures.checkLimit(
        "cells of the whole attractor, which this method needs,", grid.area(), MAX_CELLS);
    CellSet whole =
        switch (settings.method()) {
          case SQUARES -> SquareCells.attractor(grid);
          case DETERMINISTIC ->
              iterate(
                  grid,
                  Layer.factorInQ30(Composition.LOOSEST),
                  settings.iterations() == 0 ? MAX_ITERATIONS : settings.iterations());
          default -> removeBackground(grid);
        };
    CellSet target = emptySet(plan.target);
    target.addImage(
        whole, grid.fromCells(plan.target.placement, new Affine()), 0, false, new Meter(null));
    return target;
  }

  /** RemoveBackground without the pyramid: from every cell, until no more are removed. */
  public static CellSet removeBackground(Grid grid) {
    return iterate(grid, grid.layer.factorLimit, Integer.MAX_VALUE);
  }

  private static CellSet iterate(Grid grid, long factorLimit, long rounds) {
    return DiscreteAttractor.allocate(grid)
        .removeBackground(
            Walk.composing(grid, factorLimit), grid, (int) Math.min(Integer.MAX_VALUE, rounds));
  }

  static CellSet emptySet(Grid grid) {
    return new CellSet(grid, new int[CellSet.bitPlaneLength(grid)]);
  }

  /** Returns a layer's maps with their probabilities, which a set is stored without. */
  private Ifs system(Layer layer) {
    return new Ifs(
        Arrays.stream(layer.maps).map(Transform::of).toList(),
        encoded.fitted().get(layers.indexOf(layer)).ifs().probabilities(),
        List.of());
  }

  private Raster markov(LayerPlan plan, Pixels pixels) throws FrondException {
    String name = encoded.fitted().get(layers.indexOf(plan.layer)).model().name();
    MarkovLayer measure =
        new MarkovLayer(name, system(plan.layer), plan.target, pixels, settings.iterations());
    measures.accept(measure);
    return measure.raster();
  }

  private Raster chaosGame(LayerPlan plan) {
    Layer layer = plan.layer;
    ChaosGame game = new ChaosGame(system(layer), condensationPoints(layer), settings.seed());
    Raster target = Raster.blank(plan.target, new int[Raster.length(plan.target)]);
    Transform placement = Transform.of(plan.target.placement);
    long points =
        settings.iterations() == 0 ? POINTS_PER_CELL * plan.target.area() : settings.iterations();
    for (long i = 0; i < points; i++) {
      Point point = placement.apply(game.next());
      target.add((int) Math.floor(point.x()), (int) Math.floor(point.y()), HIT);
    }
    return target;
  }

  private List<Point> condensationPoints(Layer layer) {
    Grid grid = Grid.around(layer, CONDENSATION_SIDE * Affine.ONE, 0, 0);
    CellSet set = emptySet(grid);
    new ShapeRasteriser(Arena.allocating()).draw(grid.placement, set, 0, 0);
    Random jitter = new Random(settings.seed());
    List<Point> points = new ArrayList<>();
    for (int y = 0; y < grid.height; y++) {
      for (int x = 0; x < grid.width; x++) {
        if (set.contains(x, y)) {
          points.add(
              new Point(
                  (x + jitter.nextDouble()) / CONDENSATION_SIDE,
                  (y + jitter.nextDouble()) / CONDENSATION_SIDE));
        }
      }
    }
    return points;
  }
}
