package dev.frond.encoder.cli.ifs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.frond.decoder.Frond;
import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IfsCommandTest extends Workbench {
  private static final byte[] ENTRIES =
      """
      cube (3D) { .5 0 0 0 .5 0 0 0 .5 1 1 1 1 }
      gasket { .5 0 0 .5 0 0 1  .5 0 0 .5 1 0 1  .5 0 0 .5 0 1 1 }
      runaway { .5 0 0 .5 0 0 1  2 0 0 .5 1 0 1 }
      """
          .getBytes(UTF_8);

  @Test
  void renderGivesThePixelsThatTheEncodedFileDecodesTo() throws IOException {
    succeeds("ifs", "encode", "fern", "--size", "40x60", "--gradient", "leaf", "-o", at("f.frond"));
    assertThat(render("fern", "--size", "40x60", "--gradient", "leaf"))
        .isEqualTo(Frond.decode(Files.readAllBytes(at("f.frond")), 40, 60));
  }

  @Test
  void theDefaultIsBlackOnWhite() throws IOException {
    int[] argb = render("dragon", "--size", "200x200");
    assertThat(argb).startsWith(0xFFFFFFFF).containsOnly(0xFFFFFFFF, 0xFF000000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pyramid",
        "measure",
        "remove-background",
        "squares",
        "deterministic",
        "chaos",
        "markov",
        "markov-squares"
      })
  void everyMethodDrawsTheSameFigure(String method) throws IOException {
    int[] usual = render("tree", "--size", "48x48", "--colour", "black", "--background", "white");
    int[] other =
        render(
            "tree",
            "--size",
            "48x48",
            "--colour",
            "black",
            "--background",
            "white",
            "--method",
            method);
    long inked = Arrays.stream(usual).filter(pixel -> pixel != -1).count();
    assertThat(
            IntStream.range(0, usual.length)
                .filter(i -> (usual[i] == -1) != (other[i] == -1))
                .count())
        .isLessThan(inked / 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"markov", "markov-squares"})
  void aMarkovOperatorPrintsItsBound(String method) throws IOException {
    put("out.png", new byte[0]);
    String command = "ifs render sierpinski --size 64x64 -o out.png --method " + method;
    assertThat(succeeds(words(command)).out()).contains(": invariant", "at most 1.41 pixels");
    assertThat(succeeds(words(command + " --iterations 1")).out())
        .contains("not yet invariant after 1 round;")
        .doesNotContain("at most 1.41");
  }

  @Test
  void infoGivesTheRoundsForAnErrorAndTheCollageBound() {
    String command = "ifs info sierpinski --size 200x200 --collage --error 0.1";
    assertThat(succeeds(words(command)).out())
        .containsPattern("rounds +12 for an error of 0.1,")
        .containsPattern("collage bound +\\d\\.\\d\\d pixels\\R +true error +0\\.\\d\\d");
    JsonObject layer =
        JsonParser.parseString(succeeds(words(command + " --json")).out())
            .getAsJsonObject()
            .getAsJsonArray("layers")
            .get(0)
            .getAsJsonObject();
    assertThat(layer.getAsJsonObject("convergence").get("rounds").getAsInt()).isEqualTo(12);
    assertThat(layer.getAsJsonObject("collage").get("bound").getAsDouble())
        .isGreaterThan(layer.getAsJsonObject("collage").get("error").getAsDouble());
    assertFails(Run.frond(words("ifs info koch --error 0")), ExitCode.BAD_USAGE, "above 0");
  }

  @Test
  void theChaosGameDependsOnItsSeedAlone() throws IOException {
    IntFunction<Object[]> seeded =
        seed ->
            new Object[] {
              "fern", "--size", "64x64", "--method", "chaos", "--iterations", 500, "--seed", seed
            };
    assertThat(render(seeded.apply(1)))
        .isEqualTo(render(seeded.apply(1)))
        .isNotEqualTo(render(seeded.apply(2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"render", "encode", "export", "preset"})
  void quietWritesTheFileAndSaysNothing(String command) {
    Run run = succeeds("ifs", command, "koch", "-q", "-o", at("out"));
    assertThat(run.out() + run.err()).isEmpty();
    assertThat(at("out")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({
    "--antialias 1, --size 64x64, true",
    "--antialias 1, --size 256x256, false",
    "--antialias 1, '--crop 500,500,64,64', false",
    "--antialias 4, --size 64x64, false",
    "--gradient leaf, --size 64x64, false",
    "--size 64x64, --size 64x64, false"
  })
  void decodingWarnsOfAThumbnailThatWholePixelsClog(String style, String view, boolean warns) {
    String[] encode = style.split(" ", 2);
    String[] decode = view.split(" ", 2);
    succeeds("ifs", "encode", "fern", encode[0], encode[1], "-o", at("f.frond"));
    Run run = Run.frond("decode", at("f.frond"), decode[0], decode[1], "-o", at("f.png"));
    assertThat(at("f.png")).isNotEmptyFile();
    assertThat(run.err().contains("--antialias 4")).isEqualTo(warns);
  }

  @Test
  void aPastedTableIsReadAndItsWarningOutlastsQuiet() {
    byte[] table = "a b c d e f\n1/3 0 0 1/3 0 0\n1/3 0 0 1/3 2/3 \u22121\n".getBytes(UTF_8);
    Run run = Run.piping(table, "ifs", "export", "-", "-q");
    assertThat(run.out()).containsPattern("0.666666666666667 +-1 +0.5");
    assertThat(run.err()).contains("warning", "determinants");
  }

  @Test
  void infoGivesFactorsFixedPointsTheBoundAndTheDimension() throws IOException {
    Run run = succeeds("ifs", "info", put("a.ifs", ENTRIES), "--name", "GASKET", "--json");
    JsonObject layer =
        JsonParser.parseString(run.out())
            .getAsJsonObject()
            .getAsJsonArray("layers")
            .get(0)
            .getAsJsonObject();
    JsonObject map = layer.getAsJsonArray("maps").get(1).getAsJsonObject();
    assertThat(map.get("factor").getAsDouble()).isEqualTo(0.5);
    assertThat(map.get("fixedPoint").toString()).isEqualTo("[2.0,0.0]");
    assertThat(layer.get("plainErrorBound").getAsDouble()).isCloseTo(Math.sqrt(2), within(1e-4));
    assertThat(layer.get("errorBound").getAsDouble()).isLessThanOrEqualTo(1);
    assertThat(layer.get("boxDimension").getAsDouble()).isCloseTo(1.585, within(0.03));
    assertThat(succeeds("ifs", "info", "koch").out()).containsPattern("box dimension +1.2[4-8]");
  }

  @Test
  void infoOnAFileDescribesAndOutlinesItsLayers() throws IOException {
    succeeds("ifs", "encode", "tree", "--size", "64x64", "-o", at("t.frond"));
    assertThat(succeeds("info", at("t.frond"), "--draw", at("t.png")).out())
        .contains("scene", "log measure");
    assertThat(ImageIO.read(at("t.png").toFile()).getWidth()).isEqualTo(64);
  }

  @Test
  void listShowsEntriesOrPresets() throws IOException {
    assertThat(succeeds("ifs", "list", put("a.ifs", ENTRIES)).out())
        .containsPattern("cube +3-D")
        .containsPattern("gasket +3 maps");
    assertThat(succeeds("ifs", "list").out()).contains("fern", "seasons");
  }

  @Test
  void aPresetsTextAndItsExportEncodeAsThePresetDoes() {
    byte[] expected = Run.frond("ifs", "encode", "fern", "-o", "-").bytes();
    for (String command : List.of("preset", "export")) {
      byte[] text = succeeds("ifs", command, "fern").bytes();
      assertThat(Run.piping(text, "ifs", "encode", "-", "-o", "-").bytes())
          .isNotEmpty()
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--name cube, 1, 'cube'' is three-dimensional'",
    "--name runaway, 1, map 2 stretches",
    "--name fern, 1, 'only cube, gasket, runaway'",
    "--name gasket --method chaos, 2, is for frond ifs render",
    "--name gasket --gradient rainbow, 2, is not a colour",
    "--name gasket --zoom 0, 2, above 0"
  })
  void aRefusalNamesItsCauseAndWritesNothing(String flags, int exitCode, String cause)
      throws IOException {
    List<Object> args = new ArrayList<>(List.of("ifs", "encode", put("a.ifs", ENTRIES)));
    args.addAll(List.of(flags.split(" ")));
    assertFails(Run.frond(args.toArray()), exitCode, cause);
    assertThat(files()).containsExactly("a.ifs");
  }

  private int[] render(Object... flags) throws IOException {
    List<Object> args = new ArrayList<>(List.of("ifs", "render", "-o", at("out.png")));
    args.addAll(List.of(flags));
    succeeds(args.toArray());
    return PictureFile.read(at("out.png")).argb();
  }
}
