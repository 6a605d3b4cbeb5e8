package dev.frond.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DitherTest {
  private static final int BLACK = 0xFF000000;
  private static final int WHITE = 0xFFFFFFFF;

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 64, 128, 200, 245, 255})
  void theShareOfWhiteDotsIsTheGreyLevel(int level) {
    int side = 256;
    int[] row = new int[side];
    Arrays.fill(row, BLACK | level * 0x010101);
    byte[] bits = new byte[side * side / 8];
    Dither dither = new Dither(side);
    for (int y = 0; y < side; y++) {
      dither.pack(row, 0, bits, y * side / 8);
    }
    double share = BitSet.valueOf(bits).cardinality() / (double) (side * side);
    assertThat(255 * share).isCloseTo(level, within(1.0));
  }

  @Test
  void theLeftPixelIsTheHighBitAndSpareBitsAreWhite() {
    int[] row = {WHITE, BLACK, BLACK, BLACK, BLACK, BLACK, WHITE, WHITE, BLACK, BLACK};
    byte[] out = {7, 7, 7, 7};
    new Dither(row.length).pack(row, 0, out, 1);
    assertThat(out).containsExactly(7, 0b1000_0011, 0b0011_1111, 7);
  }

  @Test
  void theBackgroundShowsThroughTransparentPixels() {
    byte[] out = new byte[2];
    new Dither(8).pack(new int[8], 0xFFFFFF, out, 0);
    new Dither(8).pack(new int[8], 0x000000, out, 1);
    assertThat(out).containsExactly(0xFF, 0);
  }

  @Test
  void marginsBesideGreyGetNoSpeckles() {
    int[] row = new int[24];
    Arrays.fill(row, 0, 8, WHITE);
    Arrays.fill(row, 16, 24, BLACK);
    Dither dither = new Dither(row.length);
    byte[] out = new byte[3];
    for (int level = 0; level < 256; level++) {
      Arrays.fill(row, 8, 16, BLACK | level * 0x010101);
      dither.pack(row, 0, out, 0);
      assertThat(out).startsWith(0xFF).endsWith(0);
    }
  }
}
