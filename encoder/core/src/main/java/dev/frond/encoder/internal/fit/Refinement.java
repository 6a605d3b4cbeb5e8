package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.fit.NearestField.Metric;
import dev.frond.encoder.internal.geometry.Transform;
import java.util.ArrayList;
import java.util.List;

/** Moves all maps at once so that their attractor itself nears the shape. */
final class Refinement {
  private static final double STRIDE = 1.8;
  private static final double DAMPING = 0.01;
  private static final Loss LOSS = new Loss(8, 1);

  private static final double HALF_PIXEL = 0.5;

  /**
   * The part of a cell by which the one point kept of it may miss a pixel that others would hit.
   */
  private static final double GAP = 0.15;

  /** How many points are compared each way, in cells of one pixel. */
  private static final int SAMPLES = 8000;

  /** It stops after so many steps in a row that gain under a hundredth. */
  private static final int PATIENCE = 4;

  private final Shape shape;
  private final double cell;
  private final int samples;

  /** The attractor is drawn in cells of this many pixels. */
  Refinement(Shape shape, double cell) {
    this.shape = shape;
    this.cell = cell;
    samples = (int) (SAMPLES / (cell * cell));
  }

  /** Returns the best system met in at most so many damped steps of Gauss and Newton. */
  Candidate refined(List<Transform> start, int steps) {
    List<Transform> best = start;
    List<Transform> maps = start;
    double lowest = Double.MAX_VALUE;
    int idle = 0;
    for (int step = 0; step < steps && idle < PATIENCE; step++) {
      Misfit misfit = new Misfit(maps);
      idle = misfit.cost < 0.99 * lowest ? 0 : idle + 1;
      if (misfit.cost < lowest) {
        lowest = misfit.cost;
        best = maps;
      }
      maps = stepped(maps, misfit.equations, STRIDE / (1 + idle / 2.0));
    }
    Points drawing = new Attractor(best, shape.reach, cell / 2).points;
    return new Candidate(best, Likeness.of(drawing, shape), lowest);
  }

  private List<Transform> stepped(List<Transform> maps, NormalEquations equations, double stride) {
    for (int i = 0; i < maps.size(); i++) {
      equations.damp(i, shape.whole.ellipse, DAMPING);
    }
    double[] changes = equations.solve();
    List<Transform> next = new ArrayList<>();
    for (Transform map : maps) {
      next.add(Stretch.limited(NormalEquations.changed(map, changes, next.size(), stride)));
    }
    return next;
  }

  /** How far an attractor and the shape are from each other, and what would bring them closer. */
  private final class Misfit {
    final NormalEquations equations;
    double cost;
    private final Attractor attractor;
    private final double[] slopes;

    Misfit(List<Transform> maps) {
      equations = new NormalEquations(maps.size());
      slopes = new double[NormalEquations.PER_MAP * maps.size()];
      attractor = new Attractor(maps, shape.reach, cell);
      Points points = attractor.points;
      int skip = points.size / samples + 1;
      for (int point = 0; point < points.size; point += skip) {
        int pixel = shape.field.nearest(points.x[point], points.y[point]);
        pull(point, pixel, HALF_PIXEL, (double) skip / points.size);
      }
      NearestField field =
          new NearestField(points, Metric.EUCLIDEAN, shape.reach, Math.max(1, cell));
      Points pixels = shape.pixels;
      skip = pixels.size / samples + 1;
      for (int pixel = 0; pixel < pixels.size; pixel += skip) {
        int point = field.nearest(pixels.x[pixel], pixels.y[pixel]);
        pull(point, pixel, HALF_PIXEL + GAP * cell, (double) skip / pixels.size);
      }
    }

    /** Draws a point towards the square about a pixel's centre. */
    private void pull(int point, int pixel, double halfSide, double weight) {
      double offX = beyond(shape.pixels.x[pixel] - attractor.points.x[point], halfSide);
      double offY = beyond(shape.pixels.y[pixel] - attractor.points.y[point], halfSide);
      if (offX != 0 || offY != 0) {
        float miss = (float) Math.sqrt(offX * offX + offY * offY);
        attractor.slopes(point, offX / miss, offY / miss, slopes);
        equations.add(slopes, miss, weight * LOSS.weight(miss));
        cost += weight * LOSS.cost(miss);
      }
    }
  }

  private static double beyond(double offset, double halfSide) {
    return offset > halfSide ? offset - halfSide : offset < -halfSide ? offset + halfSide : 0;
  }
}
