package dev.frond.encoder.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.scene.Method;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a scene looks like when its author has said nothing of that. */
class DefaultStyleTest {
  private static final String SQUARE =
      "a { .5 0 0 .5 0 0 %s  .5 0 0 .5 1 0 2  .5 0 0 .5 0 1 2  .5 0 0 .5 1 1 2 }";
  private static final String TRIANGLE =
      "a { .5 0 0 .5 0 0 %s  .5 0 0 .5 1 0 2  .5 0 0 .5 0 1 2  -.5 0 0 -.5 1 1 2 }";

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {SQUARE, TRIANGLE})
  void aSolidShapeShowsItsDensity(String text) throws IOException {
    assertThat(colours(Scenes.read(text.replace("%s", "5")))).isGreaterThan(50);
    assertThat(warnings).singleElement().asString().contains("solid", "density is drawn");
  }

  @ParameterizedTest
  @ValueSource(strings = {SQUARE, TRIANGLE})
  void oneWhoseDensityIsEvenGetsAWarning(String text) throws IOException {
    assertThat(colours(Scenes.read(text.replace("%s", "2")))).isEqualTo(2);
    assertThat(warnings).singleElement().asString().contains("solid shape of one colour");
  }

  @Test
  void aMethodThatIsAskedForIsKept() throws IOException {
    SceneModel scene = Scenes.read(SQUARE.replace("%s", "5"));
    scene.styles().get(0).method(Method.SET_FOREGROUND);
    assertThat(colours(scene)).isEqualTo(2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void soAreColoursThatRunFromTopToBottom() throws IOException {
    SceneModel scene = Scenes.read(SQUARE.replace("%s", "5"));
    scene.styles().get(0).recolour(ColourRamp.parse("red blue"));
    assertThat(EncodedScene.of(scene).fitted().get(0).model().style().storedMethod())
        .isEqualTo(Method.SET_FOREGROUND);
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "5, 0"})
  void aGradientGetsTheWarningOnlyIfTheDensityIsEven(String weight, int count) throws IOException {
    SceneModel scene = Scenes.read(SQUARE.replace("%s", weight));
    scene.styles().get(0).gradient(ColourRamp.parse("fire"));
    Scenes.encode(scene, warnings::add);
    assertThat(warnings).hasSize(count).allMatch(line -> line.contains("unequal probabilities"));
  }

  @Test
  void aTileWithARaggedEdgeIsNotSolid() throws IOException {
    assertThat(colours(Scenes.read("twin { .5 -.5 .5 .5 0 0 1  .5 -.5 .5 .5 1 0 3 }")))
        .isEqualTo(2);
    assertThat(warnings).isEmpty();
  }

  /** Only rows, or only columns, cross their gaps. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        ".4 0 0 .7 0 0  .4 0 0 .7 1 0  .4 0 0 .7 0 1  .4 0 0 .7 1 1",
        ".7 0 0 .4 0 0  .7 0 0 .4 1 0  .7 0 0 .4 0 1  .7 0 0 .4 1 1"
      })
  void norAreStripes(String maps) throws IOException {
    assertThat(colours(Scenes.read("a { " + maps.replace("  ", " 1 ") + " 1 }"))).isEqualTo(2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aZoomIntoNothingGetsAWarning() throws IOException {
    SceneModel scene = Scenes.preset("sierpinski");
    scene.zoom(100, new Point(0.5, 0.3));
    assertThat(colours(scene)).isEqualTo(1);
    assertThat(warnings).singleElement().asString().contains("whole picture is one colour");
  }

  @Test
  void aThumbnailOfTheFernKeepsTheGapsBetweenItsLeaves() throws IOException {
    SceneModel fern = Scenes.preset("fern");
    fern.size(new Size(64, 64));
    long smoothed = blackPixels(fern);
    fern.styles().get(0).antialias(1);
    assertThat(smoothed).isPositive().isLessThan(blackPixels(fern) / 2);
  }

  @ParameterizedTest
  @CsvSource({"192, 900, true", "900, 192, true", "193, 193, false"})
  void theShorterSideTellsAThumbnail(int width, int height, boolean smooth) throws IOException {
    SceneModel fern = Scenes.preset("fern");
    fern.size(new Size(width, height));
    assertThat(colours(fern) > 2).isEqualTo(smooth);
  }

  private static long blackPixels(SceneModel scene) throws IOException {
    return Arrays.stream(Scenes.pixels(scene)).filter(pixel -> pixel == Scenes.BLACK).count();
  }

  private long colours(SceneModel scene) throws IOException {
    return Arrays.stream(Frond.decode(Scenes.encode(scene, warnings::add), 100, 100))
        .distinct()
        .count();
  }
}
