package dev.frond.encoder.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.frond.decoder.Frond;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.encoder.FrondReport;
import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class InfoCommandTest extends Workbench {
  @Test
  void jsonGivesTheHeaderTheCostOfAViewAndTheKindsFacts() throws IOException {
    Path file = encoded("a.frond");
    byte[] bytes = Files.readAllBytes(file);
    Plan plan = Frond.open(bytes).plan(View.of(12, 8));
    JsonObject facts = json(succeeds("info", file, "--json", "--scale", 0.25));
    assertThat(facts.get("kind").getAsString()).isEqualTo("pyramid");
    assertThat(facts.get("formatVersion").getAsInt()).isEqualTo(2);
    assertThat(facts.get("width").getAsInt()).isEqualTo(48);
    assertThat(facts.get("bytes").getAsInt()).isEqualTo(bytes.length);
    assertThat(facts.get("workspaceBytes").getAsLong()).isEqualTo(plan.workspaceBytes());
    assertThat(facts.get("workBound").getAsLong()).isEqualTo(plan.workBound());
    assertThat(facts.keySet()).containsAll(FrondReport.of(bytes).facts().keySet());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void namesInJsonStayText() throws IOException {
    Path file = encoded("\"1\",\n\\ <true>.frond");
    assertThat(json(succeeds("info", file, "--json")).get("file").getAsString())
        .isEqualTo(file.toString());
  }

  @Test
  void textGivesAFactALineAndDrawWritesTheKindsPicture() throws IOException {
    Path file = encoded("a.frond");
    assertThat(succeeds("info", file, "--draw", at("maps.png")).out())
        .containsPattern("(?m)^kind +pyramid$")
        .containsPattern("(?m)^alpha +no$")
        .containsPattern("(?m)^work bound +\\d+$");
    assertThat(PictureFile.read(at("maps.png")).argb())
        .isEqualTo(FrondReport.of(Files.readAllBytes(file)).draw().argb());
  }

  @Test
  void textKeepsFourDigitsOfAFraction() throws IOException {
    Path file = encoded("a.frond");
    String line =
        succeeds("info", file).out().lines().filter(l -> l.startsWith("bits per")).findAny().get();
    assertThat(Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .isCloseTo(8.0 * Files.size(file) / (48 * 32), withinPercentage(0.05));
  }

  @Test
  void aFileThatIsCutOffIsNotDescribed() throws IOException {
    byte[] whole = Files.readAllBytes(encoded("a.frond"));
    Run run = Run.frond("info", put("a.frond", Arrays.copyOf(whole, whole.length - 1)));
    assertFails(run, ExitCode.BAD_INPUT, "a.frond: cut off");
    assertThat(run.out()).isEmpty();
  }

  private static JsonObject json(Run run) {
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }
}
