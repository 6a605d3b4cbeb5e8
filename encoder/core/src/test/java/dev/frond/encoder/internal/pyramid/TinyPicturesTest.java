package dev.frond.encoder.internal.pyramid;

import static dev.frond.encoder.internal.pyramid.Pyramids.drawn;
import static dev.frond.encoder.internal.pyramid.Pyramids.encode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frond.encoder.Picture;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TinyPicturesTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "4, 3", "8, 8", "16, 16", "3, 60"})
  void aFlatPictureKeepsItsColourInAFewBytes(int width, int height) throws IOException {
    for (int colour : new int[] {0xFF3366CC, 0xFFE0B010, 0xFF777777, 0xFF0A5030, 0x80C02080}) {
      byte[] file = encode(drawn(width, height, (x, y) -> colour), 75);
      for (int pixel : Picture.decode(file).argb()) {
        for (int shift = 0; shift < 24; shift += 8) {
          assertThat(pixel >> shift & 0xFF).isCloseTo(colour >> shift & 0xFF, within(2));
        }
      }
      assertThat(file.length).isLessThan(colour >>> 24 == 0xFF ? 24 : 48);
    }
  }
}
