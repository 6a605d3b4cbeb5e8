package dev.frond.encoder.cli.ifs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IfsLocalCommandTest extends Workbench {
  private static final int BLACK = 0xFF000000;
  private static final String HEAD = "frond-lifs 1\nsize 8 4\nwindow 0 0 2 1\n";

  @BeforeEach
  void writeInputs() throws IOException {
    String dots = "map from 0 0 1 1 by scale 0.5\nmap from 1 0 2 1 by scale 0.5 about 2 1";
    put("dots.lifs", (HEAD + dots).getBytes(UTF_8));
    put("left.pgm", "P2 2 1 255 0 255\n".getBytes(UTF_8));
    put("blank.pgm", "P2 2 1 255 255 255\n".getBytes(UTF_8));
  }

  @Test
  void renderGivesTheLargestAttractorUnlessItHasAStart() throws IOException {
    assertThat(succeeds(words("ifs local render dots.lifs")).out())
        .contains("dots.png: 8x4, the largest attractor after 2 rounds");
    assertThat(blackPixels("dots.png")).isEqualTo(2);
    succeeds(words("ifs local render dots.lifs --start left.pgm -o dots.png"));
    assertThat(blackPixels("dots.png")).isEqualTo(1);
    succeeds(words("ifs local render dots.lifs --iterations 1 --size 16x8 -o dots.png"));
    assertThat(blackPixels("dots.png")).isEqualTo(32);
  }

  @Test
  void anEmptyAttractorIsSaidToBeSoEvenWhenQuiet() throws IOException {
    put("gone.lifs", (HEAD + "map from 1 0 2 1 by scale 0.5").getBytes(UTF_8));
    Run run = Run.frond(words("ifs local render gone.lifs -q"));
    assertThat(run.err()).contains("warning", "the attractor is empty");
    assertThat(run.exitCode()).isEqualTo(ExitCode.DONE);
    assertThat(blackPixels("gone.png")).isZero();
  }

  @Test
  void aTransformReportsItsErrorAndDrawsThePictureAgain() throws IOException {
    succeeds("ifs", "render", "dragon", "--size", "60x40", "--antialias", 1, "-o", at("a.png"));
    assertThat(succeeds(words("ifs local transform a.png")).out())
        .containsPattern("a.lifs: 60x40, maps \\d+, fills \\d+; error 1.00 pixels");
    assertThat(succeeds(words("ifs local transform a.png --error 0 -o a.lifs")).out())
        .contains("error 0.00", "wrong pixels 0");
    succeeds("ifs", "local", "render", at("a.lifs"), "-o", at("b.png"));
    assertThat(PictureFile.read(at("b.png")).argb())
        .isEqualTo(PictureFile.read(at("a.png")).argb());
  }

  @ParameterizedTest
  @CsvSource({
    "ifs render dots.lifs, 1, use frond ifs local render",
    "ifs local render left.pgm, 1, line 1: a local IFS starts with",
    "ifs local render dots.lifs --start left.pgm -o left.pgm, 1, overwrite its own input",
    "ifs local render dots.lifs --iterations 0, 2, must be 1 to 4096",
    "ifs local render dots.lifs --size 30000x2, 2, cells",
    "ifs local render - --start -, 2, only one input",
    "ifs local transform blank.pgm, 1, no dark pixel",
    "ifs local transform left.pgm -o blank.pgm, 1, not a local IFS",
    "ifs local transform left.pgm --error -1, 2, must be 0 to 16"
  })
  void aRefusalNamesItsCauseAndWritesNothing(String command, int exitCode, String cause)
      throws IOException {
    assertFails(Run.frond(words(command)), exitCode, cause);
    assertThat(files()).containsExactly("blank.pgm", "dots.lifs", "left.pgm");
  }

  @Test
  void tooMuchWorkIsRefusedBeforeItStartsAndTheLimitCanBeRaised() throws IOException {
    String weak =
        "frond-lifs 1\nsize %s\nwindow 0 0 1 1\nmap from 0 0 1 1 by scale 0.999 about 0.5 0.5\n";
    put("slow.lifs", weak.formatted("4000 4000").getBytes(UTF_8));
    assertFails(
        Run.frond(words("ifs local render slow.lifs")),
        ExitCode.BAD_INPUT,
        "slow.lifs: it takes about 665",
        "limit of 1000000000",
        "--max-work");
    put("small.lifs", weak.formatted("4 4").getBytes(UTF_8));
    assertFails(
        Run.frond(words("ifs local render small.lifs --max-work 99")),
        ExitCode.BAD_INPUT,
        "limit of 99");
    succeeds(words("ifs local render small.lifs --max-work 99 --iterations 2"));
    succeeds(words("ifs local render small.lifs --max-work 99999 -f"));
  }

  private long blackPixels(String name) throws IOException {
    return Arrays.stream(PictureFile.read(at(name)).argb()).filter(pixel -> pixel == BLACK).count();
  }
}
