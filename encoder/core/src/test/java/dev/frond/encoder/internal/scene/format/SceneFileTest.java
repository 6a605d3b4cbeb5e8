package dev.frond.encoder.internal.scene.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.Scenes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class SceneFileTest {
  @Test
  void stepsActInTheOrderInWhichTheyAreWritten() throws EncodeException {
    Transform map = firstMap("layer\nmap rotate 90 scale 1/2 1/4 rotate 180 about 2 1");
    assertThat(map.apply(new Point(2, 1)).distanceTo(new Point(2, 1))).isLessThan(1e-12);
    assertThat(map.apply(new Point(3, 1)).distanceTo(new Point(2, 0.75))).isLessThan(1e-12);
  }

  @Test
  void placeMovesTheAttractorOfASharedSystem() throws EncodeException {
    Transform map =
        firstMap(
            "system dot\nmap scale 0.5 about 1 0\nLAYER\nuse Dot ; why\nplace scale 3 move 0 2");
    assertThat(map.fixedPoint().orElseThrow().distanceTo(new Point(3, 2))).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frond-scene 2\\layer\\disc 0 0 1 | line 1: scene file version 2 needs a newer Frond
          frond-scene\\layer\\disc 0 0 1   | line 1: a number is missing after 'frond-scene'
          layer\\frond-scene 1             | line 1: a scene file starts with: frond-scene 1
          layer\\disc 0 0 1                | has no entry such as
          """)
  void theVersionLineComesFirst(String text, String message) {
    assertThatThrownBy(() -> Scenes.read(text.replace('\\', '\n'))).hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size 8 8                                  | the scene has no layer
          map scale 0.5                             | line 2: map belongs in a layer or a system
          layer                                     | line 2: this layer has no map and no shape
          layer\\mop scale 0.5                      | line 3: 'mop' is not a statement
          layer\\map 0.5 0 0 0.5 0                  | line 3: a number is missing after '0'
          layer\\map scale 0,5                      | line 3: '0,5' needs a decimal point
          layer\\map scale 1/0                      | line 3: '1/0' is not a number
          layer\\disc 0 0 -1                        | line 3: '-1' must be at least 0
          layer\\disc 0 0 1 2                       | line 3: '2' was not expected here
          layer\\polygon 0 0 1 1                    | line 3: a polygon has 3 to 256 corners
          layer\\use nothing                        | line 3: no system 'nothing'
          layer\\colour red\\color blue             | line 4: colour is given twice
          layer\\gradient red@0.8 blue@0.2          | line 3: the places after @ must rise
          layer\\antialias 3                        | line 3: antialias must be 1, 2 or 4
          layer\\method chaos                       | line 3: the method is set-foreground
          layer\\map scale .5 weight 1\\map scale .2 | line 2: give a weight to every map
          size 20000 1                              | line 2: a scene is at most 16384
          size 8 8\\panel 4 0 5 8                   | line 3: a panel must lie within
          """)
  void aFaultIsNamedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> Scenes.scene(lines.replace('\\', '\n')))
        .isInstanceOf(EncodeException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @FieldSource("dev.frond.encoder.internal.scene.format.Presets#NAMES")
  void everyPresetEncodesWithoutAWarning(String name) throws EncodeException {
    List<String> warnings = new ArrayList<>();
    assertThat(Scenes.encode(Scenes.preset(name), warnings::add)).hasSizeBetween(30, 2500);
    assertThat(warnings).isEmpty();
  }

  private static Transform firstMap(String lines) throws EncodeException {
    return Scenes.system(Scenes.scene(lines)).maps().get(0);
  }
}
