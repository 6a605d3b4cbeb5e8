package dev.frond.encoder.internal.scene.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people paste them. In these texts, ~ is a line break. */
class MapTableTest {
  private static final String FIRST = "0.5 0 0 0.5 0 0";
  private static final String SECOND = "0.2 -0.04 0.1 0.3 1 2";
  private static final String ROWS = FIRST + " 0.25~" + SECOND + " 0.75";

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        ROWS,
        "Table 3.1: A sprig (2 maps)~~a b c d e f p~-----~" + ROWS + "~~87",
        "w\ta\tb\tc\td\te\tf\tp\tPart made~ƒ₁\t.5\t0\t0\t.5\t0\t0\t.25\tStalk 1~"
            + "ƒ₂\t.2\t−.04\t.1\t.3\t1\t2\t.75\tLeaf, turned by 20",
        "w a b c d e f p~1 " + FIRST + " .25~2 " + SECOND + " .75",
        "1. " + FIRST + " .25~2. " + SECOND + " .75",
        "Map 0: " + FIRST + " .25~Map 1: " + SECOND + " .75",
        "(1) " + FIRST + " .25~(2) " + SECOND + " .75",
        "Stalk:~" + FIRST + " .25~Leaf:~" + SECOND + " .75",
        "Map #1 " + FIRST + " .25~Leaf; left " + SECOND + " .75",
        "<b>stalk</b>&nbsp;," + FIRST + " .25~leaf,.2 &minus;.04 .1 .3 1 2 .75",
        "f a b c d e f p~f1 " + FIRST + " .25~f2 " + SECOND + " .75",
        "k a b c d e f p~1 " + FIRST + " .25~2 " + SECOND + " .75",
        "S a b c d e f p~S1 " + FIRST + " .25~S2 " + SECOND + " .75",
        FIRST + " .25 # x' = ax + by + e~" + SECOND + " .75",
        "0·5 0 0 0·5 0 0 0·25~0.200… -0·04 0·1 0·3 1 2 0·75",
        "# rows {1, 2, 3, 4} of the book~" + ROWS,
        "sprig {~1 " + FIRST + " .25~2 " + SECOND + " .75~}",
        "1/2 0 0 ½ 0 0 1 / 4~1/5 − 1/25 1/10 3/10 1 √4 ¾",
        FIRST + " 25%~" + SECOND + " 75%",
        "# sprig~" + FIRST + " .25 # 1 2~// .9 0 0 .9 0 0 1~; note~" + SECOND + " .75 // 3 ; 4",
        FIRST + " .25 ; was .4 0 0 .4 0 0 .2~" + SECOND + " .75",
        "| w | **a** | b | c | d | e | f | p |~|:-|-:|--|--|--|--|--|--|~"
            + "| w1 | .5 | 0 | 0 | .5 | 0 | 0 | .25 |~| w2 | .2 | -.04 | .1 | .3 | 1 | 2 | .75 |",
        "a,b,c,d,e,f,p~0.5,0,0,0.5,0,0,0.25~0.2,-0.04,0.1,0.3,1,2,0.75",
        "a;b;c;d;e;f;p~0,5;0;0;0,5;0;0;0,25~0,2;-0,04;0,1;0,3;1;2;0,75",
        "\"0,5\",0,0,\"0,5\",0,0,\"0,25\"~\"0,2\",\"-0,04\",\"0,1\",\"0,3\",1,2,\"0,75\"",
        "0,5 0 0 0,5 0 0 0,25~0,2 -0,04 0,1 0,3 1 2 0,75",
        "maps = [[.5, 0, 0, .5, 0, 0, .25], [.2, -.04, .1, .3, 1, 2, .75]]",
        "M = [" + FIRST + " .25; " + SECOND + " .75];",
        "float m[2][7] = {~{0.5f, 0, 0, 0.5f, 0, 0, 0.25f}, // stalk~"
            + "{0.2f, -0.04f, 0.1f, 0.3f, 1, 2, 0.75f}~};",
        "\\begin{tabular}{c|ccccccc}~& $a_i$ & $b_i$ & $c_i$ & $d_i$ & $e_i$ & $f_i$ & $p_i$ \\\\~"
            + "\\hline $w_{1}$ & $\\frac{1}{2}$ & 0 & 0 & .5 & 0 & 0 & .25 \\\\~"
            + "$w_{2}$ & .2 & $-.04$ & .1 & .3 & 1 & 2 & .75 \\\\~\\end{tabular}",
        "a=.5, b=0, c=0, d=.5, e=0, f=0, p=.25~p=.75, a=.2, c=.1, b=-.04, d=.3, e=1, f=2",
        "[{\"a\": 0.5, \"b\": 0, \"c\": 0, \"d\": 0.5, \"e\": 0, \"f\": 0, \"p\": 0.25},~"
            + "{\"a\": 0.2, \"b\": -0.04, \"c\": 0.1, \"d\": 0.3, \"e\": 1, \"f\": 2, \"p\": 0.75}]",
        "sprig {~w a b c d e f p~w1 " + FIRST + " 1/4~w2 " + SECOND + " 3/4~}",
        "a b c d e f p~" + FIRST + " .25~a b c d e f p~" + SECOND + " .75",
        "a b c d e f p area~" + FIRST + " .25 9~" + SECOND + " .75 4",
        "id a b c d e f p~17 " + FIRST + " .25~40 " + SECOND + " .75"
      })
  void everySpellingGivesTheSameSystem(String text) throws EncodeException {
    assertIsTheSprig(read(text));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b e c d f p~.5 0 0 0 .5 0 .25~.2 -.04 1 .1 .3 2 .75",
        "# weight a c b d e f~.25 .5 0 0 .5 0 0~.75 .2 .1 -.04 .3 1 2",
        "p a b c d e f (x' = ax + by + e)~.25 " + FIRST + "~.75 " + SECOND,
        "a11 a12 a21 a22 b1 b2 Probability~" + ROWS,
        "f,part,e,d,c,b,a,p~0,stalk,0,.5,0,0,.5,.25~2,leaf,1,.3,.1,-.04,.2,.75",
        "x' = a*x + b*y + c, y' = d*x + e*y + f~a b c d e f p~"
            + ".5 0 0 0 .5 0 .25~.2 -.04 1 .1 .3 2 .75",
        "x' = ax + cy + e~y' = bx + dy + f~.5 0 0 .5 0 0 .25~.2 .1 -.04 .3 1 2 .75",
        "w1 w2~a .5 .2~b 0 -.04~c 0 .1~d .5 .3~e 0 1~f 0 2~p .25 .75",
        "a = [.5, .2]~b = [0, -.04]~c = [0, .1]~d = [.5, .3]~e = [0, 1]~f = [0, 2]~p = [.25, .75]"
      })
  void aHeaderOrAFormulaSetsTheOrderOfTheColumns(String text) throws EncodeException {
    assertIsTheSprig(read(text));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".5 0 0 0 .5 0 .25~.2 -.04 1 .1 .3 2 .75 | taken as x' = ax + by + c",
        ".25 " + FIRST + "~.75 " + SECOND + "| taken as p a b c d e f",
        FIRST + " .25~" + SECOND + " 1 | running totals",
        FIRST + " 1~" + SECOND + " 3 | sum to 4",
        ROWS + "~Total .7 -.04 .1 .8 1 2 1 | line 3 is not a map",
        FIRST + " .25~.3 .3~" + SECOND + " .75 | line 2 is not a map",
        "- " + FIRST + " .25~- " + SECOND + " .75 | taken as a bullet",
        "w,a,b,c,d,e,f,p~stem,,,,.16,,,.01~" + ROWS + "| line 2 is not a map",
        ROWS + "~From a book of 1988, page 86, rows 1 to 2 | line 3 is not a map",
        "m1 m2 m3 m4 sx sy odds~" + ROWS + "| no names that Frond knows"
      })
  void aGuessComesWithAWarning(String text, String warning) throws EncodeException {
    assertIsTheSprig(read(text));
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @Test
  void aTableThatFitsTwoOrdersIsReadInTheUsualOneWithAWarning() throws EncodeException {
    Ifs ifs = read(".4 .1 -.1 .4 .2 .3 .5~.3 .2 .1 -.3 .2 .1 .5");
    assertThat(ifs.maps().get(0)).isEqualTo(new Transform(0.4, 0.1, -0.1, 0.4, 0.2, 0.3));
    assertThat(warnings).singleElement().asString().contains("a b e c d f p would fit as well");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        FIRST + "~" + SECOND,
        "1 " + FIRST + "~2 " + SECOND,
        "a {~1 " + FIRST + "~2 " + SECOND + "~}"
      })
  void withoutProbabilitiesTheyFollowTheDeterminants(String text) throws EncodeException {
    Ifs ifs = read(text);
    assertThat(ifs.maps().get(1)).isEqualTo(new Transform(0.2, -0.04, 0.1, 0.3, 1, 2));
    assertThat(ifs.probabilities().get(0)).isCloseTo(0.25 / 0.314, within(1e-12));
    assertThat(warnings).singleElement().asString().contains("determinants");
  }

  @Test
  void scalesAndAnglesTurnEachAxisByItself() throws EncodeException {
    Transform map = read("r s θ φ e f p~.5 -.25 90 30 1 2 1").maps().get(0);
    Scenes.assertClose(map, new Transform(0, 0.125, 0.5, -Math.sqrt(3) / 8, 1, 2));
    assertThat(warnings).isEmpty();

    read("r s theta phi e f p~.5 .5 1.57 1.57 1 2 1");
    assertThat(warnings).singleElement().asString().contains("radians");
  }

  @Test
  void tablesUnderTitlesAreEntriesOfTheirOwn() throws EncodeException {
    SceneText text = text("Dust~.3 0 0 .3 0 0~.3 0 0 .3 1 1~~Sprig~" + ROWS);
    assertThat(text.entries()).extracting(SceneText.Entry::name).containsExactly("Dust", "Sprig");
    assertIsTheSprig(Scenes.system(text.read("sprig", warnings::add)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"# Dust~%s~~# Sprig~%s | Dust Sprig", "%s~~%s | test-1 test-2"})
  void soAreTablesWhoseProbabilitiesEachSumToOne(String layout, String names)
      throws EncodeException {
    assertThat(text(layout.replace("%s", ROWS)).entries())
        .extracting(SceneText.Entry::name)
        .containsExactly(names.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "The leaves", "second line of a cell"})
  void rowsWhoseProbabilitiesSumToOneTogetherAreOneSystem(String between) throws EncodeException {
    String half = FIRST + " .25~" + SECOND + " .25";
    assertThat(read(half + "~" + between + "~" + half).maps()).hasSize(4);
    assertThat(warnings).isEmpty();
  }

  @Test
  void withoutProbabilitiesABlankLineLeavesADoubt() throws EncodeException {
    String half = FIRST + "~" + SECOND;
    assertThat(read(half + "~~" + half).maps()).hasSize(4);
    assertThat(warnings).anyMatch(warning -> warning.startsWith("the rows from line 4 are taken"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        ROWS + "~.5 0 0 .5 1 .1 | line 3: this row has 6 numbers, and other rows have 7",
        ROWS + "~.5 0 O .5 1 1 .1 | line 3: 'O' is not a number",
        ROWS + "~.5 0 0 .5 1 1 0.1- | line 3: '0.1-' is not a number",
        ROWS + "~.5 (.1) 0 .5 1 1 .1 | line 3: '(.1)' is not a number",
        ROWS + "~.5 0 0 .5 1½ 1 .1 | line 3: '1+1/2' is not a number",
        ROWS + "~.5 0 0 .5 1,500 1 .1 | line 3: '1,500' needs a decimal point",
        ROWS + "~.5 0 0 .5 10² 1 .1 | line 3: '10^2' is not a number",
        ROWS + "~stem,#DIV/0!,0,0,.5,1,1,.1 | line 3: '#DIV/0!' is not a number",
        "#N/A,0,0,.5,1,1,.1~" + ROWS + "| line 1: '#N/A' is not a number",
        "a {~a b c d e f p~~" + ROWS + "~" + FIRST + "~} | line 6: this row has 6 numbers",
        "a b c d e p~" + FIRST + "| line 1: the table has no column f",
        "a b c d e f p~" + FIRST + "| line 2: this row has 6 numbers, and the header names a b",
        "a b c area d e f~" + FIRST + " 1 | line 2: this row has 7 numbers, and the header",
        ".5 0 0 0 .5 0 0 0 .5 1 1 1 1 | line 1: this row has 13 numbers",
        "layer~map " + FIRST + "~colour red | has no entry"
      })
  void aFaultIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(EncodeException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void changedWordsGiveAFileOrAnExplanation() {
    TextFuzzing.changeWords("w a b c d e f p \n 1 " + FIRST + " .25 \n 2 " + SECOND + " .75", 200);
  }

  private static SceneText text(String text) throws EncodeException {
    return SceneText.of("test", text.replace('~', '\n').getBytes(UTF_8));
  }

  private Ifs read(String text) throws EncodeException {
    return Scenes.system(text(text).read(null, warnings::add));
  }

  private static void assertIsTheSprig(Ifs ifs) {
    List<Transform> maps =
        List.of(Transform.scaling(0.5, 0.5), new Transform(0.2, -0.04, 0.1, 0.3, 1, 2));
    assertThat(ifs.maps()).hasSameSizeAs(maps);
    IntStream.range(0, 2).forEach(i -> Scenes.assertClose(ifs.maps().get(i), maps.get(i)));
    assertThat(ifs.probabilities()).containsExactly(0.25, 0.75);
  }
}
