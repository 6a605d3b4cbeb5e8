package dev.frond.encoder.internal.scene.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frond.decoder.internal.Viewport;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.scene.Composition;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.scene.Scenes;
import dev.frond.encoder.internal.scene.Scenes.Cell;
import dev.frond.encoder.internal.scene.TrueAttractor;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.scene.Convergence;
import dev.frond.encoder.scene.Method;
import dev.frond.encoder.scene.SetError;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CollageSurveyTest {
  @ParameterizedTest
  @CsvSource({"0.5, 1, 10", "0.5, 0.01, 17", "0.9, 1, 66", "0, 1, 1", "0.5, 1000, 0"})
  void theRoundsAreTheFewestThatShrinkTheStartToTheError(double factor, double error, int rounds) {
    assertThat(new Convergence("layer", factor, 1000).roundsFor(error)).isEqualTo(rounds);
  }

  @Test
  void thoseRoundsBringTheWholeGridThatNearAndHalfOfThemDoNot() throws IOException {
    SceneModel scene = Scenes.preset("sierpinski");
    scene.size(new Size(128, 128));
    scene.styles().get(0).method(Method.DETERMINISTIC);
    long rounds = CollageSurvey.convergence(scene).get(0).roundsFor(3);
    TrueAttractor attractor = Scenes.trueAttractor(scene);
    double allowed = 3 + Composition.errorBound(0.5);
    assertThat(after(scene, rounds))
        .allMatch(cell -> attractor.comesWithin(allowed, cell.centre()));
    assertThat(after(scene, rounds / 2 - 1))
        .anyMatch(cell -> !attractor.comesWithin(allowed, cell.centre()));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void theTrueErrorIsAsStatedAndKeepsTheCollageBound(long seed) throws IOException {
    SceneModel scene = Scenes.randomScene(seed, 40, Method.SET_FOREGROUND);
    SetError stated = CollageSurvey.errors(scene).get(0);
    Set<Cell> drawn = Scenes.ink(Scenes.pixels(scene), 40);
    TrueAttractor attractor = Scenes.trueAttractor(scene);
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    attractor.sample(new Box(0, 0, 40, 40), 0.25, at -> gaps.accept(Scenes.distance(at, drawn, 4)));
    // The encoder rounds the picture's place to a quarter of a pixel.
    double most = stated.error() + stated.uncertainty() + 0.2;
    assertThat(gaps.getMax()).isLessThan(most);
    assertThat(drawn).allMatch(cell -> attractor.comesWithin(most, cell.centre()));

    double factor = Scenes.system(scene).factor();
    assertThat(stated.bound()).isCloseTo(stated.collageError() / (1 - factor), within(0.01));
    assertThat(stated.error()).isBetween(0.4, stated.bound());
  }

  @Test
  void aPointOnACornerIsHalfADiagonalFromItsPixel() throws IOException {
    SceneModel scene =
        Scenes.scene("size 200 200\nwindow 0 0 200 200\nlayer\nmap scale 0.1 about 100 100");
    SetError stated = CollageSurvey.errors(scene).get(0);
    assertThat(stated.error()).isCloseTo(Math.sqrt(0.5), within(stated.uncertainty()));
    assertThat(stated.bound()).isBetween(Math.sqrt(0.5), 1.2);
  }

  @Test
  void aDeepZoomHasRoundsButIsTooLargeToMeasure() throws EncodeException {
    SceneModel scene = Scenes.preset("sierpinski");
    long plain = CollageSurvey.convergence(scene).get(0).roundsFor(1);
    scene.zoom(1024, null);
    assertThat(CollageSurvey.convergence(scene).get(0).roundsFor(1)).isEqualTo(plain + 10);
    assertThatThrownBy(() -> CollageSurvey.errors(scene))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining("too large to measure");
  }

  private static Set<Cell> after(SceneModel scene, long rounds) throws IOException {
    Viewport view = new Viewport(128, 128, 0, 0, 128, 128, false);
    ReferencePainter.Settings settings =
        new ReferencePainter.Settings(Method.DETERMINISTIC, rounds, 0);
    return Scenes.ink(ReferencePainter.render(scene, view, settings).argb(), 128);
  }
}
