package dev.frond.encoder.internal.scene.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.scene.Scenes;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FractintFileTest {
  private static final String PAIR =
      "pair {\n 0.5 0 0 0.5 0 0 0.25\n 0.2 -0.04 0.1 0.3 1 2 0.75\n}\n";
  private static final Transform SECOND = new Transform(0.2, -0.04, 0.1, 0.3, 1, 2);
  private static final String SOLID = "Cube (3D) {\n .5 0 0 0 .5 0 0 0 .5 1 1 1 1\n}\n";

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        PAIR,
        "pair\n# by halves\n{ // a b c d e f p\n1/2 0 0 1/2 0 0 1/4 # one\n1/5 -1/25 .1 .3 1 2 3/4 }",
        "pair {\n0,5 0 0 0,5 0 0 0,25\n0,2 -0,04 0,1 0,3 1 2 0,75\n}",
        "# old {\n# .9 0 0 .9 0 0 1\n# }\npair {\n.5 0 0 .5 0 0 .25 # {left}\n"
            + "// or }\n.2 -.04 .1 .3 1 2 .75\n}",
        "comment {\n see http://example.org }\n{ #1\n of 2 // 3 }\n" + PAIR,
        "pair{.5 0 0 .5 0 0 .25 .2 -.04 .1 .3 1 2 .75}",
        "pair { ; a note { with braces }\r\n"
            + ".5,0,0,.5,0,0,.25 ; one\r\n"
            + ".2,\t-4e-2 .1 .3\r\n"
            + "+1 2. 7.5E-1\r\n"
            + "}\r\n"
            + "\u001a\0\0",
        "My fractals\n\n"
            + "comment {\n"
            + " 1 2 3 4 5 6 7 of them\n"
            + "}\n"
            + "{ a note }\n"
            + "pair\n"
            + "{\n"
            + ".5 0 0 .5 0 0 1\n"
            + ".2 -.04 .1 .3 1 2 3 }\n"
            + "The end",
        "\ufeffpair {\r.5\u00a00 0 .5 0 0 .25\r.2 \u22120.04 .1 .3 1 2 .75\r}"
      })
  void everySpellingGivesTheSameSystem(String text) throws EncodeException {
    assertIsPair(read(text.getBytes(UTF_8), "PAIR"));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void soDoesEveryEncoding(String charset) throws EncodeException {
    assertIsPair(
        read(PAIR.replace("pair", "fougère").getBytes(Charset.forName(charset)), "Fougère"));
  }

  @Test
  void aThreeDimensionalEntryIsRefusedByNameAndTheOthersWork() throws EncodeException {
    byte[] file = (SOLID + PAIR).getBytes(UTF_8);
    assertThatThrownBy(() -> read(file, "cube")).hasMessageContaining("'Cube' is three-dim");
    assertIsPair(read(file, null));
    assertThat(warnings).containsExactly("using 'pair' of 2 entries; --name picks another");
  }

  @Test
  void aBrokenEntrySpoilsNoOther() throws EncodeException {
    assertIsPair(read(("bad {\n .5 0 0 .5 x 0 1\n" + PAIR).getBytes(UTF_8), "pair"));
  }

  @ParameterizedTest
  @CsvSource({"'', ''", "0, 0", "-0.3, 0.9"})
  void unusableProbabilitiesFollowTheDeterminants(String first, String second)
      throws EncodeException {
    String text = "a {\n.6 0 0 .5 0 0 " + first + "\n.2 0 0 -.5 1 1 " + second + "\n}";
    assertThat(Scenes.system(read(text.getBytes(UTF_8), null)).probabilities().get(0))
        .isCloseTo(0.75, within(1e-12));
    assertThat(warnings).singleElement().asString().contains("determinants");
  }

  @Test
  void aNumberThatSlippedToAnotherLineIsAWarning() throws EncodeException {
    assertIsPair(read("a {\n.5 0 0 .5 0 0\n.25 .2 -.04 .1 .3 1 2 .75\n}".getBytes(UTF_8), null));
    assertThat(warnings).singleElement().asString().startsWith("line 2 has 6 numbers");
  }

  @Test
  void aStemGetsAShareAlthoughItHasNoArea() throws EncodeException {
    Ifs ifs = Scenes.system(Scenes.read("a {\n0 0 0 .2 0 0\n.8 0 0 .8 0 1\n}"));
    assertThat(ifs.probabilities().get(0)).isBetween(0.005, 0.02);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a {/.5 0 0 .5 0 0 1/.5 0 O .5 0 0 1/}             | line 3: 'O' is not a number
          a {/.5 0 0 .5 0 0 1/.5 0 .5 0 0 1/.5 0 0 .5 1 1 1} | line 3: entry 'a' has 20 numbers, 6 on
          /a {/.5 0 0 .5 0 0 1                              | line 2: entry 'a' has no closing }
          a { }                                             | line 1: entry 'a' has no maps
          a {/0,5 0 0 0,5 0 0 1/}                           | line 2: '0,5' needs a decimal point
          a {/.5 0 0 .5 1e99 0 1/}                          | line 2: '1e99' is too large
          a {/.5 0 0 .5 NaN 0 1/}                           | line 2: 'NaN' is not a number
          a fern of 4 maps                                  | has no entry
          / /                                               | is empty
          """)
  void aFaultIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> Scenes.read(text.replace('/', '\n')))
        .isInstanceOf(EncodeException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fern", "koch", "dragon"})
  void whatIsWrittenReadsBackAsTheSameFile(String name) throws EncodeException {
    SceneModel preset = Scenes.preset(name);
    SceneModel copy = Scenes.read(FractintFile.write(preset));
    copy.size(preset.size());
    assertThat(copy.name()).isEqualTo(name);
    assertThat(Scenes.encode(copy)).isEqualTo(Scenes.encode(preset));
  }

  @Test
  void aCondensationSetIsNotDroppedFromAnExport() {
    assertThatThrownBy(() -> FractintFile.write(Scenes.preset("tree")))
        .hasMessageContaining("condensation");
  }

  private SceneModel read(byte[] file, @Nullable String name) throws EncodeException {
    return SceneText.of("test", file).read(name, warnings::add);
  }

  private static void assertIsPair(SceneModel scene) {
    assertThat(Scenes.system(scene).maps()).containsExactly(Transform.scaling(0.5, 0.5), SECOND);
    assertThat(Scenes.system(scene).probabilities()).containsExactly(0.25, 0.75);
  }
}
