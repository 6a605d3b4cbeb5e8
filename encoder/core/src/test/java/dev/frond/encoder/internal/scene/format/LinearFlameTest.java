package dev.frond.encoder.internal.scene.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.scene.Scenes;
import dev.frond.encoder.io.Size;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearFlameTest {
  private static final String HALF = "<xform weight='1' linear='1' coefs='.5 0 0 .5 0 0'/>";
  private static final String COEFS = " coefs='.2 .1 -.04 .3 1 2' ";

  private final List<String> warnings = new ArrayList<>();

  /** The flame has x' = .2x - .04y + 1, y' = .1x + .3y + 2, and its y points down. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        COEFS + "linear='1' color='0.5' color_speed='0.5' animate='1' opacity='1' chaos='1 1'",
        COEFS + "linear3D='1' flatten='1' name='leaf & stalk'",
        COEFS + "linear='1' julian='0' julian_power='3'",
        COEFS + "var1='0'",
        COEFS + "var='1 0 0'",
        "coefs='.4 .2 -.08 .6 2 4' linear='0.5'",
        "coefs='.1 -.2 .3 .04 0 0' post='0 1 -1 0 1 2' linear='1'"
      })
  void aLinearTransformIsOneAffineMap(String attributes) throws EncodeException {
    Ifs ifs = Scenes.system(read(flame("<xform weight='3' " + attributes + "/>")));
    Scenes.assertClose(ifs.maps().get(1), new Transform(0.2, 0.04, -0.1, 0.3, 1, -2));
    assertThat(ifs.probabilities()).containsExactly(0.25, 0.75);
    assertThat(warnings).isEmpty();
  }

  @Test
  void theFinalTransformAndThenTheCamerasTurnMoveTheAttractor() throws EncodeException {
    SceneModel scene =
        read(
            "<flame rotate='90' size='300 200'>"
                + HALF
                + "<finalxform linear='1' coefs='1 0 0 1 3 0'/></flame>");
    Point fixed = Scenes.system(scene).maps().get(0).fixedPoint().orElseThrow();
    assertThat(fixed.distanceTo(new Point(0, -3))).isLessThan(1e-12);
    assertThat(scene.size()).isEqualTo(new Size(300, 200));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 3", "-1, 2", "-4, 5"})
  void aSymmetryAddsItsTurnsAndItsMirror(int kind, int maps) throws EncodeException {
    Ifs ifs = Scenes.system(read(flame("<symmetry kind='" + kind + "'/>")));
    assertThat(ifs.maps()).hasSize(maps);
    assertThat(ifs.maps().stream().anyMatch(map -> map.determinant() < 0)).isEqualTo(kind < 0);
  }

  @Test
  void theTurnsOfASymmetryShareAWholeCircle() throws EncodeException {
    List<Transform> maps = Scenes.system(read(flame("<symmetry kind='4'/>"))).maps();
    Scenes.assertClose(maps.get(2), Transform.scaling(-1, -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<?xml version='1.0'?>\n<flames name='all'>\n%s</flames>", "%s"})
  void eachFlameIsAnEntryAndABadOneSpoilsNoOther(String file) throws EncodeException {
    String flames =
        "<flame name='curl'><xform weight='1' swirl='1'"
            + COEFS
            + "/></flame>\n<flame name='dot'>"
            + HALF
            + "</flame>";
    SceneText text = SceneText.of("test", file.replace("%s", flames).getBytes(UTF_8));
    assertThat(text.entries()).extracting(SceneText.Entry::name).containsExactly("curl", "dot");
    assertThat(text.read("dot", warnings::add).summary()).isEqualTo("1 map");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<xform weight='0' swirl='1'" + COEFS + "/> | 1 | transform 2 has no weight",
        "<xform weight='1'" + COEFS + "/> | 2 | names no variation",
        "<xform weight='1' linear='1' opacity='0'" + COEFS + "/> | 2 | fades or hides",
        "<xform weight='1' linear='1' chaos='2 1'" + COEFS + "/> | 2 | changes only density",
        "<palette count='1' format='RGB'>FF0000</palette> | 1 | --gradient",
        "<symmetry kind='0'/> | 1 | random"
      })
  void whatIsLeftOutIsAWarning(String element, int maps, String warning) throws EncodeException {
    assertThat(Scenes.system(read(flame(element))).maps()).hasSize(maps);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<xform weight='1' linear='.9' spherical='.1'" + COEFS + "/> | variation 'spherical'",
        "<xform weight='1' julian='1' julian_power='3'" + COEFS + "/> | variation 'julian', and",
        "<xform weight='1' linear='1' pre_blur='.1'" + COEFS + "/> | variation 'pre_blur'",
        "<xform weight='1' linear='1' post='1 0 0 1 0 1' post_curl='1'"
            + COEFS
            + "/> | variation 'post_curl'",
        "<xform weight='1' linear='1' wedge='0' wedge_sph='1'"
            + COEFS
            + "/> | variation 'wedge_sph'",
        "<xform weight='1' var1='3'" + COEFS + "/> | variation 'swirl'",
        "<xform weight='1' var='.5 .5'" + COEFS + "/> | variation 'sinusoidal'",
        "<finalxform bubble='1'" + COEFS + "/> | final transform of 'test' uses the variation",
        "<finalxform linear='1' coefs='1 0 0 0 0 0'/> | flattens",
        "<xform weight='1' linear='1' chaos='1 0'" + COEFS + "/> | xaos",
        "<xform weight='1' linear='1' coefs='1 2 3'/> | coefs has 3 numbers",
        "<xform weight='0,5' linear='1'" + COEFS + "/> | needs a decimal point",
        "<xform weight='1' | XML is damaged"
      })
  void aRefusalNamesItsCauseAndItsLine(String element, String cause) {
    assertThatThrownBy(() -> read(flame(element)))
        .isInstanceOf(EncodeException.class)
        .hasMessageStartingWith("line 2: ")
        .hasMessageContaining(cause);
  }

  @Test
  void changedWordsGiveAFileOrAnExplanation() {
    TextFuzzing.changeWords(
        "<flame size=' 90 60 '>"
            + HALF
            + "<xform weight=' 1 ' linear=' 1 ' coefs=' .2 .1 -.04 .3 1 2 '/></flame>",
        200);
  }

  private static String flame(String element) {
    return "<flame>" + HALF + "\n" + element + "</flame>";
  }

  private SceneModel read(String text) throws EncodeException {
    return SceneText.of("test", text.getBytes(UTF_8)).read(null, warnings::add);
  }
}
