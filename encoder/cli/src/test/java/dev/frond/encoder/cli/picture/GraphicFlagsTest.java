package dev.frond.encoder.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kind;
import dev.frond.decoder.View;
import dev.frond.encoder.Picture;
import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.TestPictures;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphicFlagsTest extends Workbench {
  /** Random squares in black and white, as a QR code has. */
  private static final Picture CODE = code();

  @BeforeEach
  void putTheCode() throws IOException {
    put("code.png", TestPictures.file(CODE, "png"));
  }

  @ParameterizedTest
  @CsvSource({
    "--lossless",
    "--model graphic",
    "--model auto",
    "--model auto --lossless",
    "--model auto --bytes 9k"
  })
  void aCodeComesBackExactInFormat3(String flags) throws IOException {
    succeeds(words("encode code.png " + flags));
    assertThat(Picture.decode(Files.readAllBytes(at("code.frond"))).argb()).isEqualTo(CODE.argb());
    assertThat(output().formatVersion()).isEqualTo(3);
  }

  @Test
  void theDefaultKeepsFormat2AndNamesAuto() throws IOException {
    Run run = Run.frond(words("encode code.png"));
    assertThat(run.err()).hasLineCount(1).contains("looks like a graphic", "--model auto");
    assertThat(run.exitCode()).isEqualTo(ExitCode.DONE);
    assertThat(output().formatVersion()).isEqualTo(2);
    succeeds(words("encode code.png -f --format-version 1"));
  }

  @Test
  void anOutputLargerThanItsInputNamesAuto() throws IOException {
    int[] argb = TestPictures.noise(64, 64).argb();
    Arrays.setAll(argb, i -> argb[i] | 0xFF000000);
    put("noise.jpg", TestPictures.file(Picture.ofArgb(64, 64, argb), "jpg"));
    assertThat(Run.frond(words("encode noise.jpg --quality 100")).err())
        .hasLineCount(1)
        .contains("the input only", "--model auto");
  }

  @Test
  void autoKeepsToAnOlderFormatThatIsGiven() throws IOException {
    succeeds(words("encode code.png --model auto --format-version 2"));
    assertThat(output().kind()).isNotEqualTo(Kind.GRAPHIC);
    assertThat(output().formatVersion()).isLessThan(3);
  }

  @Test
  void aWorkspaceIsKeptToOrItsLeastIsNamed() throws IOException {
    succeeds(words("encode code.png --lossless --workspace 8k"));
    assertThat(output().plan(View.of(99, 99)).workspaceBytes()).isLessThanOrEqualTo(8000);
    assertFails(
        Run.frond(words("encode code.png -f --lossless --workspace 2k")),
        ExitCode.BAD_INPUT,
        "the least");
  }

  @ParameterizedTest
  @CsvSource({
    "--lossless --quality 80, leaves no room for --quality",
    "--lossless --model pyramid, only a graphic is lossless",
    "--lossless --format-version 2, --lossless needs format 3",
    "--model graphic --format-version 1, --model graphic needs format 3",
    "--model graphic --coder fixed, need --model collage",
    "--workspace 0, above 0"
  })
  void flagsThatContradictAreBadUsage(String flags, String cause) throws IOException {
    assertFails(Run.frond(words("encode code.png " + flags)), ExitCode.BAD_USAGE, cause);
    assertThat(files()).containsExactly("code.png");
  }

  private FrondFile output() throws IOException {
    return Frond.open(Files.readAllBytes(at("code.frond")));
  }

  private static Picture code() {
    int[] squares = new Random(1).ints(33 * 33, -1, 1).toArray();
    int[] argb = new int[99 * 99];
    Arrays.setAll(argb, i -> 0xFF000000 | squares[i / 99 / 3 * 33 + i % 99 / 3]);
    return Picture.ofArgb(99, 99, argb);
  }
}
