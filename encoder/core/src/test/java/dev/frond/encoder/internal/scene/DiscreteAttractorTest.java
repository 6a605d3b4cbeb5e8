package dev.frond.encoder.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.internal.scene.CellSet;
import dev.frond.decoder.internal.scene.Grid;
import dev.frond.decoder.internal.scene.LayerPainter;
import dev.frond.decoder.internal.scene.LayerPlan;
import dev.frond.decoder.internal.scene.Raster;
import dev.frond.decoder.internal.scene.Walk;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.Scenes.Cell;
import dev.frond.encoder.internal.scene.reference.ReferencePainter;
import dev.frond.encoder.scene.Method;
import dev.frond.fixed.Affine;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class DiscreteAttractorTest {
  @Property(seed = "1")
  void theResultIsAFixedSetOfTheDiscreteOperator(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 100) int side, @ForAll boolean pyramid)
      throws IOException {
    Method method = pyramid ? Method.PYRAMID : Method.SET_FOREGROUND;
    LayerPlan plan = Scenes.plan(Scenes.randomScene(seed, side, method), side);
    Set<Cell> set = Scenes.cells(Scenes.painter(plan).drawBase(plan));
    assertThat(image(plan, set).equals(set)).isTrue();
  }

  @Property(seed = "2")
  void thePyramidEqualsPlainRemoveBackground(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 160) int side, @ForAll boolean composed)
      throws IOException {
    SceneModel scene = Scenes.randomScene(seed, side, Method.PYRAMID);
    scene.styles().get(0).maxMaps(composed ? 256 : 1);
    assertPyramidIsPlain(Scenes.plan(scene, side));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fern", "sierpinski", "dragon", "tree", "galaxy", "snowflake"})
  void thePyramidLosesNothingOfAPreset(String name) throws IOException {
    SceneModel scene = Scenes.preset(name);
    scene.styles().get(0).method(Method.PYRAMID);
    scene.styles().get(0).antialias(1);
    assertPyramidIsPlain(Scenes.plan(scene, 200));
  }

  @Property(seed = "3")
  void theHausdorffDistanceIsWithinTheErrorBound(
      @ForAll long seed, @ForAll boolean pyramid, @ForAll boolean composed) throws IOException {
    SceneModel scene =
        Scenes.randomScene(seed, 48, pyramid ? Method.PYRAMID : Method.SET_FOREGROUND);
    scene.styles().get(0).maxMaps(composed ? 256 : 1);
    LayerPlan plan = Scenes.plan(scene, 48);
    double bound = Composition.errorBound(Composition.of(plan.layer).factor());
    Set<Cell> ink = Scenes.ink(Scenes.pixels(scene), 48);
    TrueAttractor truth = Scenes.trueAttractor(scene);

    truth.sample(
        new Box(0, 0, 48, 48),
        0.5,
        point -> {
          if (Scenes.distance(point, ink, 5) > bound) {
            throw new AssertionError(point + " is further than " + bound + " from the picture");
          }
        });
    assertThat(ink).isNotEmpty().allMatch(cell -> truth.comesWithin(bound, cell.centre()));
  }

  @Property(seed = "4")
  void setForegroundMapsEachOfItsCellsOnceAndNoOther(@ForAll long seed) throws IOException {
    LayerPlan plan = Scenes.plan(Scenes.randomScene(seed, 100, Method.SET_FOREGROUND), 100);
    Composition words = Composition.of(plan.layer);
    LayerPainter painter = Scenes.painter(plan);
    long cells = Scenes.cells(painter.drawBase(plan)).size();
    long mapped = words.leaves().size() * cells;
    // Beside those: the walk, the few cells that a map leaves in place, and a sweep of the plane.
    long setUp =
        300L * (words.leaves().size() + words.branches().size()) + Raster.length(plan.base);
    assertThat(painter.steps()).isBetween(mapped, mapped + setUp);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aViewOfHalfTheSizeIsThePyramidsNextLevel(int level) throws IOException {
    SceneModel scene = Scenes.preset("fern");
    scene.styles().get(0).method(Method.PYRAMID);
    LayerPlan full = Scenes.plan(scene, 256);
    LayerPlan preview = Scenes.plan(scene, 256 >> level);
    CellSet plane = ReferencePainter.removeBackground(full.base.whole(level));
    assertThat(Scenes.cells(Scenes.painter(preview).drawBase(preview)))
        .isEqualTo(Scenes.cells(plane));
  }

  /** Without the extension, every cell within five of the fixed point would map to itself. */
  @ParameterizedTest
  @ValueSource(strings = {"pyramid", "set-foreground"})
  void aWeakMapKeepsOnlyTheCellOfItsFixedPoint(String method) throws IOException {
    SceneModel scene =
        Scenes.scene(
            "size 64 64\nwindow -1 -1 1 1\nlayer\nmax-maps 1\nmap scale 0.9 about 0.3 0.2\n"
                + "map scale 0 about -0.9 -0.9\nmethod "
                + method);
    Set<Cell> ink = Scenes.ink(Scenes.pixels(scene), 64);
    Cell fixed = new Cell(41, 25);
    assertThat(ink).contains(fixed).doesNotContain(new Cell(38, 25), new Cell(41, 29));
  }

  private static void assertPyramidIsPlain(LayerPlan plan) {
    assertThat(Scenes.painter(plan).drawBase(plan).cells)
        .startsWith(ReferencePainter.removeBackground(plan.base).cells);
  }

  /** The discrete Hutchinson operator, as docs/format/scene.md words it. */
  private static Set<Cell> image(LayerPlan plan, Set<Cell> set) {
    Grid grid = plan.base;
    Set<Cell> image = new HashSet<>();
    for (Walk walk = Walk.composing(grid, grid.layer.factorLimit); walk.next(); ) {
      if (walk.leaf) {
        Point inFrame = Transform.of(walk.word).fixedPoint().orElseThrow();
        Cell fixed = within(grid, Transform.of(grid.placement).apply(inFrame));
        image.add(fixed);
        Transform map =
            Transform.of(grid.fromCells(walk.placed, new Affine()))
                .after(Transform.translation(-0.5, -0.5));
        for (Cell cell : set) {
          Point point = map.apply(cell.centre());
          for (int i = 0; i < 16 && Cell.holding(point).equals(cell) && !cell.equals(fixed); i++) {
            point = map.apply(point);
          }
          image.add(within(grid, point));
        }
      }
    }
    return image;
  }

  private static Cell within(Grid grid, Point point) {
    return new Cell(
        (int) Math.max(0, Math.min(grid.width - 1, point.x())),
        (int) Math.max(0, Math.min(grid.height - 1, point.y())));
  }
}
