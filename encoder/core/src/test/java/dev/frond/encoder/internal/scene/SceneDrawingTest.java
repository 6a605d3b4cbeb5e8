package dev.frond.encoder.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.CondensationShape;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.scene.Scenes.Cell;
import dev.frond.encoder.scene.Method;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenes as a device sees them, through the public API. */
@PropertyDefaults(tries = 20, shrinking = ShrinkingMode.OFF)
class SceneDrawingTest {
  private static final String UNIT_PIXELS = "size 40 40\nwindow 0 0 40 40\n";

  @Test
  void theFernIsAtMost64BytesAndNeedsUnder2MegabytesAt2048() throws IOException {
    byte[] file = Scenes.encode(Scenes.preset("fern"));
    assertThat(file.length).isLessThanOrEqualTo(64);

    Plan plan = Frond.open(file).plan(View.of(2048, 2048));
    assertThat(plan.workspaceBytes()).isLessThan(2_000_000);
    Set<Cell> shrunk = new HashSet<>();
    plan.decode(
        new Workspace(),
        (y, row) -> {
          for (int x = 0; x < 2048; x++) {
            if (row[x] == Scenes.BLACK) {
              shrunk.add(new Cell(x / 32, y / 32));
            }
          }
          return true;
        });
    assertThat(Scenes.distance(shrunk, Scenes.ink(Frond.decode(file, 64, 64), 64))).isLessThan(1.5);
  }

  @Property(seed = "1", tries = 60)
  void theStepsStayWithinTheBoundForAnyView(
      @ForAll long seed, @ForAll @IntRange(max = 2) int method, @ForAll boolean condensation)
      throws IOException {
    Random random = new Random(seed);
    List<CondensationShape> shapes =
        condensation
            ? List.of(CondensationShape.stroke(Point.ORIGIN, new Point(0.5, 0.2), 0.1))
            : List.of();
    SceneModel scene =
        SceneModel.of("random", Ifs.of(Scenes.randomSystem(seed).maps(), List.of(), shapes, 0.2));
    scene.styles().get(0).method(Method.values()[method]);
    scene.styles().get(0).antialias(1 << random.nextInt(3));
    int crop = 1024 >> random.nextInt(4);
    View view =
        View.of(random.nextInt(1, 40), random.nextInt(1, 40))
            .crop((1024 - crop) / 2, (1024 - crop) / 2, crop, crop);
    Plan plan = Frond.open(Scenes.encode(scene)).plan(view);
    assertThat(plan.decode(new Workspace(), (y, row) -> true)).isBetween(1L, plan.workBound());
  }

  @Property(seed = "2")
  void aZoomOfAThousandIsWithinItsErrorBound(@ForAll long seed) throws IOException {
    SceneModel scene = Scenes.randomScene(seed, 48, Method.SET_FOREGROUND);
    scene.zoom(1000, null);
    double bound = EncodedScene.of(scene).errorBound(0);
    assertThat(bound).isLessThan(2);
    Set<Cell> ink = Scenes.ink(Scenes.pixels(scene), 48);
    TrueAttractor truth = Scenes.trueAttractor(scene);
    truth.sample(
        new Box(2, 2, 46, 46),
        1,
        point -> assertThat(Scenes.distance(point, ink, 2)).isLessThanOrEqualTo(bound));
    assertThat(ink).isNotEmpty().allMatch(cell -> truth.comesWithin(bound, cell.centre()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fern", "dragon", "tree", "snowflake"})
  void aCropCostsWhatItShowsAndNotTheWhole(String name) throws IOException {
    FrondFile file = Frond.open(Scenes.encode(Scenes.preset(name)));
    Plan whole = file.plan(View.of(256, 256));
    Plan speck = file.plan(View.of(256, 256).crop(520, 400, 1, 1));
    assertThat(speck.workspaceBytes()).isLessThan(3 * whole.workspaceBytes());
    assertThat(speck.workBound()).isLessThan(50 * whole.workBound());
  }

  @Test
  void aCropShowsThatPartOfTheWhole() throws IOException {
    byte[] file = Scenes.encode(Scenes.preset("sierpinski"));
    int[] whole = Frond.decode(file, 512, 512);
    Set<Cell> part = new HashSet<>();
    for (int i = 0; i < 64 * 64; i++) {
      if (whole[(400 + i / 64) * 512 + 200 + i % 64] == Scenes.BLACK) {
        part.add(new Cell(i % 64, i / 64));
      }
    }
    int[] crop = Scenes.pixels(file, 64, 64, View.of(64, 64).crop(400, 800, 128, 128));
    assertThat(Scenes.distance(Scenes.ink(crop, 64), part)).isLessThan(2.3);
  }

  /** Four maps fill a square, and their near twins double the words at every level. */
  @Test
  void stampsThatHadToGrowLeaveNoLatticeOfGaps() throws IOException {
    StringBuilder lines = new StringBuilder("size 64 64\nlayer\n");
    for (int i = 0; i < 8; i++) {
      lines.append("map 0.5 0 0 0.5 " + (i % 2 + i / 4 * 1e-5) + " " + i / 2 % 2 + "\n");
    }
    SceneModel scene = Scenes.scene(lines.toString());
    scene.styles().get(0).method(Method.SET_FOREGROUND);
    scene.zoom(1e4, new Point(0.7, 0.7));
    List<String> warnings = new ArrayList<>();
    int[] argb = Frond.decode(Scenes.encode(scene, warnings::add), 64, 64);
    assertThat(Scenes.ink(argb, 64).size()).isGreaterThan(64 * 64 * 95 / 100);
    assertThat(warnings).singleElement().asString().contains("overlap");

    scene.zoom(1e6, new Point(0.7, 0.7));
    assertThatThrownBy(() -> Scenes.encode(scene)).hasMessageContaining("overlap too much");
  }

  /** Every cell that an edge touches is set, which adds half a cell all round. */
  @ParameterizedTest
  @CsvSource({
    "disc 20 20 15, 706.9, 94.2",
    "segment 10 10 28 34 width 6, 208.3, 78.8",
    "polygon 2.1 2.1 38.1 2.1 2.1 29.1, 486, 108",
    "polygon 5.1 5.1 35.1 5.1 35.1 35.1 20.1 15.1 5.1 35.1, 600, 140"
  })
  void aSmoothedShapeCoversItsArea(String shape, double area, double perimeter) throws IOException {
    int[] argb = Scenes.pixels(Scenes.scene(UNIT_PIXELS + "layer\nantialias 4\n" + shape));
    double ink = Arrays.stream(argb).map(pixel -> 255 - (pixel & 0xFF)).sum() / 255.0;
    assertThat(ink).isBetween(area, area + perimeter / 4);
    assertThat(Arrays.stream(argb).distinct().count()).isGreaterThan(3);
  }

  @Test
  void aSegmentWithoutWidthIsAnUnbrokenLine() throws IOException {
    Set<Cell> ink =
        Scenes.ink(
            Scenes.pixels(Scenes.scene(UNIT_PIXELS + "layer\nsegment 3.5 9.5 30.5 9.5")), 40);
    assertThat(ink).hasSize(28).allMatch(cell -> cell.y() == 30 && cell.x() >= 3 && cell.x() <= 30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"set-foreground", "pyramid"})
  void theMapsRepeatTheCondensationSet(String method) throws IOException {
    String layer = "layer\ndisc 10 10 8\nmap scale 0.5 about 38 38\nmethod " + method;
    assertThat(Scenes.ink(Scenes.pixels(Scenes.scene(UNIT_PIXELS + layer)), 40))
        .contains(new Cell(10, 30), new Cell(24, 16), new Cell(31, 9))
        .doesNotContain(new Cell(18, 21), new Cell(30, 30));
  }

  @Test
  void layersLieOverEachOtherAndStayInTheirPanels() throws IOException {
    int[] argb =
        Scenes.pixels(
            Scenes.scene(
                """
                size 4 1
                background transparent
                panel 0 0 2 1
                window -1 -1 1 1
                layer
                disc 0 0 9
                colour red
                panel 1 0 2 1
                window -1 -1 1 1
                layer
                disc 0 0 9
                colour #0000ff80
                """));
    assertThat(argb).containsExactly(0xFFFF0000, 0xFF7F0080, 0x800000FF, 0);
  }

  @Test
  void aWorkspaceGivesRightPixelsAfterACancelledDecodeAndSoDoManyThreads() throws IOException {
    byte[] file = Scenes.encode(Scenes.preset("tree"));
    int[] expected = Frond.decode(file, 48, 40);
    Plan larger = Frond.open(file).plan(View.of(70, 70));
    Plan plan = Frond.open(file).plan(View.of(48, 40));
    Callable<int[]> decode =
        () -> {
          Workspace workspace = new Workspace();
          assertThatThrownBy(() -> larger.decode(workspace, (y, row) -> y < 9))
              .hasMessageContaining("cancelled");
          int[] argb = new int[48 * 40];
          plan.decode(workspace, argb, 0, 48);
          return argb;
        };
    List<FutureTask<int[]>> tasks =
        Stream.generate(() -> new FutureTask<>(decode)).limit(4).toList();
    tasks.forEach(task -> new Thread(task).start());
    assertThat(tasks).allSatisfy(task -> assertThat(task.get()).isEqualTo(expected));
  }

  @Test
  void aCallerCanLowerTheLimits() throws IOException {
    FrondFile tree = Frond.open(Scenes.encode(Scenes.preset("tree")));
    View view = View.of(64, 64);
    assertThatThrownBy(() -> tree.plan(view, Limits.DEFAULT.withLayers(2)))
        .hasMessage("3 layers are over the limit of 2");
    assertThatThrownBy(() -> tree.plan(view, Limits.DEFAULT.withMaps(5)))
        .hasMessage("6 maps are over the limit of 5");
    assertThatThrownBy(() -> tree.plan(view, Limits.DEFAULT.withMaps(6)))
        .hasMessageContaining("composed maps");
  }
}
