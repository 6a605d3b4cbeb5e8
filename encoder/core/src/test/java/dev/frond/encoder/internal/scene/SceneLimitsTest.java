package dev.frond.encoder.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.encoder.Dice;
import dev.frond.encoder.Strangers;
import dev.frond.encoder.internal.scene.format.Presets;
import dev.frond.encoder.scene.Method;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scenes in little memory and under a limit on work. */
class SceneLimitsTest {
  private static final String MESH =
      """
      layer
      map scale 0.7 move 0.3 0
      map scale 0.7 rotate 37 move -0.22 0.2
      map scale 0.7 rotate 74 move 0.03 -0.3
      map scale 0.7 rotate 111 move 0.18 0.24
      gradient fire
      antialias 4
      max-maps 1024
      """;

  static List<String> presets() {
    return Presets.NAMES;
  }

  @ParameterizedTest
  @MethodSource("presets")
  void aPresetOpensForAStrangerOnAnHdScreenAndFitsASmallHeapAt4k(String name) throws IOException {
    FrondFile file = Frond.open(Scenes.encode(Scenes.preset(name)));
    assertThat(file.plan(file.fit(1280, 720), Limits.UNTRUSTED).workBound()).isPositive();
    assertThat(file.plan(file.fit(3840, 2160)).workspaceBytes()).isLessThanOrEqualTo(20 << 20);
    Limits small = Limits.DEFAULT.withWorkspaceBytes(18_000_000);
    assertThat(file.plan(file.fit(3840, 2160), small).workspaceBytes()).isLessThan(18_000_000);
  }

  @ParameterizedTest
  @MethodSource("presets")
  void bandsOfAnyHeightGiveAPresetsPixels(String name) throws IOException {
    FrondFile file = Frond.open(Scenes.encode(Scenes.preset(name)));
    View crop = View.of(130, 91).crop(file.width() / 3, file.height() / 3, 200, 150);
    assertBandsChangeNothing(file, file.fit(160, 100));
    assertThat(assertBandsChangeNothing(file, crop)).as("heights tried").isGreaterThan(1);
  }

  @Test
  void systemsOfAFewMapsOpenForAStranger() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Method method = seed % 2 == 0 ? Method.SET_FOREGROUND : Method.MEASURE;
      FrondFile file = Frond.open(Scenes.encode(Scenes.randomScene(seed, 1024, method)));
      assertThat(file.plan(View.of(320, 240)).workBound()).isLessThan(Limits.UNTRUSTED.work() / 4);
    }
  }

  @Test
  void bandsGiveTheSamePixelsOfOddScenes() throws FrondException {
    int banded = 0;
    for (byte[] dice : Strangers.rolls(300).toList()) {
      FrondFile file = Frond.open(OddScenes.file(new Dice(dice)));
      if (isQuick(file, View.of(61, 47))) {
        banded += assertBandsChangeNothing(file, View.of(61, 47)) > 0 ? 1 : 0;
      }
    }
    assertThat(banded).isGreaterThan(20);
  }

  @Test
  void aSceneThatNoBandsFitIsOfferedSmaller() throws IOException {
    FrondFile file = Frond.open(Scenes.encode(Scenes.preset("tree")));
    Limits limits = Limits.DEFAULT.withWorkspaceBytes(1_000_000);
    Plan largest = file.planLargest(View.of(2000, 2000), limits, null);
    assertThat(largest.workspaceBytes()).isBetween(900_000L, 1_000_000L);
    View larger = View.of(largest.width() + 1, largest.width() + 1);
    assertThatThrownBy(() -> file.plan(larger, limits)).hasMessageContaining("bytes of workspace");
  }

  @Test
  void aSlowSceneIsRefusedBeforeAllOfItIsPlanned() throws IOException {
    FrondFile file = Frond.open(Scenes.file(MESH.repeat(16)));
    View view = View.of(320, 240);
    long whole = file.plan(view).workBound();
    assertThatThrownBy(() -> file.plan(view, Limits.UNTRUSTED))
        .hasMessageEndingWith("steps of work are over the limit of 400000000")
        .satisfies(
            e -> assertThat(Long.parseLong(e.getMessage().split(" ", 2)[0])).isLessThan(whole / 2));
  }

  @Test
  void planningAndTheWorkBeforeTheFirstRowCanBeCancelled() throws IOException {
    FrondFile file = Frond.open(Scenes.file(MESH.repeat(4)));
    AtomicInteger pollsLeft = new AtomicInteger(1);
    View view = View.of(320, 240);
    assertThatThrownBy(() -> file.plan(view, Limits.DEFAULT, () -> pollsLeft.decrementAndGet() < 0))
        .hasMessage("cancelled");
    pollsLeft.set(Integer.MAX_VALUE);
    Plan plan = file.plan(view, Limits.DEFAULT, () -> pollsLeft.decrementAndGet() < 0);
    pollsLeft.set(3);
    assertThatThrownBy(() -> plan.decode(new Workspace(), (y, argb) -> false))
        .hasMessage("cancelled");
  }

  @Test
  void aPolygonCostsByTheRowsThatItsEdgesCross() throws IOException {
    long comb = boundOfPolygon(i -> i + " " + i % 2 * 200);
    long arch = boundOfPolygon(i -> i + " " + i * (199 - i) / 50);
    assertThat(comb).isGreaterThan(200L * 200 * 256).isGreaterThan(10 * arch);
  }

  private static long boundOfPolygon(IntFunction<String> corner) throws IOException {
    String corners = IntStream.range(0, 200).mapToObj(corner).collect(Collectors.joining(" "));
    FrondFile file = Frond.open(Scenes.file("layer\npolygon " + corners));
    return file.plan(View.of(240, 240)).workBound();
  }

  private static boolean isQuick(FrondFile file, View view) {
    try {
      return file.plan(view, Limits.DEFAULT.withWork(3_000_000)).workBound() > 0;
    } catch (FrondException refusal) {
      return false;
    }
  }

  /** Draws in ever less memory, and returns how many smaller workspaces there were. */
  private static int assertBandsChangeNothing(FrondFile file, View view) throws FrondException {
    Plan plan = file.plan(view);
    int[] expected = pixels(plan);
    for (int tried = 0; ; tried++) {
      try {
        plan = file.plan(view, Limits.DEFAULT.withWorkspaceBytes(plan.workspaceBytes() - 1));
      } catch (FrondException refusal) {
        assertThat(refusal).hasMessageContaining("bytes of workspace");
        return tried;
      }
      assertThat(pixels(plan)).isEqualTo(expected);
    }
  }

  private static int[] pixels(Plan plan) throws FrondException {
    int[] argb = new int[plan.width() * plan.height()];
    assertThat(plan.decode(new Workspace(), argb, 0, plan.width()))
        .isLessThanOrEqualTo(plan.workBound());
    return argb;
  }
}
