package dev.frond.encoder.cli.ifs;

import static dev.frond.encoder.cli.Run.frond;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.frond.encoder.Picture;
import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IfsFitCommandTest extends Workbench {
  private Path shape;

  @BeforeEach
  void drawAShape() {
    shape = at("shape.png");
    succeeds("ifs", "render", "sierpinski", "--size", "120x100", "--antialias", 1, "-o", shape);
  }

  @Test
  void writesASceneThatRendersInThePicturesFrame() throws IOException {
    Run run = succeeds("ifs", "fit", shape, "-j", 2, "--collage", at("pieces.png"));
    succeeds("ifs", "render", at("shape.scene"), "-o", at("back.png"));

    assertThat(run.out()).contains("shape.scene: 3 maps", "F1 1.000 within 1.5", "collage bound");
    int[] original = PictureFile.read(shape).argb();
    int[] back = PictureFile.read(at("back.png")).argb();
    int differing = 0;
    for (int at = 0; at < original.length; at++) {
      differing += original[at] == back[at] ? 0 : 1;
    }
    assertThat(back).hasSameSizeAs(original);
    assertThat(differing).isLessThan(original.length / 20);
    assertThat(PictureFile.read(at("pieces.png")).hasColour()).isTrue();
  }

  @Test
  void warnsOfAPoorFitAndStillWritesIt() throws IOException {
    Path output = at("poor.frond");

    Run run = frond("ifs", "fit", shape, "--maps", 2, "--time", 1e-6, "--json", "-o", output);

    JsonObject facts = JsonParser.parseString(run.out()).getAsJsonObject();
    assertThat(run.exitCode()).isEqualTo(ExitCode.DONE);
    assertThat(run.err()).contains("warning", "not self-similar");
    assertThat(facts.get("maps").getAsInt()).isEqualTo(2);
    assertThat(facts.get("selfSimilar").getAsBoolean()).isFalse();
    assertThat(facts.get("bytes").getAsLong()).isEqualTo(Files.size(output));
    assertThat(Picture.decode(Files.readAllBytes(output)).width()).isEqualTo(120);
  }

  @ParameterizedTest
  @CsvSource({
    "--maps 1, --maps must be 2 to 32",
    "--time 0, --time must be above 0",
    "--time NaN, --time must be above 0",
    "--threads 0, --threads must be 1 to",
    "--collage -, a file of its own",
    "--collage pieces.gif, a picture must be",
    "--json -o -, --json needs standard output"
  })
  void refusesBadFlagsBeforeItSearches(String flags, String cause) throws IOException {
    assertFails(frond(words("ifs fit shape.png " + flags)), ExitCode.BAD_USAGE, cause);
    assertThat(files()).containsExactly("shape.png");
  }

  @Test
  void overwritesNeitherItsInputNorAFileOfAnotherType() throws IOException {
    png("photo.png");
    put("notes.png", "not a picture".getBytes(UTF_8));

    assertFails(frond(words("ifs fit shape.png -o photo.png")), ExitCode.BAD_INPUT, "--force");
    assertFails(
        frond(words("ifs fit shape.png --collage notes.png")), ExitCode.BAD_INPUT, "--force");
    assertFails(
        frond(words("ifs fit shape.png --collage shape.png")), ExitCode.BAD_INPUT, "own input");
    assertThat(files()).containsExactly("notes.png", "photo.png", "shape.png");
  }
}
