package dev.frond.samples.pi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Dither;
import dev.frond.decoder.Frond;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RawScreenTest extends ShowFixture {
  /** On a tall panel the first pixel is margin, so its colour is exact. */
  @ParameterizedTest
  @CsvSource({
    "rgb565be, f802",
    "rgb565le, 02f8",
    "rgb565be --bgr, 101f",
    "rgb565le --bgr, 1f10",
    "rgb565be --invert, 07fd",
    "rgb888, ff0010",
    "rgb888 --bgr, 1000ff"
  })
  void flagsSetTheOrderOfBytesAndChannels(String flags, String firstPixel) throws Exception {
    List<Object> args = new ArrayList<>(List.of(picture("a.frond", 0), "--size", "10x30"));
    args.addAll(List.of(("--background ff0010 --raw " + flags).split(" ")));
    assertThat(run(args.toArray())).isEqualTo(Main.DONE);
    byte[] expected = HexFormat.of().parseHex(firstPixel);
    assertThat(out.toByteArray()).hasSize(10 * 30 * expected.length).startsWith(expected);
  }

  @Test
  void monoIsTheLibrarysDitherBetweenWhiteMargins() throws Exception {
    Path file = picture("a.frond", 99);
    run("--raw", "mono", "--size", "42x16", file);
    int[] pixels = Frond.decode(Files.readAllBytes(file), WIDTH, HEIGHT);
    byte[] expected = new byte[6 * HEIGHT];
    int[] row = new int[42];
    Arrays.fill(row, 0xFFFFFFFF);
    Dither dither = new Dither(row.length);
    for (int y = 0; y < HEIGHT; y++) {
      System.arraycopy(pixels, y * WIDTH, row, 9, WIDTH);
      dither.pack(row, 0, expected, 6 * y);
    }
    assertThat(out.toByteArray()).isEqualTo(expected);
  }

  @Test
  void aClosedPipeEndsEvenALoop() throws Exception {
    standardOutput = OutputStream.nullOutputStream();
    standardOutput.close();
    Path file = picture("a.frond", 0);
    assertThat(run("--raw", "rgb888", "--size", "9x9", "--loop", file)).isEqualTo(Main.FAILED);
    assertThat(errors).hasLineCount(1).contains("standard output: ");
  }
}
