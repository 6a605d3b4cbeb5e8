package dev.frond.decoder.palette;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteDitherTest {
  private static final int SIDE = 96;
  private static final int OPAQUE = 0xFF000000;
  private static final List<Palette> PANELS =
      List.of(Palette.SPECTRA_6, Palette.ACEP_7, Palette.BLACK_WHITE_RED);

  /** As in Waveshare's drivers epd7in3e, epd7in3f and epd7in5bc. */
  @Test
  void theNamedPalettesHaveTheirDriversIndices() {
    int[] colours = {0x000000, 0xFFFFFF, 0xFF0000, 0xFFFF00, 0x0000FF, 0x00FF00, 0xFF8000};
    assertThat(Arrays.stream(colours, 0, 6).map(Palette.SPECTRA_6::nearest))
        .containsExactly(0, 1, 3, 2, 5, 6);
    assertThat(Arrays.stream(colours).map(Palette.ACEP_7::nearest))
        .containsExactly(0, 1, 4, 5, 3, 2, 6);
    assertThat(Arrays.stream(colours, 0, 3).map(Palette.BLACK_WHITE_RED::nearest))
        .containsExactly(0, 3, 4);
  }

  @Test
  void aSkippedIndexIsNeverChosen() {
    Random random = new Random(1);
    assertThat(dithered(Palette.SPECTRA_6, (x, y) -> random.nextInt()))
        .containsOnly(0, 1, 2, 3, 5, 6);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x0A0A0A, 0xF0F0F0, 0xC08060, 0x5080C0, 0x306020, 0xE0C040})
  void aColourThatThePaletteCanMixKeepsItsMean(int colour) {
    int[] indices = dithered(Palette.SPECTRA_6, (x, y) -> colour);
    for (int shift : new int[] {16, 8, 0}) {
      double mean =
          Arrays.stream(indices, 16 * SIDE, SIDE * SIDE)
              .map(index -> Palette.SPECTRA_6.colour(index) >> shift & 0xFF)
              .average()
              .orElseThrow();
      assertThat(mean).isCloseTo(colour >> shift & 0xFF, within(2.0));
    }
  }

  @Test
  void greysGetNoColouredDots() {
    for (Palette palette : PANELS) {
      assertThat(dithered(palette, (x, y) -> x * 255 / SIDE * 0x010101))
          .containsOnly(palette.nearest(0x000000), palette.nearest(0xFFFFFF));
    }
  }

  @Test
  void thePalettesOwnColoursStayExactAmongOthers() {
    for (Palette palette : PANELS) {
      IntBinaryOperator picture =
          (x, y) -> (x + y) % 3 == 0 ? palette.colour(x % palette.size()) : 0x7090B0;
      int[] indices = dithered(palette, picture);
      for (int i = 0; i < indices.length; i += 3) {
        if ((i % SIDE + i / SIDE) % 3 == 0) {
          assertThat(palette.colour(indices[i])).isEqualTo(picture.applyAsInt(i % SIDE, i / SIDE));
        }
      }
    }
  }

  @Test
  void aColourThatThePaletteCannotMixLeavesNoSmear() {
    int[] indices = dithered(Palette.BLACK_WHITE_RED, (x, y) -> y < 64 ? 0xFF00FF : 0xFCFCFC);
    assertThat(Arrays.stream(indices, 68 * SIDE, SIDE * SIDE).filter(index -> index != 3).count())
        .isLessThan(28 * SIDE / 40);
  }

  @Test
  void theLeftPixelIsHighSpareBitsAreOnesAndTheBackgroundShowsThrough() {
    int[] row = {OPAQUE | 0xFF0000, OPAQUE | 0x0000FF, 0x00123456};
    byte[] out = {7, 7, 7, 7};
    new PaletteDither(3, Palette.SPECTRA_6, 4).pack(row, 0x00FF00, out, 1);
    assertThat(out).containsExactly(7, 0x35, 0x6F, 7);
    new PaletteDither(3, Palette.of(0x0000FF, 0x00FF00, 0xFF0000), 2).pack(row, 0x00FF00, out, 0);
    assertThat(out).startsWith(0b10_00_01_11, 0x35);
  }

  @Test
  void withoutDitheringAFlatColourStaysFlat() {
    int[] row = new int[8];
    Arrays.fill(row, OPAQUE | 0xB04040);
    byte[] out = new byte[4];
    new PaletteDither(8, Palette.SPECTRA_6, 4).packNearest(row, 0, out, 0);
    assertThat(out).containsOnly(0x33);
  }

  @Test
  void impossibleArgumentsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(Palette::of);
    assertThatIllegalArgumentException().isThrownBy(() -> Palette.of(new int[257]));
    assertThatIllegalArgumentException().isThrownBy(() -> new PaletteDither(1, Palette.ACEP_7, 3));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new PaletteDither(1, Palette.ACEP_7, 2))
        .withMessageContaining("7 colours");
  }

  private static int[] dithered(Palette palette, IntBinaryOperator picture) {
    PaletteDither dither = new PaletteDither(SIDE, palette, 8);
    byte[] out = new byte[SIDE * SIDE];
    int[] row = new int[SIDE];
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        row[x] = OPAQUE | picture.applyAsInt(x, y);
      }
      dither.pack(row, 0, out, y * SIDE);
    }
    int[] indices = new int[out.length];
    Arrays.setAll(indices, i -> out[i]);
    return indices;
  }
}
