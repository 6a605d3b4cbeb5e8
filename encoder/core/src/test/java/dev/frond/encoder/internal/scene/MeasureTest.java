package dev.frond.encoder.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frond.decoder.internal.scene.LayerPlan;
import dev.frond.decoder.internal.scene.Raster;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.Scenes.Cell;
import dev.frond.encoder.scene.Method;
import dev.frond.fixed.Affine;
import java.io.IOException;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 30, shrinking = ShrinkingMode.OFF)
class MeasureTest {
  /** Neuhauser (2.11): the unit square, with a weight for each quarter. */
  private static final String QUARTERS =
      """
      size 256 256
      window 0 0 1 1
      layer
        map 0.5 0 0 0.5  0.5 0.5  weight 0.15
        map 0.5 0 0 0.5  0   0.5  weight 0.225
        map 0.5 0 0 0.5  0   0    weight 0.4
        map 0.5 0 0 0.5  0.5 0    weight 0.225
      """;

  @Property(seed = "1")
  void theMeasureKeepsItsMassExactly(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 200) int side) throws IOException {
    LayerPlan plan = Scenes.plan(Scenes.randomScene(seed, side, Method.MEASURE), side);
    Raster base = Scenes.painter(plan).drawBase(plan);
    assertThat(mass(base, 0, 0, base.grid.width, base.grid.height)).isEqualTo(Affine.ONE);
  }

  /** The mean of an invariant measure is the fixed point of the mean of the maps. */
  @Property(seed = "2")
  void itsCentreOfMassIsTheTrueOne(@ForAll long seed) throws IOException {
    SceneModel scene = Scenes.randomScene(seed, 100, Method.MEASURE);
    LayerPlan plan = Scenes.plan(scene, 100);
    double[] mean = new double[6];
    for (int i = 0; i < plan.layer.maps.length; i++) {
      Transform map = Transform.of(plan.layer.maps[i]);
      double[] numbers = {map.a(), map.b(), map.c(), map.d(), map.e(), map.f()};
      double probability = Scenes.system(scene).probabilities().get(i);
      Arrays.setAll(mean, k -> mean[k] + probability * numbers[k]);
    }
    Point inFrame =
        new Transform(mean[0], mean[1], mean[2], mean[3], mean[4], mean[5])
            .fixedPoint()
            .orElseThrow();

    Raster drawn = Scenes.painter(plan).draw(plan);
    double total = mass(drawn, 0, 0, drawn.grid.width, drawn.grid.height);
    double x = 0;
    double y = 0;
    for (Cell cell : Scenes.cells(drawn)) {
      x += cell.centre().x() * drawn.mean(cell.x(), cell.y(), 0) / total;
      y += cell.centre().y() * drawn.mean(cell.x(), cell.y(), 0) / total;
    }
    Point expected = Transform.of(drawn.grid.placement).apply(inFrame);
    assertThat(new Point(x, y).distanceTo(expected)).isLessThan(0.25);
  }

  @Test
  void theQuadrantsHaveNeuhausersWeights() throws IOException {
    LayerPlan plan = Scenes.plan(Scenes.scene(QUARTERS + "method measure"), 256);
    Raster plane = Scenes.painter(plan).draw(plan);
    double total = mass(plane, 0, 0, 256, 256);
    assertThat(
            new double[] {
              mass(plane, 128, 0, 256, 128) / total,
              mass(plane, 0, 0, 128, 128) / total,
              mass(plane, 0, 128, 128, 256) / total,
              mass(plane, 128, 128, 256, 256) / total
            })
        .containsExactly(new double[] {0.15, 0.225, 0.4, 0.225}, within(0.002));
    assertThat(mass(plane, 0, 192, 64, 256) / total).isCloseTo(0.4 * 0.4, within(0.002));
  }

  @Test
  void theCondensationSetHasItsStatedShareOfTheMass() throws IOException {
    SceneModel scene =
        Scenes.scene(
            "size 200 200\nwindow -1.2 -1.2 4.2 4.2\nlayer\ndisc 0 0 1\n"
                + "map scale 0.4 about 4 4\ncondensation 0.7\nmethod measure");
    LayerPlan plan = Scenes.plan(scene, 200);
    Raster plane = Scenes.painter(plan).draw(plan);
    double total = mass(plane, 0, 0, plane.grid.width, plane.grid.height);
    assertThat(mass(plane, 0, 0, 90, plane.grid.height) / total).isCloseTo(0.7, within(0.01));
  }

  @Test
  void aLinearShadeIsInProportionToDensity() throws IOException {
    int[] row = shadesOfTwoDensities("density linear");
    assertThat(row[0]).isEqualTo(255);
    assertThat(row[1]).isCloseTo(255 / 4, within(3));
  }

  @Test
  void aLogShadeFallsEquallyWithEachOctave() throws IOException {
    int[] row = shadesOfTwoDensities("octaves 5");
    assertThat(row[0]).isEqualTo(255);
    assertThat(row[1]).isCloseTo(255 * 3 / 5, within(3));
  }

  @Test
  void aTransparentBackgroundShowsWhereThereIsNoMass() throws IOException {
    int[] argb =
        Scenes.pixels(
            Scenes.scene(
                "size 32 32\nbackground transparent\nlayer\ndisc 0 0 1\ngradient navy red"));
    assertThat(argb[0]).isZero();
    assertThat(argb[16 * 32 + 16]).isEqualTo(0xFFFF0000);
  }

  /** The map gives a copy of the disc a sixteenth of its mass in a quarter of its area. */
  private static int[] shadesOfTwoDensities(String setting) throws IOException {
    int[] argb =
        Scenes.pixels(
            Scenes.scene(
                "size 300 100\nwindow -1 -1 5 1\nlayer\ndisc 0 0 1\nmap scale 0.5 move 2 0\n"
                    + "condensation 15/16\ngradient rgb black white\n"
                    + setting));
    return new int[] {argb[50 * 300 + 50] & 0xFF, argb[50 * 300 + 150] & 0xFF};
  }

  private static long mass(Raster plane, int left, int top, int right, int bottom) {
    long mass = 0;
    for (int y = top; y < bottom; y++) {
      for (int x = left; x < right; x++) {
        mass += plane.mean(x, y, 0);
      }
    }
    return mass;
  }
}
