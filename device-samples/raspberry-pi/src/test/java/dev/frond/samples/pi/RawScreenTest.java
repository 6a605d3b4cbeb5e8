package dev.frond.samples.pi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Dither;
import dev.frond.decoder.Frond;
import dev.frond.decoder.palette.Palette;
import dev.frond.decoder.palette.PaletteDither;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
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
    args.addAll(List.of(("--background ff0010 --no-dither --raw " + flags).split(" ")));
    assertThat(run(args.toArray())).isEqualTo(Main.DONE);
    byte[] expected = HexFormat.of().parseHex(firstPixel);
    assertThat(out.toByteArray()).hasSize(10 * 30 * expected.length).startsWith(expected);
  }

  @Test
  void aRampInRgb565KeepsItsLocalMeanUnlessDitheringIsOff() throws Exception {
    int[] ramp = new int[256 * 16];
    Arrays.setAll(ramp, i -> 0xFF000000 | (40 + i % 256 * 51 / 256) * 0x010101);
    byte[] bytes = FrondEncoder.encode(Picture.ofArgb(256, 16, ramp), EncodeOptions.DEFAULT);
    Path file = Files.write(folder.resolve("ramp.frond"), bytes);
    int[] decoded = Frond.decode(bytes, 256, 16);
    run("--raw", "rgb565be", "--size", "256x16", file);
    assertThat(worstMeanOfRed(decoded)).isLessThan(0.6);
    out.reset();
    run("--raw", "rgb565be", "--size", "256x16", "--no-dither", file);
    assertThat(worstMeanOfRed(decoded)).isGreaterThan(3);
  }

  /** Returns the largest error in the mean of an 8x8 block of a frame that is 256 wide. */
  private double worstMeanOfRed(int[] decoded) {
    byte[] frame = out.toByteArray();
    double[] errors = new double[decoded.length / 64];
    for (int i = 0; i < decoded.length; i++) {
      double shown = (frame[2 * i] >> 3 & 31) * 255.0 / 31;
      errors[i / 256 / 8 * 32 + i % 256 / 8] += (shown - (decoded[i] >> 16 & 0xFF)) / 64;
    }
    return Arrays.stream(errors).map(Math::abs).max().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"mono, 1", "grey2, 2", "grey4, 4", "gray4, 4"})
  void ePaperGetsTheLibrarysDitherBetweenWhiteMargins(String format, int bits) throws Exception {
    Path file = picture("a.frond", 99);
    run("--raw", format, "--size", "42x16", file);
    int[] pixels = Frond.decode(Files.readAllBytes(file), WIDTH, HEIGHT);
    int rowBytes = (42 * bits + 7) / 8;
    byte[] expected = new byte[rowBytes * HEIGHT];
    int[] row = new int[42];
    Arrays.fill(row, 0xFFFFFFFF);
    Dither dither = new Dither(row.length, bits);
    for (int y = 0; y < HEIGHT; y++) {
      System.arraycopy(pixels, y * WIDTH, row, 9, WIDTH);
      dither.pack(row, 0, expected, rowBytes * y);
    }
    assertThat(out.toByteArray()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"mono, 1, 00", "grey2, 2, 55", "grey4, 4, 66"})
  void withoutDitheringAFlatGreyGetsTheNearestLevel(String format, int bits, String levels)
      throws Exception {
    Path file = picture("a.frond", 0);
    run("--raw", format, "--size", "8x40", "--background", "686868", "--no-dither", file);
    assertThat(HexFormat.of().formatHex(out.toByteArray())).startsWith(levels.repeat(8 * bits));
  }

  @ParameterizedTest
  @CsvSource({
    "spectra6, 11",
    "acep7, 11",
    "black-white-red, 33",
    "'000000,a02020,#d0d0c8', 22",
    "spectra6 --background 2030e0 --no-dither, 55"
  })
  void marginsOnColourEPaperAreOnePlainIndex(String flags, String pair) throws Exception {
    List<Object> args = new ArrayList<>(List.of(picture("a.frond", 0), "--size", "8x40"));
    args.addAll(List.of(("--raw index4 --palette " + flags).split(" ")));
    assertThat(run(args.toArray())).isEqualTo(Main.DONE);
    assertThat(HexFormat.of().formatHex(out.toByteArray()))
        .hasSize(8 * 40)
        .startsWith(pair.repeat(64))
        .endsWith(pair.repeat(64));
  }

  @Test
  void colourEPaperGetsTheLibrarysDither() throws Exception {
    Path file = picture("a.frond", 99);
    run("--raw", "index4", "--palette", "acep7", "--size", "24x16", file);
    int[] pixels = Frond.decode(Files.readAllBytes(file), WIDTH, HEIGHT);
    byte[] expected = new byte[WIDTH * HEIGHT / 2];
    PaletteDither dither = new PaletteDither(WIDTH, Palette.ACEP_7, 4);
    for (int y = 0; y < HEIGHT; y++) {
      dither.pack(
          Arrays.copyOfRange(pixels, y * WIDTH, (y + 1) * WIDTH), 0, expected, y * WIDTH / 2);
    }
    assertThat(out.toByteArray()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "180, false", "0, true"})
  void aGraphicInThePanelsColoursAndSizeArrivesBitForBit(int rotation, boolean tiles)
      throws Exception {
    int[] indices = new Random(1).ints(WIDTH * HEIGHT, 0, 6).map(i -> i < 4 ? i : i + 1).toArray();
    int[] argb =
        Arrays.stream(indices).map(i -> 0xFF000000 | Palette.SPECTRA_6.colour(i)).toArray();
    EncodeOptions lossless = EncodeOptions.DEFAULT.withLossless(true).withTiles(tiles);
    byte[] bytes = FrondEncoder.encode(Picture.ofArgb(WIDTH, HEIGHT, argb), lossless);
    Path file = Files.write(folder.resolve("a.frond"), bytes);
    run(
        "--raw",
        "index4",
        "--palette",
        "spectra6",
        "--size",
        "24x16",
        "--rotate",
        rotation,
        "--fill",
        file);
    StringBuilder expected = new StringBuilder();
    Arrays.stream(indices).forEach(expected::append);
    assertThat(HexFormat.of().formatHex(out.toByteArray()))
        .isEqualTo((rotation == 0 ? expected : expected.reverse()).toString());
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
