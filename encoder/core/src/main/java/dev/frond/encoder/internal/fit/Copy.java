package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Transform;
import org.jspecify.annotations.Nullable;

/** The shape's image under one map: a piece of a collage. Immutable. */
final class Copy {
  private static final double DAMPING = 0.1;
  private static final double STRIDE = 3.3;

  /** What is left of the stride after a step that gains nothing. */
  private static final double SLOWING = 0.87;

  /** Up to this factor, a miss counts as it is. */
  private static final double PLAIN_FACTOR = 0.7;

  /** Up to this magnifier, which a factor of 0.9 has, a hit is free. */
  private static final float TRUSTED_MAGNIFIER = 3;

  final Transform map;
  private final Subset subset;
  private final Stretch stretch;

  /**
   * Follows the Collage Theorem, by which a miss grows 1 / (1 - factor) times in the attractor.
   * Without it, a map near the identity would be the best copy of any shape.
   */
  private final float magnifier;

  /**
   * What even a hit costs in a very large copy, whose misses within the slack are magnified too.
   */
  private final float doubt;

  /** Roughly what part of the shape's pixels the copy has. */
  private final float share;

  Copy(Subset subset, Transform wanted) {
    this.subset = subset;
    map = Stretch.limited(wanted);
    stretch = Stretch.of(map);
    double factor = (stretch.most() + stretch.least()) / 2;
    magnifier = (float) Math.max(1, (1 - PLAIN_FACTOR) / (1 - factor));
    doubt = Math.max(0, magnifier - TRUSTED_MAGNIFIER) * Loss.SLACK;
    share = (float) (stretch.most() * Math.sqrt(stretch.least() + 0.02));
  }

  /** A copy, and what it costs together with the remainder that it leaves. */
  record Rated(Copy copy, float cost) {}

  /**
   * Returns the best copy met in some steps of Gauss and Newton. The nearest point is seldom the
   * right one, and always too near, so each step goes several times as far as they say.
   */
  Rated improved(Remainder remainder, int samples, Loss loss, int steps) {
    Rated best = new Rated(this, Float.MAX_VALUE);
    double stride = STRIDE;
    Copy copy = this;
    for (int step = 0; step <= steps; step++) {
      Pulls pulls = step < steps ? new Pulls() : null;
      float cost =
          copy.overhang(samples, loss, pulls)
              + copy.bareness(remainder, samples, loss, pulls, null);
      if (cost < best.cost) {
        best = new Rated(copy, cost);
      } else {
        stride *= SLOWING;
      }
      if (pulls != null) {
        pulls.equations.damp(0, subset.ellipse, DAMPING);
        copy =
            new Copy(subset, NormalEquations.changed(copy.map, pulls.equations.solve(), 0, stride));
      }
    }
    return best;
  }

  /** Returns the cost of what lies outside the shape. */
  float overhang(int samples, Loss loss) {
    return overhang(samples, loss, null);
  }

  /** Returns how far the copy is from each point of a remainder, if nearer than the others are. */
  float[] misses(Remainder remainder, Loss loss) {
    float[] misses = new float[remainder.size()];
    bareness(remainder, misses.length, loss, null, misses);
    return misses;
  }

  private float overhang(int samples, Loss loss, @Nullable Pulls pulls) {
    float a = (float) map.a();
    float b = (float) map.b();
    float c = (float) map.c();
    float d = (float) map.d();
    float e = (float) map.e();
    float f = (float) map.f();
    Shape shape = subset.shape;
    int count = Math.min(samples, subset.samples.size);
    float weight = loss.overhang() * share / count;
    float cost = 0;
    for (int i = 0; i < count; i++) {
      float fromX = subset.samples.x[i];
      float fromY = subset.samples.y[i];
      float x = a * fromX + b * fromY + e;
      float y = c * fromX + d * fromY + f;
      int nearest = shape.field.nearest(x, y);
      float offX = shape.pixels.x[nearest] - x;
      float offY = shape.pixels.y[nearest] - y;
      float distance = (float) Math.sqrt(offX * offX + offY * offY);
      if (distance > Loss.SLACK) {
        float miss = (distance - Loss.SLACK) * magnifier;
        cost += loss.cost(miss);
        if (pulls != null) {
          pulls.add(fromX, fromY, offX, offY, distance, weight * loss.weight(miss));
        }
      }
    }
    return weight * cost;
  }

  /** Takes each point of the remainder back through the map, and looks for the shape there. */
  private float bareness(
      Remainder remainder,
      int samples,
      Loss loss,
      @Nullable Pulls pulls,
      float @Nullable [] misses) {
    float a = (float) map.a();
    float b = (float) map.b();
    float c = (float) map.c();
    float d = (float) map.d();
    float axisX = (float) stretch.axisX();
    float axisY = (float) stretch.axisY();
    Transform back = new Transform(axisX, axisY, -axisY, axisX, 0, 0).after(map.inverse());
    float alongX = (float) back.a();
    float alongY = (float) back.b();
    float acrossX = (float) back.c();
    float acrossY = (float) back.d();
    float reach = subset.shape.reach;
    NearestField field = subset.fieldFor(stretch);
    int count = Math.min(samples, remainder.size());
    float weight = remainder.share() / Math.max(1, count);
    float cost = 0;
    for (int i = 0; i < count; i++) {
      float x = remainder.points.x[i] - (float) map.e();
      float y = remainder.points.y[i] - (float) map.f();
      float along = alongX * x + alongY * y;
      float across = acrossX * x + acrossY * y;
      // Beside a thin copy this is huge, and the field's edge would bend it into the other axis.
      across = across > reach ? reach : across < -reach ? -reach : across;
      int nearest = field.nearest(along * axisX - across * axisY, along * axisY + across * axisX);
      float fromX = subset.pixels.x[nearest];
      float fromY = subset.pixels.y[nearest];
      float offX = x - a * fromX - b * fromY;
      float offY = y - c * fromX - d * fromY;
      float distance = (float) Math.sqrt(offX * offX + offY * offY);
      float miss = doubt + (distance > Loss.SLACK ? (distance - Loss.SLACK) * magnifier : 0);
      if (miss >= remainder.misses[i]) {
        miss = remainder.misses[i];
      } else if (pulls != null && distance > Loss.SLACK) {
        pulls.add(fromX, fromY, offX, offY, distance, weight * loss.weight(miss));
      }
      if (misses != null) {
        misses[i] = miss;
      }
      cost += loss.cost(miss);
    }
    return weight * cost;
  }

  /** Wishes that points of the copy move. Each may slide sideways, which converges far sooner. */
  private static final class Pulls {
    final NormalEquations equations = new NormalEquations(1);
    private final double[] slopes = new double[NormalEquations.PER_MAP];

    void add(float fromX, float fromY, float offX, float offY, float distance, float weight) {
      slopes[0] = offX * fromX;
      slopes[1] = offX * fromY;
      slopes[2] = offX;
      slopes[3] = offY * fromX;
      slopes[4] = offY * fromY;
      slopes[5] = offY;
      equations.add(slopes, distance * (distance - Loss.SLACK), weight / (distance * distance));
    }
  }
}
