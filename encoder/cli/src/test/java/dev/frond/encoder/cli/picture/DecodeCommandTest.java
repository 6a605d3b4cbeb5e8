package dev.frond.encoder.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.TestPictures;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodeCommandTest extends Workbench {
  @ParameterizedTest
  @CsvSource({
    "--quiet, b.png, 48, 32",
    "--size=20x50, b.PPM, 20, 50",
    "--scale=2.5, b.pam, 120, 80",
    "--scale=0.001, b.pnm, 1, 1",
    "--fit=24x, b.png, 24, 16",
    "--fit=x64, b.png, 96, 64",
    "--fit=96x96, b, 96, 64"
  })
  void theOutputHoldsTheDecodersPixels(String flag, String name, int width, int height)
      throws IOException {
    Path file = encoded("a.frond");
    succeeds("decode", file, flag, "-o", at(name));
    Picture written = PictureFile.read(at(name));
    assertThat(written.width()).isEqualTo(width);
    assertThat(written.argb()).isEqualTo(Frond.decode(Files.readAllBytes(file), width, height));
  }

  @Test
  void aCropIsThatPartOfTheWhole() throws IOException {
    Path file = encoded("a.frond");
    succeeds("decode", file, "--crop", "5,7,20,1");
    int[] whole = Frond.decode(Files.readAllBytes(file), 48, 32);
    assertThat(PictureFile.read(at("a.png")).argb())
        .isEqualTo(Arrays.copyOfRange(whole, 7 * 48 + 5, 7 * 48 + 25));
  }

  @Test
  void theFormatNamesTheOutputsOfAFolder() throws IOException {
    encoded("a.frond");
    encoded("b.FROND");
    succeeds("decode", folder, "--format", "pgm");
    assertThat(files()).containsExactly("a.frond", "a.pgm", "b.FROND", "b.pgm");
    assertThat(Files.readAllBytes(at("a.pgm"))).startsWith('P', '5');
  }

  @Test
  void losingTransparencyGivesAWarning() throws IOException {
    Picture clear = TestPictures.noise(8, 8);
    Path file = put("a.frond", FrondEncoder.encode(clear, EncodeOptions.DEFAULT));
    assertThat(Run.frond("decode", file, "-o", at("a.ppm")).err())
        .contains("warning", "no transparency");
  }

  @Test
  void aFileThatIsCutOffNeedsPartial() throws IOException {
    byte[] whole = Files.readAllBytes(encoded("a.frond"));
    Path cut = put("a.frond", Arrays.copyOf(whole, whole.length - 3));
    assertFails(Run.frond("decode", cut), ExitCode.BAD_INPUT, "a.frond: cut off", "--partial");
    assertThat(files()).containsExactly("a.frond");
    assertFails(Run.frond("decode", cut, "--partial"), ExitCode.DONE, "warning", "cut off");
    assertThat(PictureFile.read(at("a.png")).width()).isEqualTo(48);
  }

  @Test
  void whatCannotBeDoneNamesTheFileAndLeavesNothing() throws IOException {
    Path file = encoded("a.frond");
    assertFails(
        Run.frond("decode", png("b.frond")), ExitCode.BAD_INPUT, "b.frond: not a Frond file");
    assertFails(
        Run.frond("decode", file, "--crop=40,0,9,1"),
        ExitCode.BAD_INPUT,
        "a.frond: the crop",
        "48x32");
    assertFails(
        Run.frond("decode", file, "--scale=1e30"), ExitCode.BAD_INPUT, "a.frond: output size");
    assertFails(
        Run.frond("decode", file, "--max-pixels=1000"), ExitCode.BAD_INPUT, "limit of 1000");
    assertThat(files()).containsExactly("a.frond", "b.frond");
  }
}
