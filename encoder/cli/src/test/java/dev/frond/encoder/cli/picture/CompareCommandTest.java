package dev.frond.encoder.cli.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CompareCommandTest extends Workbench {
  @Test
  void anErrorOfOneInEverySampleIs48Decibels() throws IOException {
    assertThat(succeeds("compare", grey("a", 7), grey("b", 8)).out()).startsWith("PSNR 48.13 dB");
  }

  @Test
  void aFrondFileIsIdenticalToItsDecoding() throws IOException {
    Path file = encoded("a.frond");
    succeeds("decode", file);
    assertThat(succeeds("compare", file, at("a.png"), "--json").out())
        .contains("\"identical\": true", "\"psnr\": null");
  }

  @Test
  void itPrintsTheScoreThatEncodeWasAskedFor() throws IOException {
    Path original = Path.of("../../device-samples/pictures/chelsea.png");
    succeeds("encode", original, "--fit", "128", "--score", "61.5", "-o", at("a.frond"));
    Object[] compare = {"compare", original, at("a.frond"), "--fit", "128"};
    assertThat(succeeds(compare).out()).containsPattern("\nSSIMULACRA 2 score (61\\.[5-9]|62\\.)");
    assertThat(succeeds("compare", original, original, "--json").out()).contains("\"score\": 100");
  }

  @Test
  void differentSizesAreRefusedUnlessFitMakesThemEqual() throws IOException {
    Path large = png("a.png");
    Path small = grey("b", 0);
    assertFails(Run.frond("compare", large, small), ExitCode.BAD_INPUT, "1x1", "48x32");
    assertThat(succeeds("compare", large, small, "--fit", "1x1").out()).startsWith("PSNR");
  }

  private Path grey(String name, int value) throws IOException {
    return put(name, ("P2 1 1 255 " + value).getBytes(US_ASCII));
  }
}
