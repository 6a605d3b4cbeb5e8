package dev.frond.encoder.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frond.encoder.internal.fit.NearestField.Metric;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The search hides a fault in its parts by trying longer, so each is checked by itself. */
class GeometryTest {
  private final Random random = new Random(3);

  @Test
  void aFieldAgreesWithTryingEveryPoint() {
    Points points = new Points();
    for (int i = 0; i < 80; i++) {
      points.add(random.nextInt(-30, 31), random.nextInt(-30, 31));
    }
    for (Metric metric : List.of(Metric.EUCLIDEAN, Metric.along(0.4, 2.2))) {
      NearestField field = new NearestField(points, metric, 40, 1);
      for (int trial = 0; trial < 2000; trial++) {
        int x = random.nextInt(-40, 41);
        int y = random.nextInt(-40, 41);
        float least = Float.MAX_VALUE;
        for (int i = 0; i < points.size; i++) {
          least = Math.min(least, metric.squared(points.x[i] - x, points.y[i] - y));
        }
        int found = field.nearest(x, y);
        assertThat(Math.sqrt(metric.squared(points.x[found] - x, points.y[found] - y)))
            .isCloseTo(Math.sqrt(least), within(0.5));
      }
    }
  }

  @Test
  void aLimitedMapContractsAndKeepsWhatWasWithinTheLimits() {
    Transform map =
        Transform.rotation(70).after(Transform.scaling(1.4, -0.5)).after(Transform.rotation(25));
    Transform wanted =
        Transform.rotation(70).after(Transform.scaling(0.99, -0.5)).after(Transform.rotation(25));

    assertThat(coefficients(Stretch.limited(map)))
        .containsExactly(coefficients(wanted), within(1e-6));
    assertThat(Stretch.limited(Transform.scaling(0, 0)).determinant()).isNotZero();
  }

  @Test
  void theEquationsFindAMapFromWhatItDoes() {
    Transform map = new Transform(0.3, -0.2, 0.1, 0.7, 5, -9);
    NormalEquations equations = new NormalEquations(1);
    for (int i = 0; i < 20; i++) {
      double x = random.nextGaussian();
      double y = random.nextGaussian();
      Point image = map.apply(new Point(x, y));
      equations.add(new double[] {x, y, 1, 2 * x, 2 * y, 2}, image.x() + 2 * image.y(), 1);
      equations.add(new double[] {0, 0, 0, x, y, 1}, image.y(), 3);
    }

    Transform found = NormalEquations.changed(Transform.scaling(0, 0), equations.solve(), 0, 1);

    assertThat(coefficients(found)).containsExactly(coefficients(map), within(1e-9));
  }

  @Test
  void aFixedPointMovesWithItsMapAsTheGeometricSeriesSays() {
    Transform map = new Transform(0.5, 0, 0, 0.5, 4, 0);
    Attractor attractor = new Attractor(List.of(map, Transform.scaling(0.3, 0.3)), 20, 1);
    double[] slopes = new double[12];

    attractor.slopes(0, 1, 0, slopes);

    // x = e / (1 - a), but for the faint ancestors that are left out.
    assertThat(slopes)
        .containsExactly(new double[] {16, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0}, within(0.3));
  }

  @Test
  void theTheoremMeasuresTwoPointsAgainstTheSegmentBetweenThem() {
    Points ends = new Points();
    ends.add(-20, 0);
    ends.add(20, 0);
    List<Transform> halves =
        List.of(new Transform(0.5, 0, 0, 0.5, -10, 0), new Transform(0.5, 0, 0, 0.5, 10, 0));

    assertThat(CollageTheorem.of(new Shape(ends), halves)).isEqualTo(new CollageTheorem(20, 40));
  }

  private static double[] coefficients(Transform map) {
    return new double[] {map.a(), map.b(), map.c(), map.d(), map.e(), map.f()};
  }
}
