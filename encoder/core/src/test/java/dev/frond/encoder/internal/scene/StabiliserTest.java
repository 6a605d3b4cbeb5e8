package dev.frond.encoder.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.Scenes.Cell;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StabiliserTest {
  private static final String PINWHEEL =
      "a { 0 -1 1 0 0 0 .5  .5 0 0 .5 0 0 .2  .3 0 .1 .3 1 0 .3 }";

  /** The chaos game here plays the maps as they were typed, without the stabiliser. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        PINWHEEL,
        "shear { .5 1.2 0 .5 0 0 .4  .4 0 0 .4 1 1 .3  .3 0 0 .3 -1 1 .3 }",
        "mirror { -1 0 0 1 0 0 .4  .5 0 0 .5 1 0 .3  .5 0 0 .5 0 1 .3 }",
        "fifth { .309 -.951 .951 .309 0 0 .7  .38 0 0 .38 1 0 .3 }",
        "cantor { 1 0 0 1 0 0 .2  .3 0 0 .3 0 0 .4  .3 0 0 .3 1 1 .4 }"
      })
  void aBoundedSystemIsDrawnAlthoughAMapDoesNotContract(String text) throws IOException {
    SceneModel scene = Scenes.read(text);
    scene.size(new Size(64, 64));
    Ifs typed = Scenes.system(scene);
    assertThat(typed.factor()).isGreaterThan(0.9999);

    Transform toPixels = Scenes.toPixels(scene);
    Random random = new Random(1);
    Set<Cell> expected = new HashSet<>();
    Point point = typed.maps().get(1).fixedPoint().orElseThrow();
    for (int i = 0; i < 200_000; i++) {
      point = typed.maps().get(random.nextInt(typed.maps().size())).apply(point);
      expected.add(Cell.holding(toPixels.apply(point)));
    }
    assertThat(Scenes.distance(Scenes.ink(Scenes.pixels(scene), 64), expected)).isLessThan(2.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .5 0 0 .5 0 0 1  1.1 0 0 .5 1 0 1              | map 2 stretches by 1.1
          1 0 0 1 1 0 1  .5 0 0 .5 0 0 1                 | map 1 carries points further
          .5 0 0 .5 1 1 1  1 .5 0 1 0 0 1                | map 2 carries points further
          .1 2 0 .1 0 0 1  .1 0 2 .1 1 0 1               | map 1 after map 2 stretches
          -1 0 0 1 0 0 1  -1 0 0 1 1 0 1  .5 0 0 .5 0 1 1 | map 1 after map 2 carries
          0 -1 1 0 0 0 1                                 | no attractor: map 1
          """)
  void anUnboundedOneIsRefusedNamingTheMap(String numbers, String message) {
    assertThatThrownBy(() -> Scenes.encode(Scenes.read("a {" + numbers + "}")))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining(message);
  }

  @Test
  void turnedCopiesOfASymmetricPartAreKeptOnlyForTheMeasure() throws EncodeException {
    Ifs ifs = Scenes.system(Scenes.read(PINWHEEL));
    assertThat(Stabiliser.contracting(ifs, true).maps()).hasSize(4 + 4);
    assertThat(Stabiliser.contracting(ifs, false).maps()).hasSize(1 + 4);
  }

  /** Half of the time the mirror comes first, so a third of the mass is mirrored: 1/4 + 1/16... */
  @Test
  void theMeasureIsThatOfTheSystemAsTyped() throws EncodeException {
    Ifs ifs = Scenes.system(Scenes.read("a { -1 0 0 1 0 0 .5  .2 0 0 .2 1 0 .5 }"));
    assertThat(Stabiliser.contracting(ifs, true).probabilities().get(1))
        .isCloseTo(1.0 / 3, within(1e-9));
  }
}
